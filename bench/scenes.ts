import type { Obstacle, Pair, Scene, Shape } from '@shared/document/schema'

const KITE: Shape = { type: 'curve', x: 'cos(t)+0.65*cos(2*t)-0.65', y: '1.5*sin(t)' }
const SQUARE: Shape = { type: 'path', d: 'M -0.7 -0.7 H 0.7 V 0.7 H -0.7 Z' }

function scene(obstacles: Obstacle[], wavelength: number, direction: number, tolerance: number): Scene {
  const wave = { wavenumber: (2 * Math.PI) / wavelength }
  return { format: 1, wave, source: { type: 'plane', direction }, obstacles, solver: { tolerance } }
}

const softRod = (radius: number, ...position: Pair): Obstacle => ({
  shape: { type: 'circle', radius },
  position,
  surface: { type: 'soft' },
})

/** Hale 2022, section 4.2. */
const SIX_CYLINDERS = [
  softRod(1.25, -4, 8),
  softRod(1.25, 4, 8),
  softRod(0.7, -2, 4),
  softRod(0.7, 2, 4),
  softRod(0.5, 0, 0),
  softRod(0.5, 0, -4),
]

const soft = (shape: Shape): Obstacle[] => [{ shape, surface: { type: 'soft' } }]
const hard = (shape: Shape): Obstacle[] => [{ shape, surface: { type: 'hard' } }]

/** Hard rods on a square lattice of unit pitch. */
function crystal(side: number): Scene {
  const place = (i: number): number => i - (side - 1) / 2
  const rods = Array.from({ length: side * side }, (_, i): Obstacle => ({
    ...hard({ type: 'circle', radius: 0.2 })[0],
    position: [place(Math.floor(i / side)), place(i % side)],
  }))
  return scene(rods, (2 * Math.PI) / 4.5, 20, 1e-4)
}

const box = (x: number, y: number): Shape => ({
  type: 'polygon',
  points: [
    [-x, -y],
    [x, -y],
    [x, y],
    [-x, y],
  ],
})
const inAir = (frequency: number): number => 343 / frequency

/** A hard plate 0.2 m thick, at 1 kHz. */
const plate = (length: number): Scene => scene(hard(box(length / 2, 0.1)), inAir(1000), -30, 1e-4)

/** Ten by ten hard rods 40 mm square, with gaps of 10 mm. */
function squareRods(): Scene {
  const [rod] = hard(box(0.02, 0.02))
  const place = (i: number): number => 0.05 * (i - 4.5)
  const rods = Array.from({ length: 100 }, (_, i): Obstacle => ({
    ...rod,
    position: [place(Math.floor(i / 10)), place(i % 10)],
  }))
  return scene(rods, inAir(3400), 10, 1e-3)
}

/** Everyday sizes. */
export const TYPICAL: Record<string, Scene> = {
  kite: scene(soft(KITE), 1, 20, 1e-6),
  'six cylinders': scene(SIX_CYLINDERS, 1, -90, 1e-6),
  square: scene(hard(SQUARE), 1, 20, 1e-4),
  'kite, 15 wavelengths': scene(soft(KITE), 0.2, 20, 1e-6),
}

/** Families that grow tenfold or more. */
export const GROWING: Record<string, Scene> = Object.fromEntries([
  ...[10, 30, 100].map((across) => [
    `circle, ${across} wavelengths`,
    scene(hard({ type: 'circle', radius: 1 }), 2 / across, 20, 1e-4),
  ]),
  ...[10, 30, 100].map((across) => [`kite, ${across} wavelengths`, scene(soft(KITE), 3 / across, 20, 1e-4)]),
  ...[6, 10, 20].map((side) => [`${side * side} rods`, crystal(side)]),
  ...[40, 400].map((length) => [`plate, ${length} m`, plate(length)]),
])

export const SCENES: Record<string, Scene> = { ...TYPICAL, ...GROWING, '100 square rods': squareRods() }

/** Each at the top frequency of its range. The bottle is 0.3 m long, with a neck 20 mm wide. */
export const SPECTRAL_SCENES: Record<string, Scene> = {
  bottle: {
    format: 1,
    wave: { frequency: 5095, soundSpeed: 343 },
    source: { type: 'plane', direction: 200 },
    obstacles: [
      {
        shape: {
          type: 'polygon',
          points: [
            [0, -0.05],
            [0.22, -0.05],
            [0.22, -0.015],
            [0.3, -0.015],
            [0.3, -0.01],
            [0.215, -0.01],
            [0.215, -0.045],
            [0.005, -0.045],
            [0.005, 0.045],
            [0.215, 0.045],
            [0.215, 0.01],
            [0.3, 0.01],
            [0.3, 0.015],
            [0.22, 0.015],
            [0.22, 0.05],
            [0, 0.05],
          ],
        },
        surface: { type: 'hard' },
      },
    ],
  },
  barrier: {
    format: 1,
    wave: { frequency: 5000, soundSpeed: 343 },
    source: { type: 'point', position: [-2, 0] },
    obstacles: [
      {
        name: 'Barrier',
        shape: {
          type: 'polygon',
          points: [
            [-0.1, -1.5],
            [0.1, -1.5],
            [0.1, 1.5],
            [-0.1, 1.5],
          ],
        },
        surface: { type: 'hard' },
      },
    ],
    probes: [
      [2, 0],
      [2, 0.55],
    ],
  },
}
