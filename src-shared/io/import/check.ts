import { areaOf, formatPlace, perimeterOf, type Outline } from '@shared/geometry/outline'
import { placedOutline } from '@shared/geometry/shapes'
import { add, fromPair, scale } from '@shared/geometry/vec'
import { tidy, type Candidate, type FileCoordinates } from './candidate'
import { exactBounds } from './exact-bounds'
import type { ImportedOutline } from './types'
import { InputError, inputError, type Issue } from '@shared/input-error'

export interface CheckedShape extends Candidate {
  outline: Outline
  area: number
}

/** Refuses what the solver would refuse, naming the place in the file's own lines and coordinates. */
export function check(candidate: Candidate, { metres, namePlace }: FileCoordinates): CheckedShape {
  if (candidate.fault) throw candidate.fault
  const restate = ({ message, place }: Issue): string => {
    if (!place) return `${candidate.source}: ${message}`
    const point = scale(add(fromPair(place), fromPair(candidate.position ?? [0, 0])), 1 / metres)
    const near = candidate.sourceNear?.(point) ?? candidate.source
    const cause = message.replace(formatPlace(fromPair(place)), namePlace(point))
    return `${candidate.source}: ${cause}${near === candidate.source ? '' : `, near ${near}`}`
  }
  try {
    const outline = placedOutline(candidate)
    return { ...candidate, outline, area: areaOf(outline) }
  } catch (error) {
    throw error instanceof InputError ? inputError(restate(error.issues[0])) : error
  }
}

export function measure(checked: CheckedShape): Omit<ImportedOutline, 'number' | 'inside'> {
  const { name, layer, shape, position, outline, area } = checked
  const { left, bottom, right, top } = exactBounds(outline)
  const edge = (value: number): number => (Math.abs(value) < 1e-14 * outline.size ? 0 : tidy(value))
  return {
    ...(name ? { name } : {}),
    ...(layer ? { layer } : {}),
    shape,
    ...(position ? { position } : {}),
    area: tidy(area),
    perimeter: tidy(perimeterOf(outline)),
    bounds: [edge(left), edge(bottom), edge(right), edge(top)],
  }
}
