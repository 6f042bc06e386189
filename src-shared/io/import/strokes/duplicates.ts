import { distance, type Vec } from '@shared/geometry/vec'
import { forNearPairs } from './near-pairs'
import { extentOf, samplesOf, type Segment } from '@shared/geometry/segment'
import type { Stroke } from './stroke'

/** Relative to a segment's size. */
const SAME = 1e-5

/**
 * Leaves out segments that retrace another stroke's, in either direction; what remains of a stroke may fall into parts.
 * Closed strokes take precedence, and stay whole unless all of one is a repeat.
 */
export function withoutDuplicates(
  strokes: Stroke[],
  isClosed: (stroke: Stroke) => boolean,
): { strokes: Stroke[]; dropped: number } {
  const entries = [...strokes.filter(isClosed), ...strokes.filter((stroke) => !isClosed(stroke))].flatMap((stroke) =>
    stroke.segments.map((segment) => ({
      stroke,
      segment,
      samples: samplesOf(segment),
      reach: SAME * extentOf([segment]),
    })),
  )
  const isRepeat = new Uint8Array(entries.length)
  forNearPairs(
    entries.map(({ samples }) => samples[2]),
    (i) => entries[i].reach,
    (i, j) => {
      if (isRepeat[j] || entries[i].stroke === entries[j].stroke) return
      const { samples, reach } = entries[i]
      const follows = (other: Vec[]): boolean => other.every((point, k) => distance(point, samples[k]) <= reach)
      if (follows(entries[j].samples) || follows(entries[j].samples.toReversed())) isRepeat[j] = 1
    },
  )
  const repeats = new Set(entries.filter((_, i) => isRepeat[i]).map(({ segment }) => segment))
  const kept = strokes.flatMap((stroke) => {
    const parts = partsBetween(stroke, repeats)
    return parts.length > 0 && isClosed(stroke) ? [stroke] : parts
  })
  return { strokes: kept, dropped: entries.length - kept.reduce((sum, { segments }) => sum + segments.length, 0) }
}

function partsBetween(stroke: Stroke, repeats: Set<Segment>): Stroke[] {
  const runs: Segment[][] = [[]]
  for (const segment of stroke.segments) {
    if (repeats.has(segment)) runs.push([])
    else runs[runs.length - 1].push(segment)
  }
  return runs.filter((segments) => segments.length > 0).map((segments) => ({ ...stroke, segments }))
}
