import { clipped, widened } from '@shared/geometry/bounds'
import { gentleChords } from '@shared/geometry/chord'
import { formatPlace } from '@shared/geometry/outline'
import { line } from '@shared/geometry/piece'
import { fromPair, vec } from '@shared/geometry/vec'
import { InputError } from '@shared/input-error'
import { MOST_SURFACE_CELLS, SHRINK } from '@workers/discretisation/cell-sizes'
import { refinementPointsOn, sourceFeature } from '@workers/discretisation/refinement-points'
import { slenderSize } from '@workers/grid/lattice/meridian'
import type { RefinementPoint } from '@workers/grid/lattice/spacing'
import { regionLattice, type RegionLattice } from '@workers/grid/regions/lattice'
import { UNGRIDDED, type PartitionEdge } from '@workers/grid/regions/partition'
import { knownIn, NO_FIELD } from '@workers/methods/regions/drive'
import { betaOf, mediumIn, type Medium } from '@workers/methods/regions/operator/media'
import { boxEndOf, type Layout, type Physics } from '@workers/methods/regions/system'
import { framedLayer } from '@workers/problem/regions/layers'
import { paint, type PaintedEdge, type Painting } from '@workers/problem/regions/paint'
import { intoFrame } from '@workers/scatterer/frame'
import { surfaceWavenumber } from '@workers/waves/wall-condition'
import { boundsInFrame, paddedBox } from './box'
import { Flexure } from './flexure'
import { gradedExponents } from './grading'
import type { BoxSizes } from './sizes'
import { isOpaque, plasmonWavenumber, SCHOLTE } from './wavenumbers'

/** The cells of one box, which serve every degree and every azimuthal order. */
export interface BoxPlan {
  layout: Layout
  lattice: RegionLattice
  /** Set if a wave that runs along a wall is too short to give it cells. */
  missesWave: boolean
  /** The least λ of any term r^λ in the field. */
  leastExponent: number
}

/** A source this near the mouth of a cut, in the frame, is taken to be on it. */
const ON_MOUTH = 1e-7

export function planBox(sizes: BoxSizes, fineness: number): BoxPlan {
  const { physics, tight, degree, tolerance, wavenumber } = sizes
  const { frame } = tight
  const gap = sizes.gap()
  const box = paddedBox(physics, tight.bounds, gap)
  const fluid = physics.enclosure.wall
    ? clipped(boundsInFrame(physics.enclosure.fluid, frame), widened(box, 0.1))
    : undefined
  const painting = paint(
    physics,
    tight.layers.map((layer) => framedLayer(layer, frame)),
    { box, fluid },
  )
  const { vertices, regions } = painting

  const media = regions.map((region) => mediumIn(physics, region))
  const cells = regions.map(({ filler }) => sizes.cellFor(sizes.wavenumberOf(filler), fineness))
  const longest = cells.map((cell, i) => (isOpaque(media[i]) ? sizes.cellFor(wavenumber, fineness) : cell))
  const shrink = SHRINK ** fineness
  const reach = 0.7 * shrink
  const flexure = new Flexure(physics, painting, media, wavenumber)
  let missesWave = false
  const edges = painting.edges.map((edge): PartitionEdge => {
    const { from, to, curve, left, right, walls } = edge
    const sides = [left, right].filter((region) => region !== UNGRIDDED)
    const bound = sizes.cellFor(Math.max(wavenumber, boundWavenumber(sizes, painting, edge, media)), fineness)
    const least = Math.min(sizes.cellFor(wavenumber, fineness), shrink / MOST_SURFACE_CELLS)
    missesWave ||= bound < least / 2
    const slender = physics.symmetry === 'plane' ? undefined : slenderLimit(edge, reach, tolerance)
    const bending = flexure.along(edge)
    const separates = walls.some(Boolean) || new Set(sides.map((region) => media[region].type)).size > 1
    return {
      from,
      to,
      curve,
      left,
      right,
      separates,
      longestAlong: (chord) =>
        Math.min(
          slender?.(chord) ?? Infinity,
          bending ? sizes.cellFor(Math.max(wavenumber, bending(chord)), fineness) : Infinity,
        ),
      longest: Math.min(Math.max(bound, least), ...sides.map((region) => cells[region])),
    }
  })
  pairTwins(physics, painting, edges)

  const cellSize = sizes.cellFor(wavenumber, fineness)
  const exponents = gradedExponents(physics, painting, {
    tolerance: tolerance / 30 ** fineness,
    degree,
    length: frame.length,
    cellSize,
    fieldScale: Math.min(1, 1 / wavenumber),
  })
  const layout = {
    frame,
    box,
    gap,
    regions,
    edges: painting.edges.map(({ left, right, walls, boxSide }) => ({ left, right, walls, boxSide })),
  }
  const refinementPoints = nearSources(physics, painting, layout, cellSize / reach)
  const lattice = regionLattice(
    { vertices, edges },
    { longest, exponents, wallTurn: 0.8 * shrink, reach, refinementPoints },
  )
  return {
    layout,
    lattice,
    missesWave,
    leastExponent: exponents.reduce((least: number, own) => Math.min(least, own ?? 1), 1),
  }
}

/** Shortens the cells along a body of revolution where it is slender. The inside of a pipe needs none of that. */
function slenderLimit(
  { left, right, boxSide }: PaintedEdge,
  reach: number,
  tolerance: number,
): PartitionEdge['longestAlong'] {
  if (boxSide !== undefined) return undefined
  return (chord) => {
    const outer = chord.end.x > chord.start.x ? left : right
    return outer === UNGRIDDED ? Infinity : slenderSize(chord, 3.5 * reach, 0.3 * Math.cbrt(tolerance))
  }
}

/** The wavenumber of a wave that is bound to an edge, in the frame, or 0 if there is none. */
function boundWavenumber(
  sizes: BoxSizes,
  { regions }: Painting,
  { left, right, walls }: PaintedEdge,
  media: Medium[],
): number {
  const { physics, wavenumber, tight } = sizes
  const onWalls = walls.map((wall) => {
    const beta = wall && betaOf(physics, wall, tight.frame.length)
    return beta ? surfaceWavenumber({ kind: 'robin', beta }, wavenumber) : 0
  })
  if (walls.some(Boolean) || left === UNGRIDDED || right === UNGRIDDED) return Math.max(...onWalls)
  const first = media[left]
  const second = media[right]
  if (first.type === 'fluid' && second.type === 'fluid') return plasmonWavenumber(first, second, wavenumber)
  return SCHOLTE * Math.max(...[left, right].map((region) => sizes.wavenumberOf(regions[region].filler)))
}

/** The two seams of a grating's cell are cut at the same heights, and their edges are made to run upward. */
function pairTwins(physics: Physics, painting: Painting, edges: PartitionEdge[]): void {
  const { vertices } = painting
  const [right, left] = [1, 3].map((boxSide) =>
    [...edges.keys()]
      .filter((i) => painting.edges[i].boxSide === boxSide && boxEndOf(physics, painting.edges[i]) === 'twin')
      .sort((i, j) => edges[i].curve.at(0.5).y - edges[j].curve.at(0.5).y),
  )
  if (right.length !== left.length) throw new Error("The two seams of the grating's cell do not match.")
  right.forEach((i, n) => {
    const j = left[n]
    for (const [own, twin] of [
      [i, j],
      [j, i],
    ]) {
      const edge = edges[own]
      const isUpward = vertices[edge.to].y > vertices[edge.from].y
      const [from, to] = isUpward ? [edge.from, edge.to] : [edge.to, edge.from]
      const sides = isUpward ? {} : { left: edge.right, right: edge.left }
      edges[own] = { ...edge, ...sides, from, to, curve: line(vertices[from], vertices[to]), twin }
    }
  })
}

/** A point source's wave is known, so it calls for small cells only on the edges near it where the grid takes it up. */
function nearSources(
  physics: Physics,
  painting: Painting,
  { frame, regions }: Layout,
  deepest: number,
): RefinementPoint[] {
  const { pointSources } = physics.excitation
  if (pointSources.length === 0) return []
  const knownOn = (region: number): number => (region === UNGRIDDED ? NO_FIELD : knownIn(physics, regions[region]))
  const loaded = painting.edges.filter(({ left, right, walls, boxSide }) => {
    const isInCut = [left, right].some((region) => regions[region]?.isBeyond)
    if (boxSide !== undefined) return false
    return walls.some(Boolean) ? isInCut || walls.some((wall) => wall?.owner) : knownOn(left) !== knownOn(right)
  })
  const features = loaded.flatMap(({ curve }) => gentleChords(curve).map((chord) => ({ chord, curvature: 0 })))
  return pointSources.flatMap((position) => {
    const source = intoFrame(frame, fromPair(position))
    const points = refinementPointsOn(
      features,
      { centre: vec(0, 0), angle: 0, length: 1 },
      [sourceFeature(source)],
      deepest,
    )
    if (points.every(({ depth }) => depth > ON_MOUTH)) return points
    const message = `the point source at ${formatPlace(fromPair(position))} lies on a wall of an obstacle, or in the mouth of a cut; move it a little into the fluid`
    throw new InputError([{ path: ['source'], message, place: position }])
  })
}
