import Constrainautor from '@kninnug/constrainautor'
import Delaunator from 'delaunator'
import { polar, type Vec } from '@shared/geometry/vec'
import { GridFailure, rimEdge, verticesOf, type Rim } from '@workers/grid/lattice/lattice'

/**
 * A constrained Delaunay triangulation of the fluid. Half-edge e belongs to triangle ⌊e/3⌋ and leaves vertex
 * `corners[e]` with the triangle to its left.
 */
export interface Triangulation {
  vertices: Vec[]
  corners: Uint32Array
  /** The half-edge that runs the other way, or −1 on the wall and the circle. */
  twins: Int32Array
  /** The triangles in the fluid, each by its first half-edge. */
  fluid: number[]
}

export const nextEdge = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1)
export const previousEdge = (edge: number): number => (edge % 3 === 0 ? edge + 2 : edge - 1)
export const firstEdge = (edge: number): number => edge - (edge % 3)

export function triangulate(rim: Rim, inner: Vec[]): Triangulation {
  // With no circle, far corners keep the wall off the hull, where nearly collinear points make slivers.
  const frame = rim.angles.length > 0 ? [] : [0, 1, 2].map((i) => polar(4 * rim.radius, 2.1 * i))
  const vertices = verticesOf({ ...rim, inner: [...inner, ...frame] })
  // Delaunator winds counter-clockwise when y points down.
  const coordinates = new Float64Array(2 * vertices.length)
  vertices.forEach(({ x, y }, i) => {
    coordinates[2 * i] = x
    coordinates[2 * i + 1] = -y
  })
  const delaunay = new Delaunator(coordinates)
  try {
    new Constrainautor(delaunay).constrainAll(rim.wall.map((_, i): [number, number] => [i, (i + 1) % rim.wall.length]))
  } catch {
    throw new GridFailure('parts of its wall lie too close together to be told apart')
  }

  const { triangles: corners, halfedges: twins } = delaunay
  const fluid: number[] = []
  const isReached = new Uint8Array(corners.length)
  function reach(edge: number): void {
    const triangle = firstEdge(edge)
    if (edge < 0 || isReached[triangle]) return
    isReached[triangle] = 1
    fluid.push(triangle)
  }
  for (let edge = 0; edge < corners.length; edge++) {
    if (!rimEdge(rim, corners[edge], corners[nextEdge(edge)])) continue
    twins[edge] = -1
    reach(edge)
  }
  for (const triangle of fluid) for (let edge = triangle; edge < triangle + 3; edge++) reach(twins[edge])
  return { vertices, corners, twins, fluid }
}
