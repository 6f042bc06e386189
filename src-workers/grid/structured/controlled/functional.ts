import { cellsInRow, type EdgeLengths, type Mesh } from './mesh'

/** θ, the share of the term that evens out areas. A half gave smaller area jumps on the test sections than 0.15 or 0.3. */
const AREA_SHARE = 0.5
const SHAPE_SHARE = 1 - AREA_SHARE
/** δ, about 3°. With a knee of 45° the cells in narrow bays jumped twice as much in size. */
const SKEW_KNEE = 0.05

/** What a mesh should be like. */
export interface Aims extends EdgeLengths {
  /** The angle that the fluid fills at each node of row 0. The line that leaves the node should bisect it. */
  angles: number[]
  /** The weight of each row of cells. */
  weights: number[]
  /** κ of each row of cells, the weight of the term that sets lines at right angles. */
  orthogonality: number[]
}

/** χ(J), which is J when ε is 0 and J is positive, and is positive for every J otherwise. */
export function regularised(jacobian: number, epsilon: number): number {
  const root = Math.sqrt(jacobian * jacobian + epsilon * epsilon)
  return jacobian > 0 ? (jacobian + root) / 2 : (epsilon * epsilon) / (2 * (root - jacobian))
}

/**
 * Winslow's functional with spacing and orthogonality control. Let A and B be the two edges at a cell's corner, each over
 * the length wanted of it, and J = A × B. The functional is the sum over all corners of
 *
 *     [(1 − θ)(|A|² + |B|²) + θ(J² + 1)]/χ + 2κδ(sqrt(δ² + c²) − δ),   c = A·B/χ.
 *
 * c is the cotangent of the corner's angle. Its term is κc² up to the knee δ and linear beyond, so that a corner that
 * cannot be square does not distort its neighbours. With ε = 0 the sum is infinite for a folded mesh, so no step that
 * lowers it can fold one. With ε > 0 it is finite, and lowering ε untangles (Garanzha et al. 2021).
 */
export class Functional {
  epsilon = 0
  /** The least J that the last call of `value` met. */
  leastJacobian = 0
  /** Of the last cell given to `differentiate`, by the x and y of its nodes (i, j), (i + 1, j), (i, j + 1), (i + 1, j + 1). */
  readonly gradient = new Float64Array(8)
  readonly hessian = new Float64Array(64)

  /** The corner at hand: (Ax, Ay, Bx, By), where A = a·(edge along the row) and B = b·(edge outward) + s·(edge along). */
  private readonly z = new Float64Array(4)
  private a = 0
  private b = 0
  private s = 0
  private readonly vectors = new Float64Array(18)
  private readonly byA = new Float64Array(3)
  private readonly byB = new Float64Array(3)
  private readonly slots = new Int32Array(3)

  constructor(
    readonly mesh: Mesh,
    readonly aims: Aims,
  ) {}

  value(): number {
    const { mesh, aims, z, epsilon } = this
    const count = cellsInRow(mesh)
    let sum = 0
    let least = Infinity
    for (let j = 0; j + 1 < mesh.rows; j++) {
      const skewWeight = 2 * SKEW_KNEE * aims.orthogonality[j]
      for (let i = 0; i < count; i++) {
        for (let corner = 0; corner < 4; corner++) {
          this.load(i, j, corner)
          const jacobian = z[0] * z[3] - z[1] * z[2]
          const inverse = 1 / regularised(jacobian, epsilon)
          const squares = z[0] * z[0] + z[1] * z[1] + z[2] * z[2] + z[3] * z[3]
          const cotangent = (z[0] * z[2] + z[1] * z[3]) * inverse
          sum += aims.weights[j] * (SHAPE_SHARE * squares + AREA_SHARE * (jacobian * jacobian + 1)) * inverse
          sum += skewWeight * (Math.sqrt(SKEW_KNEE * SKEW_KNEE + cotangent * cotangent) - SKEW_KNEE)
          if (jacobian < least) least = jacobian
        }
      }
    }
    this.leastJacobian = Number.isNaN(sum) ? -Infinity : least
    return Number.isNaN(sum) ? Infinity : sum
  }

  /**
   * Sets one cell's gradient and Hessian. The first term is convex as a function of (A, B, J), so it keeps a positive
   * Hessian when the second derivatives of J and χ are dropped. The second is taken as a reweighted square of c.
   */
  differentiate(i: number, j: number): void {
    const { z, epsilon, gradient, hessian, vectors, byA, byB, slots } = this
    const weight = this.aims.weights[j]
    gradient.fill(0)
    hessian.fill(0)
    for (let corner = 0; corner < 4; corner++) {
      this.load(i, j, corner)
      const jacobian = z[0] * z[3] - z[1] * z[2]
      const inverse = 1 / regularised(jacobian, epsilon)
      // χ′/χ
      const rate = 1 / Math.sqrt(jacobian * jacobian + epsilon * epsilon)
      const squares = z[0] * z[0] + z[1] * z[1] + z[2] * z[2] + z[3] * z[3]
      const term = weight * (SHAPE_SHARE * squares + AREA_SHARE * (jacobian * jacobian + 1)) * inverse
      const cotangent = (z[0] * z[2] + z[1] * z[3]) * inverse
      const byLength = 2 * weight * SHAPE_SHARE * inverse
      const byArea = 2 * weight * AREA_SHARE * inverse
      const byJacobian = byArea * jacobian - term * rate
      const twiceByJacobian = byArea * (1 - 2 * jacobian * rate) + 2 * term * rate * rate
      const mixed = -byLength * rate
      const bySkew = (2 * this.aims.orthogonality[j] * SKEW_KNEE) / Math.sqrt(SKEW_KNEE ** 2 + cotangent ** 2)

      // The corner's three nodes: itself, its neighbour in the row, and its neighbour in the column.
      const along = corner & 1 ? 1 : -1
      const outward = corner & 2 ? 1 : -1
      slots[0] = 2 * corner
      slots[1] = 2 * (corner ^ 1)
      slots[2] = 2 * (corner ^ 2)
      byA[0] = along * this.a
      byA[1] = -byA[0]
      byB[1] = -along * this.s
      byB[2] = -outward * this.b
      byB[0] = -byB[1] - byB[2]
      // For each of their six coordinates, the derivatives of (|A|² + |B|²)/2, of J and of c.
      for (let n = 0; n < 3; n++) {
        for (let axis = 0; axis < 2; axis++) {
          const ofJacobian = (1 - 2 * axis) * (byA[n] * z[3 - axis] - byB[n] * z[1 - axis])
          const at = 6 * n + 3 * axis
          vectors[at] = byA[n] * z[axis] + byB[n] * z[2 + axis]
          vectors[at + 1] = ofJacobian
          vectors[at + 2] = (byA[n] * z[2 + axis] + byB[n] * z[axis]) * inverse - cotangent * rate * ofJacobian
        }
      }
      for (let p = 0; p < 6; p++) {
        const row = slots[p >> 1] + (p & 1)
        const ofLength = vectors[3 * p]
        const ofJacobian = vectors[3 * p + 1]
        const ofSkew = bySkew * vectors[3 * p + 2]
        gradient[row] += byLength * ofLength + byJacobian * ofJacobian + cotangent * ofSkew
        const withLength = mixed * ofJacobian
        const withJacobian = mixed * ofLength + twiceByJacobian * ofJacobian
        for (let n = 0; n < 3; n++) {
          const at = 8 * row + slots[n]
          const q = 6 * n
          hessian[at] += withLength * vectors[q] + withJacobian * vectors[q + 1] + ofSkew * vectors[q + 2]
          hessian[at + 1] += withLength * vectors[q + 3] + withJacobian * vectors[q + 4] + ofSkew * vectors[q + 5]
          hessian[at + (p & 1)] += byLength * (byA[p >> 1] * byA[n] + byB[p >> 1] * byB[n])
        }
      }
    }
  }

  /** Bit 0 of `corner` is set on the side of i + 1, and bit 1 on the side of j + 1. */
  private load(i: number, j: number, corner: number): void {
    const { mesh, aims, z } = this
    const { columns, nodes } = mesh
    const next = i + 1 === columns ? 0 : i + 1
    const column = corner & 1 ? next : i
    const row = j + (corner >> 1)
    const start = 2 * (row * columns + i)
    const end = 2 * (row * columns + next)
    const foot = 2 * (j * columns + column)
    const head = foot + 2 * columns
    const a = 1 / aims.widths[row * (mesh.isClosed ? columns : columns - 1) + i]
    let b = 1 / aims.heights[j * columns + column]
    let s = 0
    if (row === 0) {
      const half = aims.angles[column] / 2
      b /= Math.sin(half)
      s = (corner & 1 ? a : -a) / Math.tan(half)
    }
    const alongX = nodes[end] - nodes[start]
    const alongY = nodes[end + 1] - nodes[start + 1]
    z[0] = a * alongX
    z[1] = a * alongY
    z[2] = b * (nodes[head] - nodes[foot]) + s * alongX
    z[3] = b * (nodes[head + 1] - nodes[foot + 1]) + s * alongY
    this.a = a
    this.b = b
    this.s = s
  }
}
