import type { Obstacle, Pair, Scene, Shape } from '../src-shared/scene/schema'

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

export const SCENES: Record<string, Scene> = {
  kite: scene([{ shape: KITE, surface: { type: 'soft' } }], 1, 20, 1e-6),
  'six cylinders': scene(SIX_CYLINDERS, 1, -90, 1e-6),
  square: scene([{ shape: SQUARE, surface: { type: 'hard' } }], 1, 20, 1e-4),
  'kite, 15 wavelengths': scene([{ shape: KITE, surface: { type: 'soft' } }], 0.2, 20, 1e-6),
}
