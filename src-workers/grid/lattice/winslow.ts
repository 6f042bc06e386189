import { signedArea } from '@shared/geometry/polygon'
import { subtract, vec, type Vec } from '@shared/geometry/vec'
import { minimise } from '@workers/math/lbfgs'
import type { CurveBetween } from './cell-map'
import { curvesOf, verticesOf, type Lattice } from './lattice'

/** The lengths wanted of a cell's first and second edges. Three-sided cells aim to be equilateral. */
export type CellTarget = [number, number]

/** One corner of one cell. Its edges A and B, once scaled by the target, should be orthonormal. */
interface Corner {
  vertex: number
  next: number
  previous: number
  /** What turns each chord into the tangent of its curved edge. */
  bendA: Vec
  bendB: Vec
  scaleA: number
  scaleB: number
  shear: number
}

/** Cells whose vertices are numbered: those that stay, those that slide on a circle about the origin, and the free. */
export interface MovableCells {
  vertices: Vec[]
  cells: number[][]
  curveBetween: CurveBetween
  fixedCount: number
  radius: number
  angles: number[]
}

const UNTANGLING_ROUNDS = 12
const NO_BEND = vec(0, 0)

/**
 * Winslow's grid in variational form, with spacing control. Moves the inner vertices, and slides those on the circle,
 * to minimise the sum over cell corners of [(1 − θ)(|A|² + |B|²) + θ(J² + 1)]/χ, where J = A × B.
 * The first term is Winslow's functional and the second evens out areas. χ = (J + sqrt(J² + ε²))/2 stands for J while
 * cells are folded, and ε is lowered until none is (Garanzha et al. 2021). Returns null if folds remain.
 */
export function relaxCells(
  movable: MovableCells,
  targets: CellTarget[],
  areaWeight: number,
): Pick<Lattice, 'angles' | 'inner'> | null {
  const { vertices: start, fixedCount, angles, radius } = movable
  const corners = movable.cells.flatMap((cell, i) => cornersOf(movable, cell, targets[i]))
  const firstInner = fixedCount + angles.length

  // Each vertex moves in units of its own cells' size, which keeps a graded lattice well conditioned.
  const stride = new Float64Array(start.length).fill(Infinity)
  for (const { vertex, scaleA, scaleB } of corners) stride[vertex] = Math.min(stride[vertex], 1 / scaleA, 1 / scaleB)
  const position = Float64Array.from(start.flatMap(({ x, y }) => [x, y]))
  const force = new Float64Array(position.length)
  const moves = new Float64Array(position.length)
  const angleAt = (z: Float64Array, v: number): number => angles[v - fixedCount] + (z[2 * v] * stride[v]) / radius

  let leastJacobian = 0
  let epsilon = 1
  function objective(z: Float64Array, gradient: Float64Array): number {
    for (let v = fixedCount; v < start.length; v++) {
      position[2 * v] = v < firstInner ? radius * Math.cos(angleAt(z, v)) : start[v].x + stride[v] * z[2 * v]
      position[2 * v + 1] = v < firstInner ? radius * Math.sin(angleAt(z, v)) : start[v].y + stride[v] * z[2 * v + 1]
    }
    const sums = functional(corners, position, force, areaWeight, epsilon)
    leastJacobian = sums.leastJacobian
    for (let v = fixedCount; v < firstInner; v++) {
      gradient[2 * v] = (stride[v] * (force[2 * v + 1] * position[2 * v] - force[2 * v] * position[2 * v + 1])) / radius
    }
    for (let i = 2 * firstInner; i < z.length; i++) gradient[i] = stride[i >> 1] * force[i]
    return sums.value
  }

  const scratch = new Float64Array(moves.length)
  objective(moves, scratch)
  if (leastJacobian > 0) epsilon = leastJacobian / 10
  for (let round = 0; round < UNTANGLING_ROUNDS; round++) {
    minimise(objective, moves, 60, 3e-4)
    objective(moves, scratch)
    if (leastJacobian > 3 * epsilon) {
      return {
        angles: angles.map((_, i) => angleAt(moves, fixedCount + i)),
        inner: start
          .slice(firstInner)
          .map((_, i) => vec(position[2 * (firstInner + i)], position[2 * (firstInner + i) + 1])),
      }
    }
    epsilon = leastJacobian > 0 ? Math.min(epsilon / 2, leastJacobian / 5) : epsilon / 2.5
  }
  return null
}

export function relaxLattice(lattice: Lattice, targets: CellTarget[], areaWeight: number): Lattice | null {
  const fixedCount = lattice.wall.length
  const movable = { ...lattice, vertices: verticesOf(lattice), curveBetween: curvesOf(lattice), fixedCount }
  const relaxed = relaxCells(movable, targets, areaWeight)
  return relaxed && { ...lattice, ...relaxed }
}

/** The square, or the equilateral triangle, with a cell's area. */
export function regularTarget(cell: number[], vertices: Vec[]): CellTarget {
  const area = Math.abs(signedArea(cell.map((vertex) => vertices[vertex])))
  const side = Math.sqrt(cell.length === 4 ? area : (4 * area) / Math.sqrt(3))
  return [side, side]
}

function cornersOf(
  { vertices, curveBetween, fixedCount }: MovableCells,
  cell: number[],
  [first, second]: CellTarget,
): Corner[] {
  const bend = (from: number, to: number): Vec => {
    const curve = Math.max(from, to) < fixedCount && curveBetween(from, to)
    return curve ? subtract(curve.tangent(0), subtract(vertices[to], vertices[from])) : NO_BEND
  }
  return cell.flatMap((vertex, i) => {
    const next = cell[(i + 1) % cell.length]
    const previous = cell[(i + cell.length - 1) % cell.length]
    if (Math.max(vertex, next, previous) < fixedCount) return []
    const [lengthA, lengthB] = i % 2 === 0 ? [first, second] : [second, first]
    const [scaleB, shear] =
      cell.length === 4 ? [1 / lengthB, 0] : [2 / (Math.sqrt(3) * lengthB), -1 / (Math.sqrt(3) * lengthA)]
    return {
      vertex,
      next,
      previous,
      bendA: bend(vertex, next),
      bendB: bend(vertex, previous),
      scaleA: 1 / lengthA,
      scaleB,
      shear,
    }
  })
}

/** The functional's value, with its gradient written to `force`. */
function functional(
  corners: Corner[],
  position: Float64Array,
  force: Float64Array,
  theta: number,
  epsilon: number,
): { value: number; leastJacobian: number } {
  force.fill(0)
  let value = 0
  let leastJacobian = Infinity
  for (let i = 0; i < corners.length; i++) {
    const { vertex, next, previous, bendA, bendB, scaleA, scaleB, shear } = corners[i]
    const edgeX = position[2 * next] - position[2 * vertex] + bendA.x
    const edgeY = position[2 * next + 1] - position[2 * vertex + 1] + bendA.y
    const ax = scaleA * edgeX
    const ay = scaleA * edgeY
    const bx = scaleB * (position[2 * previous] - position[2 * vertex] + bendB.x) + shear * edgeX
    const by = scaleB * (position[2 * previous + 1] - position[2 * vertex + 1] + bendB.y) + shear * edgeY
    const jacobian = ax * by - ay * bx
    const root = Math.sqrt(jacobian * jacobian + epsilon * epsilon)
    const chi = jacobian > 0 ? (jacobian + root) / 2 : (epsilon * epsilon) / (2 * (root - jacobian))
    const term = ((1 - theta) * (ax * ax + ay * ay + bx * bx + by * by) + theta * (jacobian * jacobian + 1)) / chi
    value += term
    if (jacobian < leastJacobian) leastJacobian = jacobian

    const byLength = (2 * (1 - theta)) / chi
    const byJacobian = (2 * theta * jacobian) / chi - term / root
    const dbx = byLength * bx - byJacobian * ay
    const dby = byLength * by + byJacobian * ax
    const nextX = scaleA * (byLength * ax + byJacobian * by) + shear * dbx
    const nextY = scaleA * (byLength * ay - byJacobian * bx) + shear * dby
    force[2 * next] += nextX
    force[2 * next + 1] += nextY
    force[2 * previous] += scaleB * dbx
    force[2 * previous + 1] += scaleB * dby
    force[2 * vertex] -= nextX + scaleB * dbx
    force[2 * vertex + 1] -= nextY + scaleB * dby
  }
  return { value, leastJacobian }
}
