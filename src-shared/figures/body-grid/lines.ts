import type { ProjectedGrid } from './projection'

/** `spacing` is the distance to the next line of the same family, and `line` is the line's row or column. */
export type EdgeVisitor = (u0: number, v0: number, u1: number, v1: number, spacing: number, line: number) => void

/** Visits the visible part of each edge that is not on the wall, line by line. A seam or a cut is visited once. */
export function visitEdges({ grid, width, height, u, v, beyond }: ProjectedGrid, visit: EdgeVisitor): void {
  const { topology, columns, rows, wake } = grid

  /** From node a to node b, whose neighbours on the next line are `aside` nodes on. */
  function visitEdge(a: number, b: number, aside: number, line: number): void {
    if (beyond[a] & beyond[b]) return
    const du = u[b] - u[a]
    const dv = v[b] - v[a]
    const asideU = (u[a + aside] - u[a] + (u[b + aside] - u[b])) / 2
    const asideV = (v[a + aside] - v[a] + (v[b + aside] - v[b])) / 2
    const spacing = Math.abs(du * asideV - dv * asideU) / Math.sqrt(du * du + dv * dv) || 0
    if ((beyond[a] | beyond[b]) === 0) return visit(u[a], v[a], u[b], v[b], spacing, line)
    // Liang and Barsky's clipping: the shares of the edge at which it enters and leaves the picture.
    const enters = Math.max(0, entryAt(u[a], du, width), entryAt(v[a], dv, height))
    const leaves = 1 - Math.max(0, entryAt(u[b], -du, width), entryAt(v[b], -dv, height))
    if (enters >= leaves) return
    visit(u[a] + enters * du, v[a] + enters * dv, u[a] + leaves * du, v[a] + leaves * dv, spacing, line)
  }

  for (let j = 0; j < rows; j++) {
    const aside = j < rows - 1 ? columns : -columns
    const end = j * columns + (j === 0 ? wake : columns - 1)
    for (let node = j * columns; node < end; node++) visitEdge(node, node + 1, aside, j)
  }
  for (let i = 0; i < (topology === 'o' ? columns - 1 : columns); i++) {
    const aside = i < columns - 1 ? 1 : -1
    for (let node = i; node < (rows - 1) * columns; node += columns) visitEdge(node, node + columns, aside, i)
  }
}

/** The share of a step from `start` at which it comes between 0 and `size`. */
function entryAt(start: number, step: number, size: number): number {
  return start < 0 ? -start / step : start > size ? (size - start) / step : 0
}

/**
 * The share of each pixel that the lines cover, row by row. Lines closer than `leastSpacing` are lightened in
 * proportion, so a boundary layer shows as an even tone through which a map can be read, and not as a blot.
 */
export function lineCoverage(projected: ProjectedGrid, leastSpacing: number): Float32Array {
  const { width, height } = projected
  const coverage = new Float32Array(width * height)

  visitEdges(projected, (u0, v0, u1, v1, spacing) => {
    // Steps a pixel at a time along the longer axis p, and shares each step between the two nearest pixels along q.
    const isSteep = Math.abs(v1 - v0) > Math.abs(u1 - u0)
    const start = isSteep ? v0 : u0
    const end = isSteep ? v1 : u1
    if (start === end) return
    const slope = (isSteep ? u1 - u0 : v1 - v0) / (end - start)
    const offset = (isSteep ? u0 : v0) - slope * start + 0.5
    const density = (spacing < leastSpacing ? spacing / leastSpacing : 1) * Math.sqrt(1 + slope * slope)
    const pStride = isSteep ? width : 1
    const qStride = isSteep ? 1 : width
    const pCount = isSteep ? height : width
    const qCount = isSteep ? width : height
    const low = start < end ? start : end
    const high = start < end ? end : start
    for (let p = low > 0 ? low | 0 : 0; p < high && p < pCount; p++) {
      const from = p > low ? p : low
      const to = p + 1 < high ? p + 1 : high
      const q = offset + (slope * (from + to)) / 2
      const next = q | 0
      const amount = density * (to - from)
      const pixel = p * pStride + next * qStride
      if (next < qCount) coverage[pixel] += amount * (q - next)
      if (next > 0) coverage[pixel - qStride] += amount * (1 - q + next)
    }
  })
  return coverage
}
