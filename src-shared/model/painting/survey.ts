import { arrange, type ArrangedEdge } from '@shared/geometry/arrangement'
import { boundsMeet, boundsOf, cornersOf, diagonalOf, unionOf, type Bounds } from '@shared/geometry/bounds'
import { treeOf } from '@shared/geometry/chord-tree'
import type { Outline } from '@shared/geometry/outline'
import { placedOutline } from '@shared/geometry/shapes'
import { vec } from '@shared/geometry/vec'
import { groupBy } from '@shared/group-by'
import { coverOf, fluidBounds, type Cover } from './cover'
import { boxOutline, layersOf, partOf, type Layer } from './layers'
import type { Layout } from './part-at'
import { wallsOn, type EdgeWalls } from './walls'

export interface Side extends Cover {
  covering: Layer[]
  /** Of the surroundings' walls, whether or not it is cut out of them. */
  isBeyond: boolean
}

export interface SurveyedEdge extends ArrangedEdge {
  sides: [left: Side, right: Side]
  walls: EdgeWalls
  /** The wave meets a wall or another matter there. */
  isSeen: boolean
}

/** A whole scene painted in its own coordinates, hidden edges included, for the checks to read. */
export interface Survey {
  outlines: Outline[]
  /** For each outline. The others stand for the surroundings' walls and the axis. */
  layers: (Layer | undefined)[]
  /** The outline that stands for the axis of a revolved scene, of which only the upper half is surveyed. */
  axis?: number
  edges: SurveyedEdge[]
}

const extentOf = (layers: Layer[]): Bounds => layers.map(({ outline }) => treeOf(outline).bounds).reduce(unionOf)

/** The problem must have a body, and valid outlines. */
export function surveyOf(problem: Layout): Survey {
  const painted = withCopies(problem, layersOf(problem))
  const fluid = fluidBounds(problem)
  const isRevolved = problem.symmetry !== 'plane'
  const limits = [...(isRevolved ? [{ ...fluid, left: -Infinity, bottom: 0, top: Infinity }] : []), fluid]
  const extent = extentOf(painted)
  const fixed = limits.map((limit, i) => boxOutline(closedOff(limit, extent, i + 1)))
  const outlines = [...fixed, ...painted.map(({ outline }) => outline)]
  const layers = [...fixed.map(() => undefined), ...painted]

  function sideOf(containing: number[]): Side {
    if (isRevolved && containing[0] !== 0) return { top: null, isClosed: true, covering: [], isBeyond: false }
    const covering = containing.flatMap((outline) => layers[outline] ?? [])
    const isBeyond = !containing.includes(fixed.length - 1)
    return { ...coverOf(problem, covering, isBeyond), covering, isBeyond }
  }

  const edges = arrange(outlines).edges.flatMap((edge): SurveyedEdge[] => {
    // A copy may lack its further neighbours, and has nothing that the obstacle as drawn does not have.
    const shifts = edge.sources.flatMap(({ outline }) => layers[outline]?.shift ?? [])
    if (shifts.length > 0 && !shifts.includes(0)) return []
    const sides: [Side, Side] = [sideOf(edge.left), sideOf(edge.right)]
    const isOnAxis = isRevolved && edge.sources[0].outline === 0
    const walls: EdgeWalls = isOnAxis ? [null, null] : wallsOn(problem, edge, sides, (outline) => layers[outline])
    const isOpen = sides.some(({ isClosed }) => !isClosed)
    return [
      { ...edge, sides, walls, isSeen: isOpen && (isOnAxis || walls.some(Boolean) || sides[0].top !== sides[1].top) },
    ]
  })
  return { outlines, layers, axis: isRevolved ? 0 : undefined, edges }
}

/** Its endless sides are put well clear of the bodies and of its other sides, and the further the higher `rank` is. */
function closedOff(limit: Bounds, bodies: Bounds, rank: number): Bounds {
  const finite = (value: number, otherwise: number): number => (Number.isFinite(value) ? value : otherwise)
  const walls = cornersOf(limit).map(({ x, y }) => vec(finite(x, bodies.left), finite(y, bodies.bottom)))
  const all = unionOf(bodies, boundsOf(walls))
  const margin = rank * diagonalOf(all)
  return {
    left: finite(limit.left, all.left - margin),
    right: finite(limit.right, all.right + margin),
    bottom: finite(limit.bottom, all.bottom - margin),
    top: finite(limit.top, all.top + margin),
  }
}

/** In a periodic row, each obstacle is followed by those of its copies that come near any obstacle as drawn. */
function withCopies(problem: Layout, layers: Layer[]): Layer[] {
  if (problem.surroundings.type !== 'periodic') return layers
  const { period } = problem.surroundings
  const bodies = [...groupBy(layers, ({ obstacle }) => obstacle).values()]
  const extents = bodies.map(extentOf)
  return bodies.flatMap((own, i) => {
    const { left, right } = extents[i]
    const margin = 1e-4 * diagonalOf(extents[i])
    const steps = new Set([0])
    for (const other of extents) {
      if (!boundsMeet({ ...extents[i], left: -Infinity, right: Infinity }, other, margin)) continue
      for (let n = Math.ceil((other.left - right - margin) / period); n * period <= other.right - left + margin; n++)
        steps.add(n + 0)
    }
    return [...steps].flatMap((n) => (n === 0 ? own : own.map((layer) => shifted(problem, layer, n * period))))
  })
}

function shifted(problem: Layout, layer: Layer, shift: number): Layer {
  const { shape, rotation, position: [x, y] = [0, 0] } = partOf(problem, layer)
  return { ...layer, shift, outline: placedOutline({ shape, rotation, position: [x + shift, y] }) }
}

/** The edges along each piece of each outline, to tell whether a point of an outline is on an edge of some kind. */
export function edgeFinder({ edges, layers }: Survey): (outline: number, piece: number, t: number) => SurveyedEdge[] {
  // A copy in a periodic row has the edges of the shape as drawn.
  const nameOf = (outline: number): string =>
    layers[outline] ? `${layers[outline].obstacle}.${layers[outline].part}` : `${outline}`
  const stretches = groupBy(
    edges.flatMap((edge) => edge.sources.map((source) => ({ ...source, edge }))),
    ({ outline, piece }) => `${nameOf(outline)} ${piece}`,
  )
  return (outline, piece, t) =>
    (stretches.get(`${nameOf(outline)} ${piece}`) ?? [])
      .filter(({ from, to }) => t > Math.min(from, to) - 1e-12 && t < Math.max(from, to) + 1e-12)
      .map(({ edge }) => edge)
}
