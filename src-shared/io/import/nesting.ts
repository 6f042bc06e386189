import { boundsContain, boundsOf, diagonalOf, forMeetingPairs } from '@shared/geometry/bounds'
import { piecesOf } from '@shared/geometry/shapes'
import { add, fromPair, scale } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { counted } from '@shared/text/wording'
import type { Candidate, FileCoordinates } from './candidate'
import type { CheckedShape } from './check'
import { someOf } from './phrases'
import { boxesMeet, Region } from './region'
import type { ImportOptions } from './types'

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

/** A checked shape, and its place among the others. */
export interface NestedShape extends CheckedShape {
  /** Counted from one, in the order of the file. */
  number: number
  region: Region
  /** The smallest shape that encloses it. */
  host?: NestedShape
}

/** Numbers the shapes, and finds which lies inside which. */
export function nest(shapes: CheckedShape[]): NestedShape[] {
  const nested = shapes.map((shape, i): NestedShape => ({ ...shape, number: i + 1, region: new Region(shape.outline) }))
  const bySize = nested.toSorted((a, b) => b.area - a.area)
  const boxes = bySize.map(({ region }) => region.box)
  bySize.forEach((shape, i) => {
    const { chords } = shape.outline
    for (let larger = i - 1; larger >= 0 && !shape.host; larger--) {
      if (boxesMeet(boxes[larger], boxes[i]) && bySize[larger].region.encloses(chords)) shape.host = bySize[larger]
    }
  })
  return nested
}

/** The shapes with the numbers asked for, or else the outermost. Those inside them can only be their parts. */
export function pickShapes(
  shapes: NestedShape[],
  { pick: numbers, keepHoles }: ImportOptions,
  coordinates: FileCoordinates,
): { taken: NestedShape[]; warnings: string[] } {
  const unknown = numbers?.find((number) => !shapes[number - 1])
  if (unknown !== undefined) {
    throw inputError(`there is no outline ${unknown}: the file has ${counted(shapes.length, 'closed outline')}`)
  }
  const asked = new Set(
    numbers ? numbers.map((number) => shapes[number - 1]) : shapes.filter(({ isSuperseded }) => !isSuperseded),
  )
  const taken: NestedShape[] = []
  const dropped: string[] = []
  for (const shape of shapes.filter((shape) => asked.has(shape))) {
    let { host } = shape
    while (host && !asked.has(host)) host = host.host
    if (host) dropped.push(`${shape.source}, inside ${host.source}`)
    else if (taken.push(shape) > LIMITS.obstacles) throw inputError(TOO_MANY)
  }
  const warnings = overlapWarnings(taken, coordinates)
  if (dropped.length > 0 && !keepHoles) {
    warnings.push(`Dropped ${counted(dropped.length, 'outline')} nested inside another: ${someOf(dropped)}.`)
  }
  return { taken, warnings }
}

/** Names the first two shapes that overlap. */
function overlapWarnings(shapes: NestedShape[], { metres, namePlace }: FileCoordinates): string[] {
  const warnings: string[] = []
  forMeetingPairs(
    shapes.map(({ region }) => region.box),
    (i, j) => {
      const place = shapes[i].region.contactWith(shapes[j].outline.chords)
      if (!place) return false
      return warnings.push(
        `Outlines overlap or touch, first at ${namePlace(scale(place, 1 / metres))}: ${shapes[i].source} and ` +
          `${shapes[j].source}. Merge them or move them apart before solving.`,
      )
    },
  )
  return warnings
}
