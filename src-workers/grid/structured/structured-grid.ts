import type { CentralGridChoice } from '@shared/document/schema'

export interface GridCounts {
  /** Distinct ones: the seam is not repeated. */
  rays: number
  /** With the wall and the circle. */
  rings: number
}

export interface GridSpecification<Generator = CentralGridChoice> extends GridCounts {
  generator: Generator
  radius: number
}

/** Node i of ring j is number j·rays + i. ξ = i runs counter-clockwise and η = j outward. Plain data. */
export interface StructuredGrid<Generator = CentralGridChoice> extends GridSpecification<Generator> {
  /** The angle of the circle's first node; the others follow at equal steps, except in a controlled grid. */
  start: number
  x: Float64Array
  y: Float64Array
}

export interface GeneratedGrid extends StructuredGrid {
  /** The largest correction of a node at each iteration. */
  history: number[]
  converged: boolean
}
