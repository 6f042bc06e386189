import { narrowsOf, snapBetween } from '@shared/geometry/arrangement/contacts'
import { SNAP_SLACK } from '@shared/geometry/arrangement/junctions'
import { forMeetingPairs, widened } from '@shared/geometry/bounds'
import { footOn, forMeetingLeaves, treeOf } from '@shared/geometry/chord-tree'
import { formatPlace } from '@shared/geometry/outline'
import { directionAt } from '@shared/geometry/piece'
import { distance, toPair, turn, type Vec } from '@shared/geometry/vec'
import type { Issue } from '@shared/input-error'
import { partOf, type Bodies } from '@shared/model/painting/layers'
import { edgeFinder, type Survey } from '@shared/model/painting/survey'
import { isRing } from '@shared/model/revolved'

/** Relative to the smaller of two outlines. A thinner gap or layer is taken for a slip in drawing. */
export const THINNEST = 1e-5

/** In radians. Near a tangent contact, a joint that bends less than this is close to the other curve by right. */
const LEAST_BEND = 0.02

/** Gaps and layers that the wave enters, and that are too thin to grid and too thick to have been snapped away. */
export function sliverIssues(problem: Bodies, survey: Survey): Issue[] {
  const { outlines, layers, axis } = survey
  const issues = new Map<string, Issue>()
  const edgesAt = edgeFinder(survey)
  const isSeen = (outline: number, piece: number, t: number): boolean =>
    edgesAt(outline, piece, t).some((edge) => edge.isSeen)

  /** The two sides of a sliver between two outlines. */
  function sliverBetween(a: number, b: number): Vec[] | undefined {
    const least = SNAP_SLACK * snapBetween(outlines[a], outlines[b])
    const most = THINNEST * Math.min(outlines[a].size, outlines[b].size)
    let found: Vec[] | undefined
    const atCorner = (own: number, piece: number, other: number): void => {
      const { pieces } = outlines[own]
      const before = (piece + pieces.length - 1) % pieces.length
      const corner = pieces[piece].at(0)
      const foot = footOn(treeOf(outlines[other]), corner, most)
      if (!foot || foot.gap <= least || !isSeen(other, foot.piece, foot.t)) return
      if (!isSeen(own, piece, 0) && !isSeen(own, before, 1)) return
      if (Math.abs(turn(directionAt(pieces[before], 1), directionAt(pieces[piece], 0))) > LEAST_BEND)
        found = [corner, foot.point]
    }
    forMeetingLeaves(treeOf(outlines[a]), treeOf(outlines[b]), most, (first, second) => {
      if (found) return
      if (first.chord.from === 0) atCorner(a, first.piece, b)
      if (second.chord.from === 0) atCorner(b, second.piece, a)
      for (const narrow of narrowsOf(first.chord, second.chord, least, most)) {
        if (isSeen(a, first.piece, narrow.first) && isSeen(b, second.piece, narrow.second))
          found = [first.chord.piece.at(narrow.first), second.chord.piece.at(narrow.second)]
      }
    })
    return found
  }

  forMeetingPairs(
    outlines.map((outline) => widened(treeOf(outline).bounds, THINNEST)),
    (a, b) => {
      const earlier = layers[a]
      const later = layers[b]
      if (!later || (a === axis && !isRing(partOf(problem, later)))) return
      const sides = sliverBetween(a, b)
      if (!sides) return
      const { label, path } = partOf(problem, later)
      const other = earlier ? partOf(problem, earlier).label : a === axis ? 'the axis' : 'the wall of the surroundings'
      const copy = earlier && earlier.shift !== later.shift ? 'a copy of ' : ''
      const thickness = Number(distance(sides[0], sides[1]).toPrecision(2))
      const message = `there is a sliver ${thickness} m thick between ${label} and ${copy}${other} at ${formatPlace(sides[0])}; make them meet, or move them apart`
      issues.set(`${path} ${other}`, { path, message, place: toPair(sides[0]) })
    },
  )
  return [...issues.values()]
}
