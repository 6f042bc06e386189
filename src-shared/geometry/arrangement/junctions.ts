import { footOn, forMeetingLeaves, treeOf } from '@shared/geometry/chord-tree'
import type { Outline } from '@shared/geometry/outline'
import { distance, vec, type Vec } from '@shared/geometry/vec'
import { CONTACT_KINDS, contactsOf, snapBetween, type Contact } from './contacts'

/** A place where a piece ends, or outlines meet. */
export interface Junction {
  point: Vec
  marks: Mark[]
}

/** Where a piece passes through a junction. */
export interface Mark {
  outline: number
  piece: number
  t: number
  junction: Junction
}

/** Where two stretches of curve are compared: Gauss's points, which no regular pattern of crossings hits together. */
export const COMPARED_AT = [0.5, 0.1127, 0.8873]

/** What has been snapped together may be this many snapping distances apart, since each side may have moved. */
export const SNAP_SLACK = 2

/** An open outline is one piece, whose two ends are apart. */
export type Ends = 'closed' | 'open'

/** The marks on each piece of each outline, in order along it. `neighbours` lists the outlines near each. */
export function markJunctions(outlines: Outline[], neighbours: number[][], ends: Ends): Mark[][][] {
  const trees = outlines.map(treeOf)
  const marks = outlines.map(({ pieces }) => pieces.map((): Mark[] => []))

  function addMark(junction: Junction, outline: number, piece: number, t: number): Mark {
    const mark = { outline, piece, t, junction }
    junction.marks.push(mark)
    marks[outline][piece].push(mark)
    return mark
  }

  const junctionAt = (point: Vec, outline: number, piece: number, t: number): Mark =>
    addMark({ point, marks: [] }, outline, piece, t)

  /** Marks a junction on a piece, or unites it with one that is there. It is given by a mark, which follows it when it is united. */
  function attach({ junction }: Mark, outline: number, piece: number, t: number, snap: number): void {
    let nearest: Junction | undefined
    let least = SNAP_SLACK * snap
    for (const mark of marks[outline][piece]) {
      const gap = distance(mark.junction.point, junction.point)
      if (gap > least) continue
      nearest = mark.junction
      least = gap
    }
    if (!nearest) addMark(junction, outline, piece, t)
    if (!nearest || nearest === junction) return
    for (const mark of junction.marks) mark.junction = nearest
    nearest.marks.push(...junction.marks)
  }

  function attachToAll(mark: Mark, candidates: number[]): void {
    for (const other of candidates) {
      const snap = snapBetween(outlines[mark.outline], outlines[other])
      const foot = footOn(trees[other], mark.junction.point, snap)
      if (foot && !mark.junction.marks.some(({ outline }) => outline === other))
        attach(mark, other, foot.piece, foot.t, snap)
    }
  }

  /** Whether the two pieces stay together from a contact to a junction that they already share. */
  function isKnown(a: number, b: number, { pieces, first }: Contact & { pieces: number[] }, snap: number): boolean {
    const shared = marks[a][pieces[0]]
      .filter(({ junction }) => junction.marks.some(({ outline, piece }) => outline === b && piece === pieces[1]))
      .map(({ t }) => t)
    const piece = outlines[a].pieces[pieces[0]]
    const isTogether = (t: number): boolean =>
      footOn(trees[b], piece.at(t), SNAP_SLACK * snap, (other) => other === pieces[1]) !== null
    return [Math.max(...shared.filter((t) => t <= first)), Math.min(...shared.filter((t) => t > first))].some(
      (end) => Number.isFinite(end) && COMPARED_AT.every((share) => isTogether(first + share * (end - first))),
    )
  }

  function markContacts(a: number, b: number): void {
    const snap = snapBetween(outlines[a], outlines[b])
    const contacts: (Contact & { pieces: number[] })[] = []
    forMeetingLeaves(trees[a], trees[b], snap, (first, second) => {
      for (const contact of contactsOf(first.chord, second.chord, snap))
        contacts.push({ ...contact, pieces: [first.piece, second.piece] })
    })
    contacts.sort((p, q) => CONTACT_KINDS.indexOf(p.kind) - CONTACT_KINDS.indexOf(q.kind))
    for (const contact of contacts) {
      if (isKnown(a, b, contact, snap)) continue
      const { pieces, first, second } = contact
      const mark = junctionAt(outlines[a].pieces[pieces[0]].at(first), a, pieces[0], first)
      attach(mark, b, pieces[1], second, snap)
      attachToAll(mark, neighbours[neighbours[a].length < neighbours[b].length ? a : b])
    }
  }

  const joints = outlines.flatMap(({ pieces }, outline) =>
    pieces.flatMap((piece, i) => {
      const start = junctionAt(piece.at(0), outline, i, 0)
      if (ends === 'open') return [start, junctionAt(piece.at(1), outline, i, 1)]
      addMark(start.junction, outline, (i + pieces.length - 1) % pieces.length, 1)
      return start
    }),
  )
  for (const joint of joints) attachToAll(joint, neighbours[joint.outline])
  neighbours.forEach((others, a) => others.forEach((b) => a < b && markContacts(a, b)))
  for (const onPiece of marks.flat()) onPiece.sort((p, q) => p.t - q.t)
  return marks
}

/** A line whose ends agree in one coordinate to this share of its length is parallel to an axis. */
const PARALLEL = 1e-14

/** A junction takes the coordinate of any line through it that is parallel to an axis: the largest outline's. */
export function snappedPoint({ point, marks }: Junction, outlines: Outline[]): Vec {
  if (marks.every(({ outline }) => outline === marks[0].outline)) return point
  let { x, y } = point
  for (const mark of marks.toSorted((a, b) => outlines[a.outline].size - outlines[b.outline].size)) {
    const piece = outlines[mark.outline].pieces[mark.piece]
    if (piece.steps > 0) continue
    const start = piece.at(0)
    const along = piece.tangent(0.5)
    if (Math.abs(along.x) <= PARALLEL * Math.abs(along.y)) x = start.x
    if (Math.abs(along.y) <= PARALLEL * Math.abs(along.x)) y = start.y
  }
  return vec(x, y)
}
