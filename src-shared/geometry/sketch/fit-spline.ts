import { refineChords } from '@shared/geometry/chord'
import { perimeterOf } from '@shared/geometry/outline'
import { outlineOf } from '@shared/geometry/shapes'
import { distance, vec } from '@shared/geometry/vec'
import type { Shape } from '@shared/document/schema'
import { before, meetAtCorner, type PointShape } from './segments'
import { edgesOf, nearestOnEdges, shapeThrough, type Vertex } from './vertices'

/** Of a shape's diagonal: how far its editable points may stray from it. */
export const CONVERSION_TOLERANCE = 5e-4
/** Above this many points none is removed, since that costs the square of their number. */
const MOST_THINNED = 80

/** A spline through few of a loop's closely spaced samples, all of its corners among them, that passes near the rest. */
export function fitSpline(samples: Vertex[], tolerance: number): PointShape {
  const count = samples.length
  const through = (knots: number[]): PointShape => shapeThrough(knots.map((i) => samples[i]))

  /** The middle sample of each span that strays. */
  function strays(knots: number[]): number[] {
    const edges = edgesOf(through(knots))
    return knots.flatMap((start, k) => {
      const length = (knots[(k + 1) % knots.length] - start + count) % count
      for (let step = 1; step < length; step++) {
        const { point } = samples[(start + step) % count]
        if (distance(nearestOnEdges([edges[k]], point, 12).point, point) > tolerance) {
          return [(start + Math.floor(length / 2)) % count]
        }
      }
      return []
    })
  }

  const sorted = (indices: number[]): number[] => [...new Set(indices)].sort((a, b) => a - b)
  let knots = samples.flatMap(({ corner }, i) => (corner ? [i] : []))
  if (knots.length < 3)
    knots = sorted([...knots, ...[0, 1, 2, 3].map((i) => ((knots[0] ?? 0) + ((i * count) >> 2)) % count)])
  for (let more = strays(knots); more.length > 0; more = strays(knots)) knots = sorted([...knots, ...more])

  for (const knot of knots.length <= MOST_THINNED ? knots : []) {
    const fewer = knots.filter((other) => other !== knot)
    if (!samples[knot].corner && fewer.length >= 3 && strays(fewer).length === 0) knots = fewer
  }
  return through(knots)
}

/** Any valid shape as points that can be edited. Throws InputError for one that is not valid. */
export function asPoints(shape: Shape): PointShape {
  const outline = outlineOf(shape)
  const { pieces, size } = outline
  const tolerance = CONVERSION_TOLERANCE * size
  const longest = perimeterOf(outline) / 250
  const chords = refineChords(
    outline.chords,
    ({ start, end, sag }) => distance(start, end) < longest && sag < tolerance / 4,
  )
  const cornered = new Set(pieces.filter((piece, i) => meetAtCorner(pieces[before(i, pieces.length)], piece)))
  const step = 10 ** Math.floor(Math.log10(1e-5 * size))
  const short = (value: number): number => Math.round(value / step) * step
  const samples = chords.map(({ piece, from, start }) => ({
    point: vec(short(start.x), short(start.y)),
    corner: from === 0 && cornered.has(piece),
  }))
  // The error may peak between the samples.
  return fitSpline(samples, 0.8 * tolerance)
}
