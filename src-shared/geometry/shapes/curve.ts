import { inputError, within } from '@shared/input-error'
import type { ShapeOf } from '@shared/document/schema'
import { boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { compileFormula, type Formula } from '@shared/expression/formula'
import type { Dual } from '@shared/expression/functions'
import { COINCIDENT, issueAt } from '@shared/geometry/outline'
import type { Piece } from '@shared/geometry/piece'
import { distance, lerp, norm, scale, vec, type Vec } from '@shared/geometry/vec'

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
  const points = x.samples.map(({ value }, i) => vec(value, y.samples[i].value))
  const size = diagonalOf(boundsOf(points))
  const velocities = x.samples.map(({ slope }, i) => vec(slope, y.samples[i].slope))

  const kinks = [...x.kinks, ...y.kinks].flatMap((kink) => zerosOf((t) => kink(t).value, 1e-13))
  const cusps = touchingZeros((t) => norm(velocity(t)), velocities.map(norm), 1e-9 * size)
  const cuts = distinct(kinks, cusps)
  for (const t of [...cuts, PERIOD]) {
    const step = (width: number): number => distance(at(Math.max(0, t - width)), at(Math.min(PERIOD, t + width)))
    if (step(INSET) < COINCIDENT * size || step(INSET) < 0.7 * step(1e-6)) continue
    throw issueAt(at(Math.max(0, t - INSET)), `the curve jumps, for t = ${t.toPrecision(4)},`)
  }

  return cuts.map((from, i) => {
    const to = cuts[i + 1] ?? PERIOD
    function tangent(t: number): Vec {
      const inset = (by: number): Vec => scale(velocity(from + by + (to - from - 2 * by) * t), to - from)
      const close = inset(INSET)
      // At a kink a formula may come to 0/0; the limit is then taken from further off.
      return Number.isFinite(close.x + close.y) ? close : lerp(inset(2e-5), inset(1e-5), 2)
    }
    const inside = points.filter((_, j) => PARAMETERS[j] > from && PARAMETERS[j] < to)
    return {
      at: (t) => at(from + (to - from) * t),
      tangent,
      steps: Math.ceil((to - from) * (2.5 + 1.3 * highestHarmonic(inside))),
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

/**
 * The frequency in t of the finest detail in evenly spaced samples, however faint or brief. Each second difference
 * multiplies a harmonic m by (2 sin(m·step/2))², so after a few of them only the highest is left.
 */
function highestHarmonic(points: Vec[]): number {
  const harmonics = [points.map(({ x }) => x), points.map(({ y }) => y)].map((values) => {
    const largest = [Math.max(...values.map(Math.abs))]
    for (let round = 1; round <= 3 && values.length > 2; round++) {
      for (let i = 0; i < values.length - 2; i++) values[i] += values[i + 2] - 2 * values[i + 1]
      values.length -= 2
      largest.push(Math.max(...values.map(Math.abs)))
    }
    const last = largest.findLastIndex((difference) => difference > 1e-12 * largest[0])
    return last < 2 ? 1 : (Math.asin(Math.min(1, Math.sqrt(largest[last] / largest[last - 1]) / 2)) * SAMPLES) / Math.PI
  })
  return Math.max(...harmonics)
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
    let low = PARAMETERS[i]
    let high = end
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
    let low = PARAMETERS[i - 1]
    let high = PARAMETERS[i + 1]
    for (let step = 0; step < 80; step++) {
      const third = (high - low) / 3
      if (f(low + third) < f(high - third)) high -= third
      else low += third
    }
    return f(low) <= negligible ? [low] : []
  })
}
