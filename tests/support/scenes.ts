import type { Scene, Shape } from '@shared/document/schema'
import { Solver } from '@workers/api'

export const around = (count, point) => Array.from({ length: count }, (_, i) => point((2 * Math.PI * i) / count, i))
export const polarCurve = (r): Shape => ({ type: 'curve', x: `(${r})*cos(t)`, y: `(${r})*sin(t)` })
export const polygon = (...flat): Shape => ({
  type: 'polygon',
  points: Array.from({ length: flat.length / 2 }, (_, i) => [flat[2 * i], flat[2 * i + 1]]),
})
export const circle = (radius): Shape => ({ type: 'circle', radius })

export const KITE: Shape = { type: 'curve', x: 'cos(t)+0.65*cos(2*t)-0.65', y: '1.5*sin(t)' }
export const STAR = polarCurve('0.2*(4+cos(5*t))')
export const SQUARE = polygon(-0.7, -0.7, 0.7, -0.7, 0.7, 0.7, -0.7, 0.7)
export const BLOB: Shape = {
  type: 'spline',
  points: [
    [1, 0],
    [0.6, 0.7],
    [-0.2, 0.4],
    [-0.9, 0.6],
    [-0.8, -0.5],
    [0.1, -0.3],
    [0.6, -0.7],
  ],
}

export const SOFT = { type: 'soft' } as const
export const HARD = { type: 'hard' } as const
export const LINED = { type: 'impedance', resistance: 2, reactance: 1 } as const
export const ROBIN = { type: 'robin', hardness: 0.5 } as const

export function scene(
  obstacles,
  { k = 2 * Math.PI, direction = 20, source = undefined, probes = undefined, ...solver } = {},
): Scene {
  return {
    format: 1,
    wave: { wavenumber: k },
    source: source ?? { type: 'plane', direction },
    obstacles,
    probes,
    solver,
  }
}

export async function solutionOf(given: Scene, solver = new Solver(), options = {}) {
  const outcome = await solver.solve(given, options)
  if ('issues' in outcome) throw new Error(outcome.issues.map(({ message }) => message).join('\n'))
  return outcome.solution
}

export const solve = async (given: Scene, solver?: Solver, options?: object) =>
  (await solutionOf(given, solver, options)).result

/** F at a whole number of degrees. */
export function farFieldAt({ farField }, angle) {
  const i = ((angle % 360) + 360) % 360
  return [farField.re[i], farField.im[i]]
}

export const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1])
