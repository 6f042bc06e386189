import Constrainautor from '@kninnug/constrainautor'
import Delaunator from 'delaunator'
import type { Vec } from '@shared/geometry/vec'
import { GridFailure } from '@workers/grid/lattice/lattice'

/** Half-edge e belongs to triangle ⌊e/3⌋, which lies to its left. */
export const nextEdge = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1)
export const previousEdge = (edge: number): number => (edge % 3 === 0 ? edge + 2 : edge - 1)
export const firstEdge = (edge: number): number => edge - (edge % 3)

export const tooClose = (place: Vec): GridFailure =>
  new GridFailure('parts of its wall lie too close together to be told apart', false, place)

/** The Delaunay triangulation of the vertices' hull, as far as it can be with the given edges in it. */
export function constrainedDelaunay(vertices: Vec[], edges: number[][]): { corners: Uint32Array; twins: Int32Array } {
  // Delaunator winds counter-clockwise when y points down.
  const coordinates = new Float64Array(2 * vertices.length)
  vertices.forEach(({ x, y }, i) => {
    coordinates[2 * i] = x
    coordinates[2 * i + 1] = -y
  })
  const delaunay = new Delaunator(coordinates)
  const constraints = new Constrainautor(delaunay)
  for (const [from, to] of edges) {
    try {
      constraints.constrainOne(from, to)
    } catch {
      throw tooClose(vertices[from])
    }
  }
  return { corners: delaunay.triangles, twins: delaunay.halfedges }
}
