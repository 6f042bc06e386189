import { vec, type Vec } from '@shared/geometry/vec'

/** Rows of nodes. Node (i, j) has its x at 2(j·columns + i) of `nodes`, and its y next. */
export interface Mesh {
  /** Distinct ones: in a closed mesh the last column's neighbour is the first. */
  columns: number
  rows: number
  isClosed: boolean
  nodes: Float64Array
}

export const emptyMesh = (columns: number, rows: number, isClosed: boolean): Mesh => ({
  columns,
  rows,
  isClosed,
  nodes: new Float64Array(2 * columns * rows),
})

export const cellsInRow = ({ columns, isClosed }: Pick<Mesh, 'columns' | 'isClosed'>): number =>
  isClosed ? columns : columns - 1

export const nodeAt = ({ nodes, columns }: Mesh, i: number, j: number): Vec =>
  vec(nodes[2 * (j * columns + i)], nodes[2 * (j * columns + i) + 1])

export function setNode({ nodes, columns }: Mesh, i: number, j: number, { x, y }: Vec): void {
  nodes[2 * (j * columns + i)] = x
  nodes[2 * (j * columns + i) + 1] = y
}

/** The distance between two nodes, given by their numbers. */
function edgeLength({ nodes }: Mesh, from: number, to: number): number {
  return Math.sqrt((nodes[2 * to] - nodes[2 * from]) ** 2 + (nodes[2 * to + 1] - nodes[2 * from + 1]) ** 2)
}

/** The cells that are not strictly convex and counter-clockwise, each by the number of its first node. */
export function foldedCells(mesh: Mesh): number[] {
  const { columns, rows, nodes } = mesh
  const turnsLeft = (a: number, b: number, c: number): boolean =>
    (nodes[b] - nodes[a]) * (nodes[c + 1] - nodes[b + 1]) > (nodes[b + 1] - nodes[a + 1]) * (nodes[c] - nodes[b])
  const folded: number[] = []
  for (let j = 0; j + 1 < rows; j++) {
    for (let i = 0; i < cellsInRow(mesh); i++) {
      const a = 2 * (j * columns + i)
      const b = 2 * (j * columns + ((i + 1) % columns))
      const c = b + 2 * columns
      const d = a + 2 * columns
      if (!(turnsLeft(a, b, c) && turnsLeft(b, c, d) && turnsLeft(c, d, a) && turnsLeft(d, a, b)))
        folded.push(j * columns + i)
    }
  }
  return folded
}

/** The lengths of a mesh's edges, or those wanted of them. */
export interface EdgeLengths {
  /** Of the edge from node (i, j) to (i + 1, j), at j·cellsInRow + i. */
  widths: Float64Array
  /** Of the edge from node (i, j) to (i, j + 1), at j·columns + i. */
  heights: Float64Array
}

/** The lengths that a mesh's edges have. */
export function lengthsOf(mesh: Mesh): EdgeLengths {
  const { columns, rows } = mesh
  const count = cellsInRow(mesh)
  const widths = new Float64Array(count * rows).map((_, at) => {
    const first = Math.floor(at / count) * columns
    return edgeLength(mesh, first + (at % count), first + (((at % count) + 1) % columns))
  })
  return { widths, heights: new Float64Array(columns * (rows - 1)).map((_, at) => edgeLength(mesh, at, at + columns)) }
}
