import { arrange, type ArrangedEdge, type EdgeSource } from '@shared/geometry/arrangement'
import type { Bounds } from '@shared/geometry/bounds'
import type { Piece } from '@shared/geometry/piece'
import type { Vec } from '@shared/geometry/vec'
import type { Matter, Wall } from '@shared/model/surfaces'
import { UNGRIDDED } from '@workers/grid/regions/partition'
import { boxOutline, partOf, type Bodies, type Layer, type PartIndex } from './layers'

/** A part of the plane that waves enter, all of one matter. */
export interface Region {
  /** Null for the surrounding fluid. */
  filler: PartIndex | null
  /** It lies in a cut, beyond the ground or a duct's wall. */
  isBeyond: boolean
}

/** Which wall a region meets. It names the wall and does not hold it, so that it serves at every frequency. */
export interface WallIndex {
  /** Null for the ground or a duct's own wall. */
  owner: PartIndex | null
  /** Which of the owner's `edges`, if it is not its own surface. */
  edge?: number
  /** It is the back of a skin, which does not vibrate. */
  isBack?: boolean
}

export interface EdgeLabel {
  left: number
  right: number
  /** What the region on the left meets, and that on the right. Null where the wave passes, or there is no region. */
  walls: [WallIndex | null, WallIndex | null]
  /** The side of the box that it lies on: see BOX_NORMALS. */
  boxSide?: number
}

export interface PaintedEdge extends EdgeLabel {
  from: number
  to: number
  curve: Piece
}

/** The regions that a problem's parts leave when they are laid over one another, and the edges between them. */
export interface Painting {
  vertices: Vec[]
  edges: PaintedEdge[]
  regions: Region[]
}

/** Both are in the layers' coordinates. Without a box all the plane is painted; without `fluid` there are no walls. */
export interface Canvas {
  box?: Bounds
  fluid?: Bounds
}

/** What lies on one side of an edge. */
interface Cover {
  region: number
  /** The layer that shows there. */
  top: Layer | null
  isOutside: boolean
}

export function paint(problem: Bodies, layers: Layer[], { box, fluid }: Canvas = {}): Painting {
  const fixed = [box, fluid].flatMap((bounds) => (bounds ? boxOutline(bounds) : []))
  const arrangement = arrange([...fixed, ...layers.map(({ outline }) => outline)])
  const regions: Region[] = []
  const regionNumbers = new Map<string, number>()
  const layerAt = (outline: number): Layer | undefined => layers[outline - fixed.length]

  function regionOf(top: Layer | null, isBeyond: boolean): number {
    const filler = top && indexOf(top)
    const key = JSON.stringify([filler, isBeyond])
    if (!regionNumbers.has(key)) regionNumbers.set(key, regions.push({ filler, isBeyond }) - 1)
    return regionNumbers.get(key) ?? UNGRIDDED
  }

  function coverOf(outlines: number[]): Cover {
    if (box && outlines[0] !== 0) return { region: UNGRIDDED, top: null, isOutside: true }
    const covering = outlines.flatMap((outline) => layerAt(outline) ?? [])
    const isBeyond = fluid !== undefined && !outlines.includes(fixed.length - 1)
    const isDug = covering.some((layer) => layer.part === 0 && partOf(problem, layer).isCut)
    if (isBeyond && !isDug) return { region: UNGRIDDED, top: null, isOutside: false }
    // Each obstacle shows its last part here, or nothing if that is a cut.
    const shown = new Map(covering.map((layer) => [`${layer.obstacle} ${layer.shift}`, layer]))
    const top = [...shown.values()].findLast((layer) => !partOf(problem, layer).isCut) ?? null
    const isWalled = top !== null && partOf(problem, top).matter.type === 'wall'
    return { region: isWalled ? UNGRIDDED : regionOf(top, isBeyond), top, isOutside: false }
  }

  const edges = arrangement.edges.flatMap((edge): PaintedEdge[] => {
    const left = coverOf(edge.left)
    const right = coverOf(edge.right)
    if (left.region === UNGRIDDED && right.region === UNGRIDDED) return []
    const { from, to, curve } = edge
    const ends = { from, to, curve, left: left.region, right: right.region }
    if (left.isOutside || right.isOutside) return [{ ...ends, walls: [null, null], boxSide: edge.sources[0].piece }]
    const walls = wallsOn(problem, edge, [left, right], layerAt)
    return left.region === right.region && !walls[0] ? [] : [{ ...ends, walls }]
  })
  return withoutSpares({ vertices: arrangement.vertices, edges, regions })
}

const indexOf = ({ obstacle, part, shift }: Layer): PartIndex => ({ obstacle, part, shift })

/** The last outline along an edge that has a say decides its wall. If none has, the solid behind it does. */
function wallsOn(
  problem: Bodies,
  { sources }: ArrangedEdge,
  covers: [Cover, Cover],
  layerAt: (outline: number) => Layer | undefined,
): EdgeLabel['walls'] {
  const solid = covers.find(({ region }) => region === UNGRIDDED)
  const facing = (wall: WallIndex, back?: Cover): EdgeLabel['walls'] => {
    const [left, right] = covers.map((cover) =>
      cover === solid ? null : cover === back ? { ...wall, isBack: true } : wall,
    )
    return [left, right]
  }

  function saidBy({ outline, piece, isInsideLeft }: EdgeSource): EdgeLabel['walls'] | null {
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

/** Drops the vertices that only hidden edges had. */
function withoutSpares({ vertices, edges, regions }: Painting): Painting {
  const used = [...new Set(edges.flatMap(({ from, to }) => [from, to]))]
  const numbers = new Map(used.map((vertex, i) => [vertex, i]))
  const renumbered = (vertex: number): number => numbers.get(vertex) ?? vertex
  return {
    vertices: used.map((vertex) => vertices[vertex]),
    edges: edges.map((edge) => ({ ...edge, from: renumbered(edge.from), to: renumbered(edge.to) })),
    regions,
  }
}

/** What fills a region, or null for the surrounding fluid. */
export function matterIn(problem: Bodies, { filler }: Region): Exclude<Matter, { type: 'wall' }> | null {
  const matter = filler && partOf(problem, filler).matter
  return matter?.type === 'wall' ? null : matter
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
