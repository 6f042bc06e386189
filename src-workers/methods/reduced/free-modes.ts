import { luFactor, luSolve } from '@workers/linalg/dense'
import { asComplex } from '@workers/linalg/matrix'
import { lengthOf } from '@workers/linalg/vectors'
import { complex, minus, modulus, type Complex, type ComplexVector } from '@workers/math/complex'
import type { RegionOperator } from '@workers/methods/regions/operator/operator'
import { krylovTerms, taylorTerms } from './derivatives'
import { PoleFinder, type Pole } from './poles'
import { ProjectedLoads, UNIT_WEIGHT } from './projected-loads'
import { Projection, randomVector } from './projection'
import { chebyshevWavenumbers, halvesOf, SpanTooWide, type Span } from './span'

const TAYLOR_TERMS = 10
const TRAINING_POINTS = 25
/** Of the answer to the noise. A pole's error goes as about the square of its mode's. */
const ACCURACY = 1e-5
/** The same along the foot of the region. */
const DEEP_POINTS = 9
const DEEP_ACCURACY = 1e-4
/** A pole is held well if the whole grid would change its mode by less than this. */
const MOST_RESIDUAL = 2e-3
/** A basis always has a few stray poles, with residuals near one. After two rounds they are let be. */
const STRAY_RESIDUAL = 0.3
const WIDTH_ACCURACY = 1e-4
const LEAST_ERROR = 1e-13
const MOST_ROUNDS = 5
/** A second mode this near a pole that is held, as a circle's sin mθ is to its cos mθ, needs no work. */
const SAME_POLE = 1e-4
const MOST_HALVINGS = 6
/** The halves of a span overlap by this share of each, so that a pole on the cut is in at least one. */
const OVERLAP = 1e-6

/** How far below the real axis the search goes, at each wavenumber. */
type Depth = (wavenumber: number) => number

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

/** Extends a basis until it answers the noise on the real axis and along the foot of the region. */
function train(projection: Projection, finder: PoleFinder, noise: ComplexVector, depthAt: Depth): void {
  const { span, shift } = projection
  const loads = new ProjectedLoads(projection, [noise])
  const samples = [
    ...chebyshevWavenumbers(span, TRAINING_POINTS).map((k) => ({ k: complex(k), own: projection.coefficientsAt(k) })),
    ...chebyshevWavenumbers(span, DEEP_POINTS)
      .map((k) => complex(k, -depthAt(k)))
      .map((k) => ({ k, own: finder.coefficientsAt(k) })),
  ]
  const expand = (k: Complex): boolean =>
    k.im === 0
      ? expandAbout(projection, noise, k.re)
      : projection.add(krylovTerms(projection, finder.coefficientsAt(k), finder.slopesAt(k), noise, TAYLOR_TERMS))
  for (let worst = complex(shift); expand(worst);) {
    const right = { rows: projection.size, columns: 1, ...loads.onBasis(UNIT_WEIGHT) }
    const excesses = samples.map(({ k, own }) => {
      const y = asComplex(luSolve(luFactor(projection.matrixAt(own)), right))
      const correction = projection.correctionSize(own, y, loads.sampled(UNIT_WEIGHT))
      return (projection.magnificationAt(k.re) * correction) / lengthOf(y) / (k.im === 0 ? ACCURACY : DEEP_ACCURACY)
    })
    if (!(Math.max(...excesses) > 1)) return
    worst = samples[excesses.indexOf(Math.max(...excesses))].k
  }
}

/** A pole errs by about the square of its residual, which may be much of a very sharp one's width. */
const hasRoughWidth = ({ wavenumber: { re, im }, residual }: Pole): boolean =>
  residual ** 2 > Math.max(LEAST_ERROR, (WIDTH_ACCURACY * Math.abs(im)) / re)

/**
 * A basis that answers white noise holds the modes, whatever excites them. But a deep pole hardly shows in that answer,
 * so the basis is then extended by inverse iteration at each pole that it holds poorly, which either confirms the pole or removes it.
 */
function polesOf(operator: RegionOperator, span: Span, depthAt: Depth): Pole[] {
  const projection = new Projection(operator, span)
  const finder = new PoleFinder(projection)
  const noise = noiseOn(operator)
  train(projection, finder, noise, depthAt)
  for (let round = 0; ; round++) {
    const poles = finder.within(depthAt)
    const held = poles.filter(({ residual }) => residual < MOST_RESIDUAL)
    const isHeld = ({ wavenumber: k }: Pole): boolean =>
      held.some(({ wavenumber }) => modulus(minus(wavenumber, k)) < SAME_POLE * k.re)
    const poor = poles.filter((pole) => !isHeld(pole) && (round < 2 || pole.residual < STRAY_RESIDUAL))
    if (round < 2) poor.push(...held.filter(hasRoughWidth))
    if (poor.length === 0) return held
    if (round === MOST_ROUNDS) throw new SpanTooWide()
    const iterates = poor.flatMap(({ wavenumber, y }) => {
      const slopes = finder.slopesAt(wavenumber)
      return krylovTerms(projection, finder.coefficientsAt(wavenumber), slopes, projection.productWith(slopes, y), 1)
    })
    projection.add(iterates)
  }
}

/** The poles of one grid's operator in a span, rising, down to a depth below the real axis. Throws SpanTooWide if they are too crowded. */
export function freeModes(operator: RegionOperator, span: Span, depthAt: Depth, halvings = 0): Pole[] {
  if (operator.numbering.unknowns === 0) return []
  try {
    return polesOf(operator, span, depthAt)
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
