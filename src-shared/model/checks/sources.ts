import { hasPointSources, sourcePoints } from '@shared/document/quantities'
import type { Source } from '@shared/document/schema'
import { footOn, treeOf } from '@shared/geometry/chord-tree'
import { COINCIDENT } from '@shared/geometry/outline'
import { fromPair, type Vec } from '@shared/geometry/vec'
import type { Issue } from '@shared/input-error'
import { partOf } from '@shared/model/painting/layers'
import { partAt, type Layout } from '@shared/model/painting/part-at'
import { edgeFinder, type Survey } from '@shared/model/painting/survey'

/** `whereIs` says where a point lies if that is not in the surrounding fluid. */
export function pointSourceIssues(source: Source, whereIs: (point: Vec) => string | undefined): Issue[] {
  if (!hasPointSources(source)) return []
  return sourcePoints(source).flatMap((place, i) => {
    const where = whereIs(fromPair(place))
    if (!where) return []
    return source.type === 'point'
      ? { path: ['source', 'position'], message: `the point source lies ${where}`, place }
      : { path: ['source', 'points', i, 'position'], message: `point source ${i + 1} lies ${where}`, place }
  })
}

/** Where a point lies once all is painted, if not in the surrounding fluid or on the surroundings' own wall. */
export function whereInPainting(problem: Layout, survey: Survey | null, point: Vec): string | undefined {
  for (const [index, layer] of survey?.layers.entries() ?? []) {
    const foot = layer && footOn(treeOf(layer.outline), point, COINCIDENT * layer.outline.size)
    if (!survey || !foot) continue
    const edges = edgeFinder(survey)(index, foot.piece, foot.t).filter(
      ({ sources }) => sources[0].outline !== survey.axis,
    )
    if (
      edges.some(
        ({ isSeen, walls, sides }) => isSeen && (walls.some((wall) => wall?.owner) || sides.some(({ top }) => top)),
      )
    )
      return `on the wall of ${partOf(problem, layer).label}`
  }
  // On the axis or the ground, the point may lie on outlines that the wave does not see, so the test is made just off them.
  const nudge = COINCIDENT * (survey?.outlines.at(-1)?.size ?? 0)
  const part = partAt(problem, { x: point.x || nudge, y: point.y || nudge })
  if (part === 'beyond') return problem.symmetry === 'plane' ? 'under the ground' : 'behind the baffle'
  return part === 'fluid' ? undefined : `inside ${part.label}`
}
