import { luFactor, luSolve } from '@workers/linalg/dense'
import { combination, joined, lengthOf, zeroed } from '@workers/linalg/vectors'
import { complexVector, section, type Complex, type ComplexVector } from '@workers/math/complex'
import { Drive, knownIn } from '@workers/methods/regions/drive'
import { RegionOperator } from '@workers/methods/regions/operator/operator'
import { testLoads, type SolvedSystem } from '@workers/methods/regions/solve-system'
import type { Physics, RegionSystem } from '@workers/methods/regions/system'
import { taylorTerms } from './derivatives'
import { Interpolant } from './interpolant'
import { ProjectedLoads, UNIT_WEIGHT } from './projected-loads'
import { Projection } from './projection'
import { Readout } from './readout'
import { chebyshevWavenumbers, SpanTooWide, type Span } from './span'

/** The loads are interpolated to this share of the model's accuracy, since a resonance may magnify what that misses. */
const LOAD_SHARE = 0.03
/** The answer to the test load is believed if its error is below this share of it. */
const TEST_ACCURACY = 0.1
/** The largest value of that answer is taken to be this many times its root mean square. */
const CREST_FACTOR = 2

/** Terms of the solution's series for each factorisation, and the points among which the next is placed. */
const TAYLOR_TERMS = 8
const TRAINING_POINTS = 32
/** An error up to this many times too large is mended by a few corrections, which need no new factors. */
const NEAR_MISS = 3
const MOST_CORRECTIONS = 3

/** What a model needs of one frequency. */
interface Sample {
  wavenumber: number
  coefficients: Complex[]
  /** Of the interpolated loads. */
  weights: ComplexVector
}

export interface ModelAnswer extends SolvedSystem {
  /** The length of the solution as a vector, and an estimate of the length of its error. */
  size: number
  error: number
  /** The basis answers the test load only near its shift, and near a sharp resonance, which is where that matters. */
  knowsRinging: boolean
}

/** The loads of a projection, weighted for one frequency, with the answer to them. */
interface Response {
  loads: ProjectedLoads
  weights: ComplexVector
  y: ComplexVector
  size: number
  error: number
}

/**
 * Solves one system at any frequency of a span. Each answer is checked by its own residual, and the basis grows until
 * that is small.
 */
export class DrivenModel {
  readonly projection: Projection
  private readonly readout: Readout
  private readonly interpolant: Interpolant
  private readonly source: ProjectedLoads
  private readonly test: ProjectedLoads
  private readonly knownSlopes: ComplexVector[]
  private isTrained: boolean

  /** Throws SpanTooWide, as `solveAt` may. Given a first wavenumber, it prepares for no other until it is asked. */
  constructor(
    system: RegionSystem,
    span: Span,
    private readonly accuracy: number,
    firstWavenumber?: number,
  ) {
    const { layout, azimuth = 0 } = system
    const [lowest, highest] = [span.from, span.to].map(span.physicsAt)
    if (layout.regions.some((region) => knownIn(lowest, region) !== knownIn(highest, region))) throw new SpanTooWide()
    const operator = new RegionOperator(system)
    const count = operator.numbering.unknownOf.length
    this.projection = new Projection(operator, span, firstWavenumber)
    this.isTrained = firstWavenumber !== undefined
    this.readout = new Readout(this.projection, new Drive(operator, highest).known)
    const driveAt = (wavenumber: number): ComplexVector => {
      const physics = span.physicsAt(wavenumber)
      const drive = new Drive(operator, physics)
      return joined([drive.loads(operator.coefficientsAt(physics)), this.readout.knownSlope(physics, drive)])
    }
    // A high azimuthal order fades steeply toward the bottom of the span, where it does not matter.
    const demand = { spread: layout.frame.length, accuracy: LOAD_SHARE * accuracy, isRelativeToLargest: azimuth > 1 }
    this.interpolant = new Interpolant(span, driveAt, demand)
    const vectors = this.interpolant.vectors.splice(0)
    this.knownSlopes = vectors.map(({ re, im }) => ({ re: re.slice(count), im: im.slice(count) }))
    this.source = new ProjectedLoads(
      this.projection,
      vectors.map((vector) => section(vector, 0, count)),
    )
    const test = testLoads(operator, operator.emptyValues())
    this.test = new ProjectedLoads(this.projection, [test])
    this.projection.correct([test])
  }

  /** The error is made small against the solution's own size, or against `scale` if that is larger. */
  solveAt(physics: Physics, scale = 0): ModelAnswer {
    const { projection, interpolant, knownSlopes } = this
    const { operator } = projection
    if (!this.isTrained) this.train(scale)
    const { coefficients, weights } = this.sampleAt(physics)
    const [{ y, size, error }, test] = this.settle({ wavenumber: physics.wavenumber, coefficients, weights }, scale)
    projection.freeSpareMemory()
    const { unknowns } = operator.numbering
    const knownSlope = combination(knownSlopes, weights, knownSlopes[0].re.length)
    return {
      solution: this.readout.solutionOf({ physics, coefficients, y, knownSlope }),
      ringing: (CREST_FACTOR * test.size) / Math.sqrt(unknowns),
      knowsRinging: test.error <= TEST_ACCURACY * test.size,
      residual: 0,
      unknowns,
      size,
      error: error + interpolant.error * size,
    }
  }

  private sampleAt(physics: Physics): Sample {
    const { wavenumber } = physics
    return {
      wavenumber,
      coefficients: this.projection.operator.coefficientsAt(physics),
      weights: this.interpolant.weightsAt(wavenumber),
    }
  }

  /** How many times too large the error of an answer to the source is. */
  private excessOf({ error, size }: Response, scale: number): number {
    return error && error / (this.accuracy * Math.max(size, scale))
  }

  /** Expands about the shift, and then wherever the model is worst, since that takes the fewest factorisations. */
  private train(scale: number): void {
    const { span, shift } = this.projection
    this.isTrained = true
    const samples = chebyshevWavenumbers(span, TRAINING_POINTS + 2)
      .slice(1, -1)
      .map((k) => this.sampleAt(span.physicsAt(k)))
    for (let worst = shift; this.expandAbout(worst);) {
      const excesses = samples.map((sample) => this.excessOf(this.respond(sample)[0], scale))
      if (!(Math.max(...excesses) > NEAR_MISS)) return
      worst = samples[excesses.indexOf(Math.max(...excesses))].wavenumber
    }
  }

  /** Adds the solution at a wavenumber and its derivatives. False if the basis already held them all. */
  private expandAbout(wavenumber: number): boolean {
    const { projection, source } = this
    const series = this.interpolant.seriesAt(wavenumber, TAYLOR_TERMS)
    const loads = projection.operator.emptyValues()
    const loadTerm = (order: number): ComplexVector => source.addTo(zeroed(loads), series[order])
    return projection.add(taylorTerms(projection, wavenumber, loadTerm, TAYLOR_TERMS))
  }

  /** Extends the basis until it answers the source at one frequency, or can gain no more. */
  private settle(sample: Sample, scale: number): Response[] {
    const { projection } = this
    for (let corrections = 0; corrections <= MOST_CORRECTIONS; corrections++) {
      const responses = this.respond(sample)
      const [{ loads, weights, y }] = responses
      const excess = this.excessOf(responses[0], scale)
      if (excess <= 1) return responses
      if (excess > NEAR_MISS || corrections === MOST_CORRECTIONS) break
      projection.correct([loads.addTo(projection.productWith(sample.coefficients, y), weights, -1)])
    }
    this.expandAbout(sample.wavenumber)
    return this.respond(sample)
  }

  private respond({ wavenumber, coefficients, weights: sourceWeights }: Sample): Response[] {
    const { projection } = this
    const rows = projection.size
    const factors = rows > 0 && luFactor(projection.matrixAt(coefficients))
    const magnification = projection.magnificationAt(wavenumber)
    const drives = [
      { loads: this.source, weights: sourceWeights },
      { loads: this.test, weights: UNIT_WEIGHT },
    ]
    return drives.map(({ loads, weights }) => {
      const solved = factors && luSolve(factors, { rows, columns: 1, ...loads.onBasis(weights) })
      const y = solved && solved.im ? { re: solved.re, im: solved.im } : complexVector(0)
      const error = magnification * projection.correctionSize(coefficients, y, loads.sampled(weights))
      return { loads, weights, y, size: lengthOf(y), error }
    })
  }
}
