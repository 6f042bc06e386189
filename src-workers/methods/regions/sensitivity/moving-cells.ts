import { boundsContain, boundsOf, diagonalOf, padded } from '@shared/geometry/bounds'
import type { Vec } from '@shared/geometry/vec'
import { SIDE_ENDS } from '@workers/grid/lattice/cell-map'
import { sideSlots } from '@workers/grid/lattice/patch-grid'
import { isOnCellSide, type CellLayer } from '@workers/grid/lattice/patches'
import { regionPatches } from '@workers/grid/regions/grid'
import { lobattoBasis } from '@workers/math/lagrange'
import type { BoxGrid } from '@workers/methods/regions/box-grid'
import { gradingOf } from '@workers/methods/regions/operator/media'
import { boxEndOf, type Physics } from '@workers/methods/regions/system'
import { BY_AREA, BY_SIDES, NodeForces, STILL } from './node-forces'

/** A cell's nodes cannot integrate the field of a point source that lies within this share of its size. */
const NEAR_SOURCE = 0.25

/**
 * The cells that touch a wall, which change their shape as it moves. Each follows its sides by transfinite interpolation,
 * as it was made, and every vertex that is on no edge stays.
 */
export class MovingCells {
  /** For each patch: see NodeForces. */
  readonly roles: Uint8Array
  private readonly patches: CellLayer[]

  /** `sources` are where either field is singular, in the frame. */
  constructor(
    private readonly boxGrid: BoxGrid,
    physics: Physics,
    sources: Vec[],
  ) {
    const { lattice, layout } = boxGrid.plan
    this.patches = regionPatches(lattice, boxGrid.grid.degree)
    const moves = new Set(
      lattice.maps.flatMap(({ vertices }) =>
        SIDE_ENDS.flatMap(([from, to]) => {
          const segment = lattice.segmentBetween(vertices[from], vertices[to])
          return segment && boxEndOf(physics, layout.edges[segment.edge]) !== 'open'
            ? [segment.first, segment.last]
            : []
        }),
      ),
    )
    // A graded material stays where it is, which the integral over the sides has without more terms.
    const isGraded = layout.regions.map(({ filler }) => Boolean(filler && gradingOf(physics, filler)))
    this.roles = Uint8Array.from(this.patches, ({ cell }) => {
      const { vertices, points } = lattice.maps[cell]
      if (!vertices.some((vertex) => moves.has(vertex))) return STILL
      const bounds = boundsOf(points)
      const near = padded(bounds, NEAR_SOURCE * diagonalOf(bounds))
      return isGraded[lattice.regions[cell]] || sources.some((source) => boundsContain(near, source))
        ? BY_SIDES
        : BY_AREA
    })
  }

  noForces(): NodeForces {
    return new NodeForces(this.roles, this.boxGrid.grid.nodes.length)
  }

  /** Hands the force on each node to the nodes on edges that it follows. This is the transpose of the interpolation. */
  ontoEdges(forces: NodeForces): NodeForces {
    const { grid, plan } = this.boxGrid
    const { lattice } = plan
    const { degree } = grid
    const count = degree + 1
    const { nodes } = lobattoBasis(degree)
    const onEdges = this.noForces()
    const vertexX = new Float64Array(lattice.vertices.length)
    const vertexY = new Float64Array(lattice.vertices.length)
    const slotOfVertex = new Map<number, number>()
    const shares = new Float64Array(4)
    let outermost = 0

    for (let patch = this.patches.length - 1; patch >= 0; patch--) {
      const layer = this.patches[patch]
      if (layer.to === 1) outermost = patch
      if (this.roles[patch] === STILL) continue
      const { vertices } = lattice.maps[layer.cell]
      const sides = SIDE_ENDS.map(([from, to], side) => {
        if (!lattice.segmentBetween(vertices[from], vertices[to])) return null
        const slots = sideSlots(side === 1 ? outermost : patch, side, degree)
        if (isOnCellSide(layer, side) && layer.to === 1) slotOfVertex.set(vertices[to], slots[degree])
        if (isOnCellSide(layer, side) && (layer.from === 0 || side === 1)) slotOfVertex.set(vertices[from], slots[0])
        return slots
      })
      for (let node = 0; node < count * count; node++) {
        const i = node % count
        const j = (node - i) / count
        const xi = (layer.from + nodes[i] * (layer.to - layer.from)) ** layer.power
        const eta = nodes[j]
        const x = forces.x[patch * count * count + node]
        const y = forces.y[patch * count * count + node]
        shares[0] = (1 - xi) * (1 - eta)
        shares[1] = xi * (1 - eta)
        shares[2] = xi * eta
        shares[3] = (1 - xi) * eta
        for (let side = 0; side < 4; side++) {
          const slot = sides[side]?.[side % 2 === 0 ? i : j]
          if (slot === undefined) continue
          const fade = side === 0 ? 1 - eta : side === 1 ? xi : side === 2 ? eta : 1 - xi
          const along = side % 2 === 0 ? xi : eta
          onEdges.x[slot] += fade * x
          onEdges.y[slot] += fade * y
          shares[SIDE_ENDS[side][0]] -= fade * (1 - along)
          shares[SIDE_ENDS[side][1]] -= fade * along
        }
        for (let corner = 0; corner < 4; corner++) {
          vertexX[vertices[corner]] += shares[corner] * x
          vertexY[vertices[corner]] += shares[corner] * y
        }
      }
    }
    for (const [vertex, slot] of slotOfVertex) {
      onEdges.x[slot] += vertexX[vertex]
      onEdges.y[slot] += vertexY[vertex]
    }
    return onEdges
  }
}
