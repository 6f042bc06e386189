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

export const tooClose = (place: Vec): GridFailure =>
  new GridFailure('parts of its wall lie too close together to be told apart', false, place)

/** The Delaunay triangulation of the vertices' hull, as far as it can be with the given edges in it. */
export function constrainedDelaunay(vertices: Vec[], edges: number[][]): Pick<Triangulation, 'corners' | 'twins'> {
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

export function triangulate(rim: Rim, inner: Vec[]): Triangulation {
  // With no circle, far corners keep the wall off the hull, where nearly collinear points make slivers.
  const frame = rim.angles.length > 0 ? [] : [0, 1, 2].map((i) => polar(4 * rim.radius, 2.1 * i))
  const vertices = verticesOf({ ...rim, inner: [...inner, ...frame] })
  const { corners, twins } = constrainedDelaunay(
    vertices,
    rim.wall.map((_, i) => [i, (i + 1) % rim.wall.length]),
  )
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
