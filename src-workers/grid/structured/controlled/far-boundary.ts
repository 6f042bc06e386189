import { polar, vec, type Vec } from '@shared/geometry/vec'
import { nodeAt, setNode, type Mesh } from './mesh'
import { symmetrise, type Symmetry } from './symmetry'

/**
 * The far field, along which nodes slide. An O-grid's is a circle about the origin. A C-grid's is the half of that circle
 * toward −x, two lines along x from its ends, and the outflow across them at x = radius.
 */
export class FarBoundary {
  constructor(
    private readonly radius: number,
    private readonly isClosed: boolean,
    private readonly symmetry: Symmetry | null = null,
  ) {}

  /** The point a share of the way along the last row, clockwise: from +x on a circle, from the lower outflow corner on a C. */
  pointAt(share: number): Vec {
    const { radius } = this
    if (this.isClosed) return polar(radius, -2 * Math.PI * share)
    const angle = (share - 0.5) * (Math.PI + 2)
    const beyond = Math.abs(angle) - Math.PI / 2
    return beyond > 0 ? vec(radius * beyond, radius * Math.sign(angle)) : polar(radius, Math.PI - angle)
  }

  /** Nodes that never move: row 0, and the corners of the outflow. */
  isFixed({ columns, rows }: Mesh, i: number, j: number): boolean {
    return j === 0 || (!this.isClosed && j === rows - 1 && (i === 0 || i === columns - 1))
  }

  /** The unit normal at a node that slides; null at any other. */
  normalAt(mesh: Mesh, i: number, j: number): Vec | null {
    if (!this.isClosed && (i === 0 || i === mesh.columns - 1)) return vec(1, 0)
    if (j < mesh.rows - 1) return null
    const { x, y } = nodeAt(mesh, i, j)
    const across = this.isClosed ? x : Math.min(x, 0)
    const length = Math.hypot(across, y)
    return vec(across / length, y / length)
  }

  /** Puts the sliding nodes back on the boundary, after making the mesh symmetric if it should be. */
  project(mesh: Mesh): void {
    const { columns, rows, nodes } = mesh
    const { radius, isClosed, symmetry } = this
    if (symmetry) symmetrise(mesh, symmetry)
    for (let i = 0; i < columns; i++) {
      const { x, y } = nodeAt(mesh, i, rows - 1)
      const factor = radius / Math.hypot(x, y)
      setNode(mesh, i, rows - 1, isClosed || x < 0 ? vec(factor * x, factor * y) : vec(x, radius * Math.sign(y)))
    }
    for (let j = 1; !isClosed && j < rows; j++) nodes[2 * j * columns] = nodes[2 * ((j + 1) * columns - 1)] = radius
  }
}
