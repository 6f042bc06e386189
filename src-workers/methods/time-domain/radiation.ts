import type { BoundaryReport } from '@shared/results/result'
import type { AbsorbingBoundary } from '@workers/boundary/absorbing-boundary'
import { complex, complexVector, type ComplexVector } from '@workers/math/complex'
import { exactKernel, type Exponential } from './exact-kernel'

/**
 * An outer boundary in time: −∂u/∂r = ∂u/∂t + spreading · u + g. On each real mode a of the circle, g is the real part
 * of a sum of states with dy/dt = pole · y + weight · a.
 */
export interface Radiation {
  report: BoundaryReport
  spreading: number
  /** Mode q has the states from `starts[q]` up to `starts[q + 1]`. */
  starts: Int32Array
  poles: ComplexVector
  weights: ComplexVector
}

/** The form in time of a boundary that `canMarchWith` allows, or that `auto` chose. The exact kernels err by `accuracy`. */
export function radiationOf(
  { report, symbols, squares }: AbsorbingBoundary,
  radius: number,
  accuracy: number,
): Radiation {
  const isExact = report.type === 'dtn' || report.type === 'karp'
  const isSommerfeld = report.type === 'sommerfeld' || (report.type === 'feng' && report.order === 0)
  const kernels = symbols.map((_, m): Exponential[] => {
    if (isExact) return exactKernel(m, accuracy)
    return report.type === 'johnsen-lynch' ? [{ pole: complex(0), weight: complex((squares?.[m] ?? m * m) / 2) }] : []
  })
  const ofModes = kernels.flatMap((kernel, m) => (m === 0 ? [kernel] : [kernel, kernel]))
  const starts = new Int32Array(ofModes.length + 1)
  const terms = ofModes.flat()
  ofModes.forEach((kernel, q) => (starts[q + 1] = starts[q] + kernel.length))
  const poles = complexVector(terms.length)
  const weights = complexVector(terms.length)
  terms.forEach(({ pole, weight }, i) => {
    ;[poles.re[i], poles.im[i]] = [pole.re / radius, pole.im / radius]
    ;[weights.re[i], weights.im[i]] = [weight.re / radius ** 2, weight.im / radius ** 2]
  })
  return {
    report: isExact ? { type: 'dtn' } : report,
    spreading: isSommerfeld ? 0 : 0.5 / radius,
    starts,
    poles,
    weights,
  }
}
