import type { IntegratorChoice } from '@shared/document/schema'
import { complexModes } from '@workers/boundary/circle-modes'
import { multiply } from '@workers/linalg/dense'
import { asComplex } from '@workers/linalg/matrix'
import { logHankelModuli } from '@workers/math/bessel'
import type { ComplexVector } from '@workers/math/complex'
import type { Drive } from './march'
import type { MarchPlan } from './plan'
import { SteadyState } from './steady-state'

export interface HarmonicDemand {
  wavenumber: number
  /** The incident wave's amplitude at the wall's nodes, and its normal slope's. */
  value: ComplexVector
  slope: ComplexVector
  stepsPerPeriod: number
  /** How closely to settle. */
  accuracy: number
  mostPeriods: number
  onProgress(fraction: number): void
}

export interface HarmonicState {
  /** The complex amplitude at each node. */
  field: ComplexVector
  periods: number
  /** How far it seems to be from the steady state, relative to its size. A slow resonance may hide from this. */
  unsettled: number
}

/** Each test for the steady state comes this much later than the one before. */
const TEST_SPACING = 1.2
/** Below this, what has not halved while the march doubled is the grid's own ringing, or round-off. */
const STALLS_BELOW = 1e-3
const LEAST_STEPS = 12

/** Leapfrog's step is a little shorter than its share of the period, which removes its error in time altogether. */
export function harmonicStep(integrator: IntegratorChoice, wavenumber: number, stepsPerPeriod: number): number {
  const half = Math.PI / stepsPerPeriod
  return (2 * (integrator === 'leapfrog' ? Math.sin(half) : half)) / wavenumber
}

/** Runge-Kutta takes (k Δt)³/24 of a wave's amplitude in each radian, and a wave stays for a few radii. */
export function accurateSteps(integrator: IntegratorChoice, wavenumber: number, accuracy: number): number {
  const phaseStep = integrator === 'leapfrog' ? Infinity : Math.cbrt((24 * accuracy) / (1 + 2 * wavenumber))
  return Math.max(LEAST_STEPS, Math.ceil((2 * Math.PI) / phaseStep))
}

/** The periods of the smooth start, and those that a wave takes to cross the circle. */
export function leadingPeriods(wavenumber: number, radius: number, accuracy: number): [number, number] {
  return [Math.ceil(-Math.log(accuracy) / Math.PI), Math.ceil((wavenumber * radius) / Math.PI)]
}

/** Starts a harmonic drive smoothly, and marches until two extrapolations of the amplitudes, well apart, agree. */
export function marchToSteadyState(plan: MarchPlan, demand: HarmonicDemand): HarmonicState {
  const { wavenumber, stepsPerPeriod, accuracy, mostPeriods } = demand
  const { areas } = plan.equation
  const size = areas.length
  const step = harmonicStep(plan.integrator, wavenumber, stepsPerPeriod)
  const [ramp, crossing] = leadingPeriods(wavenumber, plan.radius, accuracy)
  const march = plan.start(step, harmonicDrive(demand, step * stepsPerPeriod, ramp))
  const weights = new Float64Array(2 * size).map((_, i) => areas[i % size])
  const steady = new SteadyState(weights)
  const asField = (both: Float64Array): ComplexVector => ({ re: both.subarray(0, size), im: both.subarray(size) })

  /** u = Re(U exp(−iωt)), so U is twice the mean of u exp(iωt). */
  function nextAmplitudes(): Float64Array {
    const sums = new Float64Array(2 * size)
    const { field } = march
    for (let n = 1; n <= stepsPerPeriod; n++) {
      march.advance()
      const cos = (2 / stepsPerPeriod) * Math.cos((2 * Math.PI * n) / stepsPerPeriod)
      const sin = (2 / stepsPerPeriod) * Math.sin((2 * Math.PI * n) / stepsPerPeriod)
      for (let i = 0; i < size; i++) {
        sums[i] += cos * field[i]
        sums[size + i] += sin * field[i]
      }
    }
    march.check()
    return sums
  }

  /** On the grid, where a cavity fills, and far away, where a faint echo may be all that is asked for. */
  function share(part: Float64Array, whole: Float64Array): number {
    const [farPart, farWhole] = [part, whole].map((both) =>
      radiatedSize(fourierModes(plan, asField(both)), wavenumber * plan.radius),
    )
    return Math.max(steady.sizeOf(part) / steady.sizeOf(whole), farPart / farWhole)
  }

  let earlier: Float64Array | undefined
  let gained = { unsettled: Infinity, periods: 0 }
  let nextTest = ramp + crossing + 2
  let unsettled = 1
  for (let periods = 1; ; periods++) {
    const amplitudes = nextAmplitudes()
    if (periods > ramp) steady.add(amplitudes)
    demand.onProgress(Math.max(Math.log(unsettled) / Math.log(accuracy), periods / (periods + 2 * nextTest)))
    if (periods < nextTest) continue
    const { value, change } = steady.limit()
    if (earlier) {
      const drift = earlier.map((then, i) => value[i] - then)
      unsettled = share(drift, value) + crossing * share(change, value)
      if (unsettled < gained.unsettled / 2) gained = { unsettled, periods }
      const hasStalled = unsettled < STALLS_BELOW && periods > 2 * gained.periods
      if (unsettled <= accuracy || hasStalled || periods >= mostPeriods)
        return { field: asField(value), periods, unsettled }
    }
    earlier = value
    nextTest = Math.max(periods + Math.max(2, Math.ceil(crossing / 2)), Math.min(mostPeriods, periods * TEST_SPACING))
  }
}

/** The coefficients of exp(imθ) on the circle, for m = −highestMode … highestMode. */
export function fourierModes({ equation }: MarchPlan, field: ComplexVector): ComplexVector {
  const { nodes, projection } = equation.circle
  const [re, im] = [field.re, field.im].map((part) => Float64Array.from(nodes, (node) => part[node]))
  const real = multiply(projection, { rows: nodes.length, columns: 1, re, im }, { transposeA: true })
  return complexModes(asComplex(real))
}

/** In proportion to the far field's norm. */
function radiatedSize({ re, im }: ComplexVector, acousticRadius: number): number {
  const highestMode = (re.length - 1) / 2
  const levels = logHankelModuli(highestMode, acousticRadius)
  return Math.hypot(...re.map((_, i) => Math.hypot(re[i], im[i]) * Math.exp(-levels[Math.abs(i - highestMode)])))
}

function harmonicDrive({ value, slope }: HarmonicDemand, period: number, ramp: number): Drive {
  return (time, incident) => {
    const level = smoothStep(time / (ramp * period), ramp + 1)
    const cos = level * Math.cos((2 * Math.PI * time) / period)
    const sin = level * Math.sin((2 * Math.PI * time) / period)
    for (let i = 0; i < value.re.length; i++) {
      incident.value[i] = cos * value.re[i] + sin * value.im[i]
      incident.slope[i] = cos * slope.re[i] + sin * slope.im[i]
    }
  }
}

/** Rises from 0 to 1 as x does, with `smoothness` derivatives zero at both ends: the upper half of a binomial sum. */
function smoothStep(x: number, smoothness: number): number {
  if (x >= 1) return 1
  const degree = 2 * smoothness + 1
  let sum = 0
  for (let j = degree, binomial = 1; j > smoothness; binomial *= j / (degree - j + 1), j--)
    sum += binomial * x ** j * (1 - x) ** (degree - j)
  return sum
}
