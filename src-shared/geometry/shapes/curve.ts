import { inputError, within } from '../../input-error'
import type { ShapeOf } from '../../scene/schema'
import { boundsOf, diagonalOf } from '../bounds'
import { compileFormula, type Formula } from '../formula'
import type { Dual } from '../formula-functions'
import { problemAt } from '../outline'
import type { Piece } from '../piece'
import { distance, norm, scale, vec, type Vec } from '../vec'

const PERIOD = 2 * Math.PI
/** Prime, so that no harmonic hides between the samples. */
const SAMPLES = 1021
const PARAMETERS = Array.from({ length: SAMPLES + 1 }, (_, i) => (PERIOD * i) / SAMPLES)
/** Tangents are taken this far inside a piece, where a kink's two sides are told apart. */
const INSET = 1e-13

/** The curve (x(t), y(t)), cut at every kink of its formulas and at every cusp. */
export function curvePieces(shape: ShapeOf<'curve'>): Piece[] {
  const [x, y] = (['x', 'y'] as const).map((key) => within([key], () => sampledFormula(shape[key])))
  const at = (t: number): Vec => vec(x.evaluate(t).value, y.evaluate(t).value)
  const velocity = (t: number): Vec => vec(x.evaluate(t).slope, y.evaluate(t).slope)
  const size = diagonalOf(boundsOf(x.samples.map(({ value }, i) => vec(value, y.samples[i].value))))
  const velocities = x.samples.map(({ slope }, i) => vec(slope, y.samples[i].slope))

  const kinks = [...x.kinks, ...y.kinks].flatMap((kink) => zerosOf((t) => kink(t).value, 1e-13))
  const cusps = touchingZeros((t) => norm(velocity(t)), velocities.map(norm), 1e-9 * size)
  const cuts = distinct(kinks, cusps)
  for (const t of [...cuts, PERIOD]) {
    const [before, after] = [at(Math.max(0, t - INSET)), at(Math.min(PERIOD, t + INSET))]
    if (!(distance(before, after) < 1e-3 * size))
      throw problemAt(before, `the curve jumps, for t = ${t.toPrecision(4)},`)
  }

  const stepsPerRadian = (16 + 8 * reversals(velocities)) / PERIOD
  return cuts.map((from, i) => {
    const to = cuts[i + 1] ?? PERIOD
    return {
      at: (t) => at(from + (to - from) * t),
      tangent: (t) => scale(velocity(from + INSET + (to - from - 2 * INSET) * t), to - from),
      steps: Math.ceil(stepsPerRadian * (to - from)),
    }
  })
}

function sampledFormula(text: string): Formula & { samples: Dual[] } {
  const formula = compileFormula(text)
  const samples = PARAMETERS.map(formula.evaluate)
  const bad = PARAMETERS.find((_, i) => !Number.isFinite(samples[i].value))
  if (bad !== undefined) throw inputError(`the formula has no finite value at t = ${bad.toPrecision(4)}`)
  return { ...formula, samples }
}

/** How many times the velocity swings to and fro, a measure of the curve's detail. */
function reversals(velocities: Vec[]): number {
  const count = (key: 'x' | 'y'): number =>
    velocities.filter(
      (v, i) => i > 1 && (v[key] - velocities[i - 1][key]) * (velocities[i - 1][key] - velocities[i - 2][key]) < -1e-20,
    ).length
  return Math.max(count('x'), count('y')) / 2
}

/** Zero and the parameters inside the period, sorted. Of two that nearly agree, the one listed first is kept. */
function distinct(...lists: number[][]): number[] {
  const kept = [0, PERIOD]
  for (const t of lists.flat()) if (kept.every((other) => Math.abs(other - t) > 1e-5)) kept.push(t)
  return kept.sort((a, b) => a - b).slice(0, -1)
}

function zerosOf(f: (t: number) => number, negligible: number): number[] {
  const values = PARAMETERS.map(f)
  const crossings = PARAMETERS.slice(1).flatMap((end, i) => {
    if (values[i] < 0 === values[i + 1] < 0) return []
    let [low, high] = [PARAMETERS[i], end]
    for (let step = 0; step < 52; step++) {
      const middle = (low + high) / 2
      if (f(middle) < 0 === values[i] < 0) low = middle
      else high = middle
    }
    return [Math.abs(f(low)) < Math.abs(f(high)) ? low : high]
  })
  return [...crossings, ...touchingZeros((t) => Math.abs(f(t)), values.map(Math.abs), negligible)]
}

/** Where a non-negative function, sampled as `values`, comes down to zero. */
function touchingZeros(f: (t: number) => number, values: number[], negligible: number): number[] {
  return values.flatMap((value, i) => {
    const before = values[i - 1]
    const after = values[i + 1]
    if (!(value < before && value <= after && value < 0.6 * Math.max(before, after))) return []
    let [low, high] = [PARAMETERS[i - 1], PARAMETERS[i + 1]]
    for (let step = 0; step < 80; step++) {
      const third = (high - low) / 3
      if (f(low + third) < f(high - third)) high -= third
      else low += third
    }
    return f(low) <= negligible ? [low] : []
  })
}
