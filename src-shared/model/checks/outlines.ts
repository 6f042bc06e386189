import { treeOf } from '@shared/geometry/chord-tree'
import { drawnCount, placedOutline, placementOf, toScene } from '@shared/geometry/shapes'
import { fromPair, norm, toPair } from '@shared/geometry/vec'
import { InputError, rethrowUnless, type Issue } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import type { Part } from '@shared/model/parts'
import type { Surroundings } from '@shared/model/surroundings'

/** What is wrong with one shape by itself, and with the pieces that its edges name. */
export function outlineIssues(part: Part, surroundings: Surroundings): Issue[] {
  const { label, path } = part
  try {
    const outline = placedOutline(part)
    if (norm(outline.chords[0].start) > LIMITS.sizesFromOrigin * outline.size) {
      const message = `${label} is over ${LIMITS.sizesFromOrigin} times its size from the origin, where round-off blurs it`
      return [{ path, message }]
    }
    if (surroundings.type === 'periodic') {
      const { left, right } = treeOf(outline).bounds
      if (right - left > LIMITS.periodsAcross * surroundings.period)
        return [{ path, message: `${label} is wider than the limit of ${LIMITS.periodsAcross} periods` }]
    }
  } catch (error) {
    return rethrowUnless(InputError, error).issues.map((issue) => ({
      path: [...path, 'shape', ...issue.path],
      message: issue.message,
      ...(issue.place && { place: toPair(toScene(placementOf(part), fromPair(issue.place))) }),
    }))
  }
  const count = part.edges.length > 0 ? drawnCount(part.shape) : 0
  const known = count === 1 ? 'has only piece 0' : `has pieces 0 to ${count - 1}`
  return part.edges.flatMap(({ pieces }, i) => {
    const stray = pieces.findIndex((piece) => piece >= count)
    if (stray < 0) return []
    return {
      path: [...path, 'edges', i, 'pieces', stray],
      message: `there is no piece ${pieces[stray]}: ${label} ${known}`,
    }
  })
}
