import { sourcePoints } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { SNAP } from '@shared/geometry/arrangement/contacts'
import { refineChords } from '@shared/geometry/chord'
import { footOn, treeOf } from '@shared/geometry/chord-tree'
import { COINCIDENT, formatPlace, type Outline } from '@shared/geometry/outline'
import { asymmetricPlace, MOST_ASYMMETRY, profileOf } from '@shared/geometry/profile'
import { placedOutline, type PlacedShape } from '@shared/geometry/shapes'
import { toPair, vec } from '@shared/geometry/vec'
import { InputError, rethrowUnless, type Issue } from '@shared/input-error'
import type { Part } from './parts'
import type { Problem } from './problem'
import { motionOf, type Wall } from './surfaces'

/** What keeps a scene's bodies and sources from being revolved about the x axis. Its outlines must be valid. */
export function revolvedIssues({ source }: Scene, { bodies, surroundings }: Problem): Issue[] {
  if (bodies.length === 0 && surroundings.type === 'free')
    return [{ path: ['obstacles'], message: 'an axisymmetric scene in free space needs a body' }]
  const stray = sourcePoints(source).find(([, y]) => y !== 0)
  const message = 'in an axisymmetric scene a point source must lie on the axis, at y = 0'
  if (stray) return [{ path: ['source'], message, place: stray }]
  return bodies.flatMap(({ parts }) => parts).flatMap((part) => [...sectionIssues(part), ...pistonIssues(part)])
}

function sectionIssues(part: Part): Issue[] {
  if (isRing(part)) return []
  const { path } = part
  const outline = placedOutline(part)
  // A sphere is checked against its series, so it must be one exactly.
  const place = asymmetricPlace(outline, part.shape.type === 'circle' ? COINCIDENT : MOST_ASYMMETRY)
  if (place) {
    const message = `the section must be symmetric about the x axis, and ${formatPlace(place)} has no mirror image; draw both halves, or keep it above the axis`
    return [{ path, message, place: toPair(place) }]
  }
  try {
    profileOf(outline)
    return mirroredEdgeIssues(part, outline)
  } catch (error) {
    return rethrowUnless(InputError, error).issues.map((issue) => ({ ...issue, path }))
  }
}

/** Only the upper half's edges are read, so the lower half must not say otherwise. */
function mirroredEdgeIssues({ edges, path }: Part, outline: Outline): Issue[] {
  if (edges.length === 0) return []
  const numberOf = (piece: number): number => outline.drawn?.[piece] ?? piece
  const wallOn = (piece: number): string =>
    JSON.stringify(edges.findLast(({ pieces }) => pieces.includes(numberOf(piece)))?.wall)
  for (const [index, piece] of outline.pieces.entries()) {
    for (const { x, y } of [0.1, 0.5, 0.9].map((t) => piece.at(t))) {
      const mirror = footOn(treeOf(outline), vec(x, -y), 2 * MOST_ASYMMETRY * outline.size)
      if (!mirror || wallOn(mirror.piece) === wallOn(index)) continue
      const message = `piece ${numberOf(index)} and its mirror image, piece ${numberOf(mirror.piece)}, are one face of the revolved body; give them the same surface`
      return [{ path: [...path, 'edges'], message, place: [x, y] }]
    }
  }
  return []
}

function pistonIssues({ matter, edges, path, rotation = 0 }: Part): Issue[] {
  const issuesOf = (wall: Wall, ...within: (string | number)[]): Issue[] => {
    const along = motionOf(wall)?.along
    if (along === undefined || Math.abs(Math.sin(((along + rotation) * Math.PI) / 180)) < 1e-9) return []
    return [
      {
        path: [...path, ...within, 'surface', 'along'],
        message: 'in an axisymmetric scene a piston must move along the axis',
      },
    ]
  }
  return [
    ...(matter.type === 'wall' ? issuesOf(matter.wall) : []),
    ...edges.flatMap(({ wall }, i) => issuesOf(wall, 'edges', i)),
  ]
}

/** Whether a shape lies wholly on or above the axis. One that has no outline is not a ring. */
export function isRing(shape: PlacedShape): boolean {
  try {
    const { chords, size } = placedOutline(shape)
    const lowest = -SNAP * size
    const settled = refineChords(chords, ({ start, end, sag }) => {
      const low = Math.min(start.y, end.y)
      return low < lowest || low - sag >= lowest || sag < COINCIDENT * size
    })
    return settled.every(({ start }) => start.y >= lowest)
  } catch (error) {
    rethrowUnless(InputError, error)
    return false
  }
}
