import { minus, modulus } from '@shared/complex'
import { withSolver } from '@workers/linalg/multifrontal'
import { combination, dotProduct, vectorOf } from '@workers/linalg/vectors'
import { taylorWeights } from '@workers/math/chebyshev'
import { complexVector, type Complex, type ComplexVector } from '@workers/math/complex'
import type { Projection } from './projection'
import { chebyshevWavenumbers } from './span'

/** The coefficients' derivatives are those of a polynomial through this many points, within this share of the span. */
const NODES = 12
const REACH = 1 / 10

/**
 * Factors the operator at one wavenumber, and gives the solution there and the next terms of its Taylor series, from
 * A₀uₙ = bₙ − Σ Aᵢuₙ₋ᵢ. The variable is k over the span's half width. Only the first need be exact: the others just
 * offer directions to the basis.
 */
export function taylorTerms(
  projection: Projection,
  wavenumber: number,
  loadTerm: (order: number) => ComplexVector,
  count: number,
): ComplexVector[] {
  const { operator, span, terms } = projection
  const factorisation = projection.factorsAt(wavenumber)
  const halfWidth = (span.to - span.from) / 2
  const reach = Math.min(2 * REACH * halfWidth, wavenumber / 4)
  const samples = chebyshevWavenumbers({ from: wavenumber - reach, to: wavenumber + reach }, NODES).map((k) =>
    projection.coefficientsAt(k),
  )
  const weights = taylorWeights(NODES, 0, count).map((re, order) => ({
    ...complexVector(NODES),
    re: re.map((weight) => weight * (halfWidth / reach) ** order),
  }))
  // A constant coefficient must have no derivatives, or round-off in them would be multiplied by the stiffness.
  const series = terms.map(({ leader }) => {
    const values = vectorOf(samples.map((sample) => minus(sample[leader], samples[0][leader])))
    return weights.map((weight) => dotProduct(weight, values))
  })

  return withSolver(factorisation, (solve) => {
    const solutions: ComplexVector[] = []
    const sum = operator.emptyValues()
    const onUnknowns = complexVector(factorisation.size)
    for (let order = 0; order < count; order++) {
      const loads = loadTerm(order)
      terms.forEach(({ ratios, blocks }, j) => {
        if (order === 0 || modulus(series[j][1]) === 0) return
        combination(solutions.toReversed(), vectorOf(series[j].slice(1, order + 1)), loads.re.length, sum)
        for (const block of blocks) operator.addProduct(block, ratios, operator.gather(block, sum), loads, -1)
      })
      solutions.push(
        operator.valuesOf(solve({ ...operator.onUnknowns(loads, onUnknowns), rows: factorisation.size, columns: 1 })),
      )
    }
    return solutions
  })
}

/**
 * The answer to a load at a complex wavenumber, and then xₙ = A⁻¹A′xₙ₋₁. These span its Taylor terms where the matrix is
 * linear in k², and nearly so elsewhere.
 */
export function krylovTerms(
  projection: Projection,
  coefficients: Complex[],
  slopes: Complex[],
  load: ComplexVector,
  count: number,
): ComplexVector[] {
  const { operator } = projection
  const factorisation = projection.factorsWith(coefficients)
  return withSolver(factorisation, (solve) => {
    const solutions: ComplexVector[] = []
    while (solutions.length < count) {
      const last = solutions.at(-1)
      const loads = last ? operator.apply(slopes, last) : load
      solutions.push(operator.valuesOf(solve({ ...operator.onUnknowns(loads), rows: factorisation.size, columns: 1 })))
    }
    return solutions
  })
}
