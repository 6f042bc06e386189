import { arrange } from '@shared/geometry/arrangement'
import type { Bounds } from '@shared/geometry/bounds'
import type { Piece } from '@shared/geometry/piece'
import type { Vec } from '@shared/geometry/vec'
import { coverOf, type Cover } from '@shared/model/painting/cover'
import { boxOutline, indexOf, partOf, type Bodies, type Layer, type PartIndex } from '@shared/model/painting/layers'
import { wallsOn, type EdgeWalls } from '@shared/model/painting/walls'
import type { Matter } from '@shared/model/surfaces'
import { UNGRIDDED } from '@workers/grid/regions/partition'

/** A part of the plane that waves enter, all of one matter. */
export interface Region {
  /** Null for the surrounding fluid. */
  filler: PartIndex | null
  /** It lies in a cut, beyond the ground or a duct's wall. */
  isBeyond: boolean
}

export interface EdgeLabel {
  left: number
  right: number
  /** What the region on the left meets, and that on the right. Null where the wave passes, or there is no region. */
  walls: EdgeWalls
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
interface Side extends Cover {
  region: number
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

  function sideOf(outlines: number[]): Side {
    if (box && outlines[0] !== 0) return { region: UNGRIDDED, top: null, isClosed: true, isOutside: true }
    const covering = outlines.flatMap((outline) => layerAt(outline) ?? [])
    const isBeyond = fluid !== undefined && !outlines.includes(fixed.length - 1)
    const cover = coverOf(problem, covering, isBeyond)
    return { ...cover, region: cover.isClosed ? UNGRIDDED : regionOf(cover.top, isBeyond), isOutside: false }
  }

  const edges = arrangement.edges.flatMap((edge): PaintedEdge[] => {
    const left = sideOf(edge.left)
    const right = sideOf(edge.right)
    if (left.region === UNGRIDDED && right.region === UNGRIDDED) return []
    const { from, to, curve } = edge
    const ends = { from, to, curve, left: left.region, right: right.region }
    if (left.isOutside || right.isOutside) return [{ ...ends, walls: [null, null], boxSide: edge.sources[0].piece }]
    const walls = wallsOn(problem, edge, [left, right], layerAt)
    return left.region === right.region && !walls[0] ? [] : [{ ...ends, walls }]
  })
  return withoutSpares({ vertices: arrangement.vertices, edges, regions })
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
