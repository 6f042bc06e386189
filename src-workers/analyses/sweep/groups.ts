import { isSpectral, sceneAt } from '@shared/analyses/sweep/parameters'
import { pointCount, type Sweep } from '@shared/analyses/sweep/sweep'
import { checkScene } from '@shared/document/check'
import type { SceneDocument } from '@shared/document/document'
import { wavenumberOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { groupBy } from '@shared/group-by'
import { InputError, rethrowUnless } from '@shared/input-error'
import { spanHolding } from '@workers/solve/reduced/kept-solvers'
import { canReduce, FEWEST_POINTS, repaysModels, spansOf, tryPosing, type Interval } from '@workers/solve/reduced/spans'
import type { PointJob } from './point'

/** A direction costs about this share of a solve, once another has paid for the factors. */
const DIRECTION_COST = 0.05

/** Beyond this many, a span's points cost as much as its models. Measured on the bottle of bench/. */
const CROWDED = 500

/** Each half has a smaller model, and a thread of its own. */
function halvedIfCrowded({ from, to }: Interval, wavenumbers: number[]): Interval[] {
  const inside = wavenumbers.filter((k) => from < k && k < to)
  const middle = inside[Math.floor(inside.length / 2)]
  return inside.length > CROWDED
    ? [
        { from, to: middle },
        { from: middle, to },
      ]
    : [{ from, to }]
}

/** The spans of a spectrum, which follow from the whole sweep alone, so that all its shares have the same grids. */
function spansAlong(scenes: () => Scene[]): { scene: Scene; wavenumbers: number[]; intervals: Interval[] } | null {
  try {
    const all = scenes()
    const [scene] = all
    checkScene(scene)
    const wavenumbers = all.map(({ wave }) => wavenumberOf(wave))
    const valid = wavenumbers.filter((k) => k > 0 && k < Infinity).sort((a, b) => a - b)
    const lowest = valid.length > 0 && tryPosing(scene, valid[0])
    if (!lowest || !canReduce(lowest)) return null
    const spans = spansOf(lowest, { from: valid[0], to: valid[valid.length - 1] })
    return { scene, wavenumbers, intervals: spans.flatMap((span) => halvedIfCrowded(span, valid)) }
  } catch (error) {
    rethrowUnless(InputError, error)
    return null
  }
}

/** The groups of points that share reduced models, the dearest first. Points that would not repay them are left out. */
export function reducedGroups(document: SceneDocument, sweep: Sweep, indices: number[]): PointJob[][] {
  const axis = sweep.axes.findIndex(({ parameter }) => isSpectral(parameter))
  const count = sweep.axes[axis]?.values.length ?? 0
  if (count < FEWEST_POINTS) return []
  const stride = pointCount({ axes: sweep.axes.slice(axis + 1) })
  const placeOf = (index: number): number => Math.floor(index / stride) % count
  const directions = sweep.axes.find(({ parameter }) => parameter === 'direction')?.values.length ?? 1
  const spectra = groupBy(indices, (index) => index - stride * placeOf(index))

  const groups = [...spectra].flatMap(([first, own]) => {
    const spans =
      own.length >= FEWEST_POINTS &&
      spansAlong(() => Array.from({ length: count }, (_, i) => sceneAt(document, sweep, first + i * stride)))
    if (!spans) return []
    const bySpan = groupBy(own, (index) => spanHolding(spans.intervals, spans.wavenumbers[placeOf(index)]))
    return [...bySpan].flatMap(([interval, inSpan]) => {
      const solves = inSpan.length * Math.min(1, 1 / directions + DIRECTION_COST)
      if (!interval || !repaysModels(spans.scene, interval, inSpan.length, solves)) return []
      return { top: interval.to, jobs: inSpan.map((index) => ({ index, interval })) }
    })
  })
  return groups.sort((a, b) => b.top - a.top).map(({ jobs }) => jobs)
}
