import { chebyshevBasis } from '@workers/math/chebyshev'
import {
  complex,
  minus,
  over,
  plus,
  scaled,
  squared,
  squareRoot,
  times,
  timesI,
  type Complex,
} from '@workers/math/complex'
import type { RegionOperator } from '@workers/methods/regions/operator/operator'
import { guideMode } from '@workers/waves/guide'
import { chebyshevWavenumbers, middleOf, type Span } from './span'

const NODES = 14
/** The samples reach at least this share of the wavenumber each way, or their polynomial would magnify round-off off the axis. */
const LEAST_REACH = 0.25

/** The wavenumbers at which the operator's modes cut on, for each coefficient that is a mode's. */
export function cutOnsOf({ coefficients, system: { physics } }: RegionOperator): (number | undefined)[] {
  const { guide } = physics.enclosure
  return coefficients.names.map((name) =>
    guide && name.type === 'mode' ? Math.abs(guideMode(guide, physics.wavenumber, name.order).across) : undefined,
  )
}

/**
 * The operator's coefficients at complex wavenumbers near a span. Materials are known only at real ones, so theirs are
 * continued by a polynomial. A guide's mode takes the root that it has on the real axis straight above.
 */
export function continuedCoefficients(operator: RegionOperator, span: Span): (wavenumber: Complex) => Complex[] {
  const middle = middleOf(span)
  const reach = Math.max(span.to - middle, LEAST_REACH * middle)
  const samples = chebyshevWavenumbers({ from: middle - reach, to: middle + reach }, NODES).map((k) =>
    operator.coefficientsAt(span.physicsAt(k)),
  )
  const { nodes } = chebyshevBasis(NODES)
  const cutOns = cutOnsOf(operator)
  const { length } = operator.system.layout.frame

  return (k) => {
    const t = complex((k.re - middle) / reach, k.im / reach || 1e-100)
    const terms = Array.from(nodes, (node, j) =>
      over(complex((-1) ** j * Math.sqrt(1 - node * node)), minus(t, complex(node))),
    )
    const total = terms.reduce(plus)
    const weights = terms.map((term) => over(term, total))
    return cutOns.map((cutOn, j) => {
      // Differences from the first sample keep a constant exact.
      if (cutOn === undefined)
        return weights.reduce(
          (sum, weight, i) => plus(sum, times(weight, minus(samples[i][j], samples[0][j]))),
          samples[0][j],
        )
      const square = minus(squared(k), complex(cutOn * cutOn))
      return k.re > cutOn ? scaled(timesI(squareRoot(square)), -length) : scaled(squareRoot(scaled(square, -1)), length)
    })
  }
}
