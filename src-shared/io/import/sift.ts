import { boundsOf, forMeetingPairs } from '@shared/geometry/bounds'
import { gentleChords, sideOf } from '@shared/geometry/chord'
import { moved } from '@shared/geometry/piece'
import { piecesOf } from '@shared/geometry/shapes'
import { fromPair } from '@shared/geometry/vec'
import { InputError } from '@shared/input-error'
import { counted } from '@shared/text/wording'
import type { Candidate, FileCoordinates } from './candidate'
import { check, type CheckedShape } from './check'
import { exactBounds } from './exact-bounds'
import { firstOf, someOf } from './phrases'
import { NEAR_COPY, Region } from './region'

/** How many points of one outline are compared with the other's wall. */
const COPY_SAMPLES = 32

/**
 * The candidates that are outlines, mended where they can be. One that is faulty is dropped if it encloses nothing or
 * lies inside a sound one. Any other may be an obstacle, so it is refused.
 */
export function soundShapes(candidates: Candidate[], coordinates: FileCoordinates, warnings: string[]): CheckedShape[] {
  const shapes: CheckedShape[] = []
  const faulty: { candidate: Candidate; error: InputError }[] = []
  const mendings: string[] = []
  let firstError: InputError | undefined
  for (const candidate of candidates) {
    try {
      shapes.push(check(candidate, coordinates))
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      firstError ??= error
      const mended = candidate.mend?.()
      if (mended?.candidate) shapes.push(check(mended.candidate, coordinates))
      if (mended) mendings.push(mended.warning)
      else faulty.push({ candidate, error })
    }
  }
  if (firstError && shapes.length === 0) throw faulty[0]?.error ?? firstError

  const regions = faulty.length > 0 ? shapes.map(({ outline }) => new Region(outline)) : []
  const holes = faulty.map(({ candidate: { shape, position = [0, 0], isHatch }, error }) => {
    const chords = piecesOf(shape).flatMap((piece) => gentleChords(moved(piece, 0, fromPair(position))))
    if (isHatch) return `Dropped a faulty hatch boundary: ${error.message}.`
    if (!regions.some((region) => region.encloses(chords))) throw error
    return `Dropped a faulty curve inside an outline: ${error.message}.`
  })
  warnings.push(...firstOf(mendings), ...firstOf(holes))
  return withoutCopies(shapes, warnings)
}

/** Of two outlines that all but coincide, the drawn one is kept before a hatch's, and else the larger. */
function withoutCopies(shapes: CheckedShape[], warnings: string[]): CheckedShape[] {
  // The second bound keeps apart two thin plates that lie side by side.
  const reaches = shapes.map(({ area, outline: { size } }) => Math.min(NEAR_COPY * size, (0.05 * area) / size))
  const corners = shapes.map(({ outline }, i) => {
    const { left, bottom } = exactBounds(outline)
    return boundsOf([{ x: left, y: bottom }], reaches[i])
  })
  const copies = new Set<CheckedShape>()
  forMeetingPairs(corners, (i, j) => {
    const a = shapes[i]
    const b = shapes[j]
    if (copies.has(a) || copies.has(b) || a.isSuperseded || b.isSuperseded) return
    if (Math.abs(a.area / b.area - 1) > 0.02 || !follows(a, b, reaches[i]) || !follows(b, a, reaches[i])) return
    const keepsSecond = a.isHatch === b.isHatch ? b.area > a.area * (1 + 1e-9) : a.isHatch
    copies.add(keepsSecond ? a : b)
  })
  const drawn = [...copies].filter(({ isHatch }) => !isHatch).map(({ source }) => source)
  if (drawn.length > 0)
    warnings.push(`Dropped ${counted(drawn.length, 'outline')} drawn on top of another: ${someOf(drawn)}.`)
  const kept = shapes.filter((shape) => !copies.has(shape))
  const hatches = kept.filter(({ isHatch }) => isHatch).map(({ source }) => source)
  if (hatches.length > 0)
    warnings.push(`Read ${counted(hatches.length, 'outline')} from hatching alone: ${someOf(hatches)}.`)
  return kept
}

function follows({ outline: { chords } }: CheckedShape, other: CheckedShape, reach: number): boolean {
  const step = Math.ceil(chords.length / COPY_SAMPLES)
  return chords.every(({ start }, i) => i % step !== 0 || sideOf(other.outline.chords, start, reach) === 'wall')
}
