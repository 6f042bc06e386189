import type { BoundaryChoice, Obstacle, Pair, Scene, Shape, SolverSettings, Surface } from '@shared/document/schema'

/** Both papers take k = 2π, so that lengths are in wavelengths. */
const WAVE = { wavenumber: 2 * Math.PI }
const SOFT: Surface = { type: 'soft' }
const central = (boundary: BoundaryChoice): SolverSettings => ({ scheme: 'central', grid: 'elliptic-polar', boundary })

export const UNIT_CIRCLE: Shape = { type: 'circle', radius: 1 }
export const STAR: Shape = { type: 'curve', x: '0.2*(4+cos(5*t))*cos(t)', y: '0.2*(4+cos(5*t))*sin(t)' }
export const EPICYCLOID: Shape = { type: 'curve', x: '(5*cos(t)-cos(5*t))/6', y: '(5*sin(t)-sin(5*t))/6' }

/** The counts of Villamizar's Table 1, less the repeated seam. */
export function villamizarGrid(pointsPerWavelength: number): Required<NonNullable<Obstacle['grid']>> {
  return { radius: 2, rays: Math.ceil(2 * Math.PI * pointsPerWavelength), rings: pointsPerWavelength }
}

export const CLOSE_GRID = { ...villamizarGrid(30), radius: 1.05, rings: 21 }

export function softCircle(grid: Obstacle['grid'], boundary: BoundaryChoice, wave = WAVE): Scene {
  const obstacles = [{ shape: UNIT_CIRCLE, surface: SOFT, grid }]
  return { format: 1, wave, source: { type: 'plane', direction: 0 }, obstacles, solver: central(boundary) }
}

export function twoSources(shape: Shape, pointsPerWavelength: number): Scene {
  const positions = [0.5, -0.5].map((y): Pair => [0, y])
  return {
    format: 1,
    wave: WAVE,
    source: { type: 'enclosed', positions },
    obstacles: [{ shape, surface: SOFT, grid: villamizarGrid(pointsPerWavelength) }],
    solver: central({ type: 'karp-asymptotic', terms: 10 }),
  }
}

/** The centre, the body's radius and the artificial circle's. */
export type Cylinder = [x: number, y: number, radius: number, outer: number]

export const ROW_OF_THREE = [-4.25, 0, 4.25].map((x): Cylinder => [x, 0, 1, 2])
export const LETTER_Y: Cylinder[] = [
  [-4, 8, 1.25, 2.5],
  [4, 8, 1.25, 2.5],
  [-2, 4, 0.7, 1.7],
  [2, 4, 0.7, 1.7],
  [0, 0, 0.5, 1.7],
  [0, -4, 0.5, 1.7],
]

/** The counts are those of Hale's (3.8), less the repeated seam. */
export function haleScene(cylinders: Cylinder[], hardness: number, pointsPerWavelength: number): Scene {
  const obstacles = cylinders.map(([x, y, radius, outer]): Obstacle => ({
    shape: { type: 'circle', radius },
    position: [x, y],
    surface: { type: 'robin', hardness },
    grid: {
      radius: outer,
      rays: Math.floor(pointsPerWavelength * Math.PI * (outer + radius)),
      rings: Math.round(pointsPerWavelength * (outer - radius)),
    },
  }))
  return {
    format: 1,
    wave: WAVE,
    source: { type: 'plane', direction: -90 },
    obstacles,
    // With counts fixed, the coupling goes on to a hundredth of the tolerance: Hale's 1e-10.
    solver: { ...central({ type: 'karp', terms: 10 }), coupling: 'gauss-seidel', tolerance: 1e-8 },
  }
}
