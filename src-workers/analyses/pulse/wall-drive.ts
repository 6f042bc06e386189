import { dot } from '@shared/geometry/vec'
import type { WallPoint } from '@workers/coupling/placed-scatterer'
import { polynomialWeights } from '@workers/math/differences'
import type { Drive } from '@workers/methods/time-domain/march'
import type { WallWave } from '@workers/methods/time-domain/wave-equation'
import type { PulseProblem } from './problem'

/** Times that the incident wave is interpolated between. The error is about 2e-4 (k Δt)¹⁰. */
const POINTS = 10

/** The first of `points` whole numbers about `at`, and the Lagrange weights that interpolate there from them. */
export function evenStencil(at: number, points: number): { first: number; weights: Float64Array } {
  const first = Math.floor(at) + 1 - points / 2
  return { first, weights: polynomialWeights(points, at - first, 0, new Float64Array(points)) }
}

/**
 * The pulse on a wall, with time counted from `start` in units of `length`. A line source's wave is an integral, too
 * dear for every step, so it is interpolated in time. Marches that keep abreast may share one drive.
 */
export function wallDrive(problem: PulseProblem, wall: WallPoint[], start: number, length: number): Drive {
  const { source, timeline, harmonic, tolerance } = problem
  const spacing = Math.min(2 / timeline.signal.highest, 0.6 / harmonic.wavenumber) * (1000 * tolerance) ** (1 / POINTS)
  const ranges = Float64Array.from(wall, ({ point }) => source.rangeOf(point))
  const slants = Float64Array.from(wall, ({ point, normal }) => dot(normal, source.directionAt(point)))
  const rows = new Map<number, WallWave>()

  function rowAt(index: number): WallWave {
    const known = rows.get(index)
    if (known) return known
    const time = start + index * spacing
    const row = {
      value: ranges.map((range) => source.value(range, time)),
      slope: ranges.map((range, i) => slants[i] * source.slope(range, time)),
    }
    rows.set(index, row).delete(index - 2 * POINTS)
    return row
  }

  return (time, { value, slope }) => {
    const { first, weights } = evenStencil((time * length) / spacing, POINTS)
    value.fill(0)
    slope.fill(0)
    weights.forEach((weight, a) => {
      const row = rowAt(first + a)
      for (let i = 0; i < value.length; i++) {
        value[i] += weight * row.value[i]
        slope[i] += weight * row.slope[i]
      }
    })
  }
}
