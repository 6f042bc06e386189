import { luFactor, luSolve } from '@workers/linalg/dense'
import { asComplex } from '@workers/linalg/matrix'
import { lengthOf } from '@workers/linalg/vectors'
import { modulus, type Complex, type ComplexVector } from '@workers/math/complex'
import type { RegionOperator } from '@workers/methods/regions/operator/operator'
import { taylorTerms } from './derivatives'
import { PoleFinder, type Pole } from './poles'
import { ProjectedLoads, UNIT_WEIGHT } from './projected-loads'
import { Projection, randomVector } from './projection'
import { chebyshevWavenumbers, halvesOf, SpanTooWide, type Span } from './span'

const TAYLOR_TERMS = 10
const TRAINING_POINTS = 25
/** Of the answer to the noise. A pole's error goes as about the square of its mode's. */
const ACCURACY = 1e-5
const MOST_HALVINGS = 6
/** The halves of a span overlap by this share of each, so that a pole on the cut is in at least one. */
const OVERLAP = 1e-6

/** White noise over every region, weighted by its mass, which drives all modes about alike. */
function noiseOn(operator: RegionOperator): ComplexVector {
  const { slots, volumes } = operator.quadrature
  const coefficients = operator.coefficientsAt()
  const loads = operator.emptyValues()
  const noise = randomVector(loads.re.length, 7)
  for (const { index, values, terms } of operator.patchBlocks) {
    const mass = modulus(coefficients[terms[terms.length - 1].coefficient])
    values.forEach((value, i) => {
      const size = Math.sqrt(mass * volumes[index * slots + (i % slots)])
      loads.re[value] += size * noise.re[value]
      loads.im[value] += size * noise.im[value]
    })
  }
  return loads
}

function expandAbout(projection: Projection, noise: ComplexVector, wavenumber: number, terms = TAYLOR_TERMS): boolean {
  const loadTerm = (order: number): ComplexVector => (order === 0 ? noise : projection.operator.emptyValues())
  return projection.add(taylorTerms(projection, wavenumber, loadTerm, terms))
}

/** A basis that answers the noise all over the span, and so holds every mode near it, whatever excites that. */
function noiseModel(operator: RegionOperator, span: Span): Projection {
  const projection = new Projection(operator, span)
  const noise = noiseOn(operator)
  const loads = new ProjectedLoads(projection, [noise])
  const wavenumbers = chebyshevWavenumbers(span, TRAINING_POINTS)
  const coefficients = wavenumbers.map((k) => operator.coefficientsAt(span.physicsAt(k)))
  for (let worst = projection.shift; expandAbout(projection, noise, worst);) {
    const right = { rows: projection.size, columns: 1, ...loads.onBasis(UNIT_WEIGHT) }
    const errors = coefficients.map((own, i) => {
      const y = asComplex(luSolve(luFactor(projection.matrixAt(own)), right))
      const correction = projection.correctionSize(own, y, loads.sampled(UNIT_WEIGHT))
      return (projection.magnificationAt(wavenumbers[i]) * correction) / lengthOf(y)
    })
    if (!(Math.max(...errors) > ACCURACY)) break
    worst = wavenumbers[errors.indexOf(Math.max(...errors))]
  }
  return projection
}

/** The poles of one grid's operator in a span, rising, down to a depth below the real axis. Throws SpanTooWide if they are too crowded. */
export function freeModes(
  operator: RegionOperator,
  span: Span,
  depthAt: (wavenumber: number) => number,
  halvings = 0,
): Pole[] {
  if (operator.numbering.unknowns === 0) return []
  try {
    return new PoleFinder(noiseModel(operator, span)).within(depthAt)
  } catch (error) {
    if (!(error instanceof SpanTooWide) || halvings === MOST_HALVINGS) throw error
    return halvesOf(span).flatMap((half) =>
      freeModes(operator, { ...half, to: half.to * (1 + OVERLAP) }, depthAt, halvings + 1),
    )
  }
}

/** The values of the mode whose pole is nearest a wavenumber, or null if none is near. */
export function modeNear(operator: RegionOperator, span: Span, wavenumber: Complex): ComplexVector | null {
  // Exactly on a sharp pole, the later terms would be lost under the first.
  const projection = new Projection(operator, span, wavenumber.re * (1 - 1e-3))
  const noise = noiseOn(operator)
  for (const share of [1 - 1e-3, 1 + 1e-2]) expandAbout(projection, noise, wavenumber.re * share, 2 * TAYLOR_TERMS)
  const pole = new PoleFinder(projection).refine(wavenumber)
  return pole && projection.valuesOf(pole.y)
}
