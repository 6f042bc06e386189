import { SIDE_ENDS, type CellMap } from './cell-map'
import type { FittedLattice } from './fit'
import { rimEdge, type RimEdge } from './lattice'
import { radialPower } from './wall/joints'

/**
 * A cell, or one layer of a cell in a corner's fan. The patch's own coordinate s, from 0 to 1, reaches the cell's
 * ξ = (from + s (to − from))^power.
 */
export interface CellLayer {
  cell: number
  from: number
  to: number
  power: number
  /** As in CellMap; the cuts between layers add vertices to the lattice's. */
  vertices: number[]
}

export interface Patch extends CellLayer {
  /** Within a penetrable body. */
  inside: boolean
  /** For each side, where it lies on the wall or the circle, and whether it runs counter-clockwise there. */
  rim: (RimSide | null)[]
}

/** How the cells at a graded corner shrink toward it: r = s^power, in layers with so many cuts between them. */
export interface Fan {
  power: number
  cuts: number
}

export interface RimSide extends RimEdge {
  forward: boolean
}

/** Each layer of a fan reaches this share of the next one's radius. */
const LAYER_RATIO = 0.22

/** For a field that goes as r^exponent. Strong singularities and high degrees need more layers. */
export function fanFor(exponent: number, degree: number): Fan {
  const power = radialPower(exponent)
  return { power, cuts: Math.max(1, Math.floor((degree + 2 * power - 4) / 5)) }
}

/** The layers of each cell are consecutive, from the corner outward. Their cuts are numbered from `firstCut`. */
export function layersOf(maps: CellMap[], firstCut: number, fanAt: (vertex: number) => Fan | null): CellLayer[] {
  const spokes = new Map<number, number>()
  let vertexCount = firstCut
  return maps.flatMap(({ vertices }, cell) => {
    const [corner, first, second] = vertices
    const fan = fanAt(corner)
    if (!fan) return { cell, from: 0, to: 1, power: 1, vertices }

    const { power, cuts } = fan
    const level = (layer: number): number => (layer === 0 ? 0 : LAYER_RATIO ** ((cuts + 1 - layer) / power))
    function along(outer: number, layer: number): number {
      if (layer === 0 || layer > cuts) return layer === 0 ? corner : outer
      const spoke = corner * firstCut + outer
      const innermost = spokes.get(spoke) ?? (vertexCount += cuts) - cuts
      spokes.set(spoke, innermost)
      return innermost + layer - 1
    }
    return Array.from({ length: cuts + 1 }, (_, layer) => ({
      cell,
      from: level(layer),
      to: level(layer + 1),
      power,
      vertices: [along(first, layer), along(first, layer + 1), along(second, layer + 1), along(second, layer)],
    }))
  })
}

/** Whether a side of a layer is part of the same side of its cell, and not a cut or a collapsed side. */
export function isOnCellSide({ to, from, vertices }: CellLayer, side: number): boolean {
  return side === 1 ? to === 1 : side !== 3 || (from === 0 && vertices[0] !== vertices[3])
}

export function patchesOf(lattice: FittedLattice, degree: number): Patch[] {
  function fanAt(vertex: number): Fan | null {
    const joint = lattice.wall[vertex]?.joint
    return joint?.graded ? fanFor(Math.PI / joint.opening, degree) : null
  }
  const firstCut = lattice.wall.length + lattice.angles.length + lattice.inner.length
  return layersOf(lattice.maps, firstCut, fanAt).map((layer) => {
    const { vertices } = lattice.maps[layer.cell]
    const rim = SIDE_ENDS.map(([from, to], side): RimSide | null => {
      // Sides 0 and 1 run counter-clockwise around the cell, which is the circle's way and against the wall's.
      const [a, b] = side < 2 ? [from, to] : [to, from]
      const edge = isOnCellSide(layer, side) ? rimEdge(lattice, vertices[a], vertices[b]) : null
      return edge && { ...edge, forward: side < 2 === (edge.on === 'circle') }
    })
    return { ...layer, inside: layer.cell >= (lattice.firstInside ?? Infinity), rim }
  })
}
