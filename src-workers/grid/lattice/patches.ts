import { SIDE_ENDS } from './cell-map'
import type { FittedLattice } from './fit'
import { rimEdge, type RimEdge } from './lattice'
import { radialPower } from './wall/joints'

/**
 * A cell, or one layer of a cell in a corner's fan. The patch's own coordinate s, from 0 to 1, reaches the cell's
 * ξ = (from + s (to − from))^power.
 */
export interface Patch {
  cell: number
  /** Within a penetrable body. */
  inside: boolean
  from: number
  to: number
  power: number
  /** As in CellMap; the cuts between layers add vertices to the lattice's. */
  vertices: number[]
  /** For each side, where it lies on the wall or the circle, and whether it runs counter-clockwise there. */
  rim: (RimSide | null)[]
}

export interface RimSide extends RimEdge {
  forward: boolean
}

/** Each layer of a fan reaches this share of the next one's radius. */
const LAYER_RATIO = 0.22

/** Strong singularities and high degrees need more layers. */
function cutsFor(power: number, degree: number): number {
  return Math.max(1, Math.floor((degree + 2 * power - 4) / 5))
}

/** The patches of each cell are consecutive, from the corner outward. */
export function patchesOf(lattice: FittedLattice, degree: number): Patch[] {
  const firstCut = lattice.wall.length + lattice.angles.length + lattice.inner.length
  const cutVertices = new Map<string, number>()
  function cutVertex(corner: number, outer: number, cut: number): number {
    const key = `${corner} ${outer} ${cut}`
    const vertex = cutVertices.get(key) ?? firstCut + cutVertices.size
    cutVertices.set(key, vertex)
    return vertex
  }

  return lattice.maps.flatMap(({ vertices }, cell) => {
    const rim = SIDE_ENDS.map(([from, to], side): RimSide | null => {
      // Sides 0 and 1 run counter-clockwise around the cell, which is the circle's way and against the wall's.
      const [a, b] = side < 2 ? [from, to] : [to, from]
      const edge = rimEdge(lattice, vertices[a], vertices[b])
      return edge && { ...edge, forward: side < 2 === (edge.on === 'circle') }
    })
    const inside = cell >= (lattice.firstInside ?? Infinity)
    const [corner, first, second] = vertices
    const joint = lattice.wall[corner]?.joint
    if (!joint?.graded) return { cell, inside, from: 0, to: 1, power: 1, vertices, rim }

    const power = radialPower(joint)
    const cuts = cutsFor(power, degree)
    const level = (layer: number): number => (layer === 0 ? 0 : LAYER_RATIO ** ((cuts + 1 - layer) / power))
    const along = (outer: number, layer: number): number =>
      layer === 0 ? corner : layer > cuts ? outer : cutVertex(corner, outer, layer)
    return Array.from({ length: cuts + 1 }, (_, layer) => ({
      cell,
      inside,
      from: level(layer),
      to: level(layer + 1),
      power,
      vertices: [along(first, layer), along(first, layer + 1), along(second, layer + 1), along(second, layer)],
      rim: [rim[0], layer === cuts ? rim[1] : null, rim[2], null],
    }))
  })
}
