import { cross, rotate, scale, add, lerp, type Vec } from '@shared/geometry/vec'
import { nodeAt, setNode, type Mesh } from './mesh'

/** The mirror symmetry of a domain, whose axis passes through the origin. */
export interface Symmetry {
  direction: Vec
  /** Whether column 0 is its own image, so that column i faces column count − i. Otherwise it faces the last one. */
  startsOnAxis: boolean
}

/** Averages a mesh with its mirror image, row 0 aside. Without this, rounding errors can grow in a narrow bay. */
export function symmetrise(mesh: Mesh, { direction, startsOnAxis }: Symmetry): void {
  const { columns, rows } = mesh
  const normal = rotate(direction, Math.PI / 2)
  const image = (node: Vec): Vec => add(node, scale(normal, -2 * cross(direction, node)))
  for (let i = 0; i < columns; i++) {
    const twin = startsOnAxis ? (columns - i) % columns : columns - 1 - i
    for (let j = 1; twin >= i && j < rows; j++) {
      const mean = lerp(nodeAt(mesh, i, j), image(nodeAt(mesh, twin, j)), 0.5)
      setNode(mesh, twin, j, image(mean))
      setNode(mesh, i, j, mean)
    }
  }
}
