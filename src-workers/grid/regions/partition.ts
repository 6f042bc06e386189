import type { Piece } from '@shared/geometry/piece'
import type { Vec } from '@shared/geometry/vec'
import type { Spacing } from '@workers/grid/lattice/spacing'

/** The region of a side that gets no cells. */
export const UNGRIDDED = -1

/** A smooth curve between two vertices. It meets other edges only at its ends, which may be one vertex. */
export interface PartitionEdge {
  from: number
  to: number
  curve: Piece
  /** The regions on its two sides. They may be the same. */
  left: number
  right: number
  /** The cells on its two sides share no nodes. */
  separates: boolean
  /** The longest cell edge along it, where that is less than its regions allow. */
  longest?: number
  /** A further limit on a part of it. */
  longestAlong?: Spacing['alongWall']
  /** A straight edge that is this one shifted, and runs the same way. Each names the other, and both are cut alike. */
  twin?: number
}

/** A bounded part of the plane, about 2 across, cut into labelled regions. A region need not be connected. */
export interface Partition {
  vertices: Vec[]
  edges: PartitionEdge[]
}

/** How fine the cells of a partition must be. */
export interface PartitionSpacing extends Pick<Spacing, 'wallTurn' | 'reach' | 'refinementPoints'> {
  /** The longest cell edge in each region. */
  longest: number[]
  /** At each vertex, the least λ for which the field goes as r^λ, if cells must fan out from it; else null. */
  exponents: (number | null)[]
}

/** A patch's side that lies on an edge of the partition. */
export interface EdgeSide {
  edge: number
  patch: number
  /** Whether the patch lies to the left of the edge. */
  isLeft: boolean
  /** Where its degree + 1 nodes stand in the grid's `nodes`, in the order of the edge's direction. */
  slots: number[]
  /** The index of the side that faces it across the edge, or at the same place on the twin edge; −1 if none does. */
  facing: number
}

/** Gauss-Lobatto nodes on every patch of a partition's lattice. Plain data, so that it can be sent to a worker. */
export interface RegionGrid {
  degree: number
  /** The region of each patch. */
  regionOf: Int32Array
  nodeCount: number
  /**
   * For each patch, (degree + 1)² node numbers with s running fastest. Patches share a node only through sides that they
   * have in common and that no edge separates, so regions that touch at a point share none. Twin edges share none.
   */
  nodes: Int32Array
  /** The position and its derivatives in the patch's own coordinates, at each entry of `nodes`. See MAP_STRIDE. */
  map: Float64Array
  sides: EdgeSide[]
}

/** A point's patch, and its coordinates there, from 0 to 1. */
export interface PatchPoint {
  patch: number
  s: number
  t: number
}
