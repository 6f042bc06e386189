import type { ArrangedEdge, EdgeSource } from '@shared/geometry/arrangement'
import type { Wall } from '@shared/model/surfaces'
import type { Cover } from './cover'
import { indexOf, partOf, type Bodies, type Layer, type PartIndex } from './layers'

/** Which wall a region meets. It names the wall and does not hold it, so that it serves at every frequency. */
export interface WallIndex {
  /** Null for the ground or a duct's own wall. */
  owner: PartIndex | null
  /** Which of the owner's `edges`, if it is not its own surface. */
  edge?: number
  /** It is the back of a skin, which does not vibrate. */
  isBack?: boolean
}

/** What the left of an edge meets, and its right. Null where the wave passes, or that side is closed. */
export type EdgeWalls = [WallIndex | null, WallIndex | null]

/** The last outline along an edge that has a say decides its wall. If none has, the solid behind it does. */
export function wallsOn(
  problem: Bodies,
  { sources }: ArrangedEdge,
  covers: [Cover, Cover],
  layerAt: (outline: number) => Layer | undefined,
): EdgeWalls {
  const solid = covers.find(({ isClosed }) => isClosed)
  const facing = (wall: WallIndex, back?: Cover): EdgeWalls => {
    const [left, right] = covers.map((cover) =>
      cover.isClosed ? null : cover === back ? { ...wall, isBack: true } : wall,
    )
    return [left, right]
  }

  function saidBy({ outline, piece, isInsideLeft }: EdgeSource): EdgeWalls | null {
    const layer = layerAt(outline)
    if (!layer) return null
    const { isCut, matter, edges } = partOf(problem, layer)
    const [inside, outside] = isInsideLeft ? covers : covers.toReversed()
    const isCutInto = layer.part === 0 ? outside === solid && !outside.top : outside.top?.obstacle === layer.obstacle
    const hasSay = isCut ? isCutInto : inside.top === layer || (inside === solid && !inside.top)
    if (!hasSay) return null
    const drawn = layer.outline.drawn?.[piece] ?? piece
    const edge = edges.findLastIndex(({ pieces }) => pieces.includes(drawn))
    if (edge >= 0) return facing({ owner: indexOf(layer), edge }, solid ? undefined : isCut ? outside : inside)
    return solid && matter.type === 'wall' ? facing({ owner: indexOf(layer) }) : null
  }

  for (const source of sources.toReversed()) {
    const walls = saidBy(source)
    if (walls) return walls
  }
  return solid ? facing({ owner: solid.top && indexOf(solid.top) }) : [null, null]
}

/** `bare` is the wall of the surroundings. The direction of a piston is turned into the scene. */
export function wallAt(problem: Bodies, { owner, edge, isBack }: WallIndex, bare: Wall): Wall {
  if (!owner) return bare
  const { matter, edges, rotation = 0 } = partOf(problem, owner)
  const wall = edge === undefined ? (matter.type === 'wall' ? matter.wall : bare) : edges[edge].wall
  if (wall.type === 'dirichlet' || !wall.motion) return wall
  const { velocity, along } = wall.motion
  return { ...wall, motion: isBack ? undefined : { velocity, along: along === undefined ? along : along + rotation } }
}
