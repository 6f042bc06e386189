import { boundsContain, boundsOf, diagonalOf, forMeetingPairs } from '@shared/geometry/bounds'
import { piecesOf } from '@shared/geometry/shapes'
import { add, fromPair, scale } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import type { Candidate, Terms } from './candidate'
import type { CheckedShape } from './check'
import { counted, someOf } from './phrases'
import { boxesMeet, Region } from './region'

const TOO_MANY = `the file has more separate outlines than the limit of ${LIMITS.obstacles}`

/** Refuses, before any is checked, outlines of which too many are separate by their boxes alone. */
export function checkOutlineCount(candidates: Candidate[]): void {
  if (candidates.length <= LIMITS.obstacles) return
  const samples = candidates.map(({ shape, position = [0, 0] }) =>
    piecesOf(shape).flatMap(({ at }) => [0, 0.25, 0.5, 0.75].map((t) => add(at(t), fromPair(position)))),
  )
  // The margin covers what a curve may do between its samples.
  const boxes = samples.map((points) => boundsOf(points, diagonalOf(boundsOf(points)) / 8))
  const mayBeNested = new Set<number>()
  const tryWithin = (inner: number, outer: number): unknown =>
    !mayBeNested.has(inner) &&
    samples[inner].every((point) => boundsContain(boxes[outer], point)) &&
    mayBeNested.add(inner)
  forMeetingPairs(boxes, (i, j) => {
    tryWithin(i, j)
    tryWithin(j, i)
    return candidates.length - mayBeNested.size <= LIMITS.obstacles
  })
  if (candidates.length - mayBeNested.size > LIMITS.obstacles) throw inputError(TOO_MANY)
}

/** Drops outlines that lie inside another, where no wave reaches them, and notes the first two that overlap. */
export function outermost(
  shapes: CheckedShape[],
  { metres, namePlace }: Terms,
): { kept: CheckedShape[]; warnings: string[] } {
  const outer: { shape: CheckedShape; region: Region }[] = []
  const nested: string[] = []
  const warnings: string[] = []

  for (const shape of shapes.toSorted((a, b) => b.area - a.area)) {
    const region = new Region(shape.outline)
    const neighbours = outer.filter((other) => boxesMeet(other.region.box, region.box))
    const host = neighbours.find((other) => other.region.encloses(shape.outline.chords))
    if (host) {
      nested.push(`${shape.source}, inside ${host.shape.source}`)
      continue
    }
    for (const other of neighbours) {
      const place = warnings.length === 0 && other.region.contactWith(shape.outline.chords)
      if (!place) continue
      warnings.push(
        `Outlines overlap or touch, first at ${namePlace(scale(place, 1 / metres))}: ${other.shape.source} and ` +
          `${shape.source}. Merge them or move them apart before solving.`,
      )
    }
    if (outer.push({ shape, region }) > LIMITS.obstacles) throw inputError(TOO_MANY)
  }

  if (nested.length > 0)
    warnings.push(`Dropped ${counted(nested.length, 'outline')} nested inside another: ${someOf(nested)}.`)
  const kept = new Set(outer.map(({ shape }) => shape))
  return { kept: shapes.filter((shape) => kept.has(shape)), warnings }
}
