import { chebyshevBasis } from '@workers/math/chebyshev'
import { complexVector, type ComplexVector } from '@workers/math/complex'

/** A field that costs much for each point, and is asked for many at once. */
export type PointsField = (x: Float64Array, y: Float64Array) => ComplexVector

/** A rectangle in a chart's coordinates (u, v): its middle and its half widths. */
export interface Cell {
  u: number
  v: number
  halfU: number
  halfV: number
}

/** Coordinates in which a field is smooth, once it is divided by a known carrier wave. */
export interface Chart {
  /** Of each point; u is NaN where the chart does not reach. */
  u: Float64Array
  v: Float64Array
  /** Writes the x and y of the grid us × vs from index `at` on, with v running fastest. */
  placeGrid(us: Float64Array, vs: Float64Array, x: Float64Array, y: Float64Array, at: number): void
  /** How many Chebyshev points the cell needs along u and along v. */
  pointsFor(cell: Cell): [number, number]
  /** Multiplies entry i by the carrier at (x, y) to the power ±1. */
  modulate?(field: ComplexVector, i: number, x: number, y: number, power: number): void
}

/** Wider cells need fewer nodes in all, but cost each point more. On maps of 200,000 points 12 beat 10 and 16. */
export const MOST_POINTS = 12
/** No cell has fewer nodes than about this. */
const FEWEST_NODES = 25

interface FilledCell extends Cell {
  /** Its points are order[from..to). */
  from: number
  to: number
  countU: number
  countV: number
}

/**
 * The field at the points. Wherever a cell of the chart holds `gain` times more points than it needs nodes, the field is found
 * at the nodes and interpolated; elsewhere it is found at the points themselves.
 */
export function interpolateInCells(
  chart: Chart,
  gain: number,
  field: PointsField,
  x: Float64Array,
  y: Float64Array,
): ComplexVector {
  const { order, cells, loose } = divide(chart, gain)
  if (cells.length === 0) return field(x, y)

  const total = cells.reduce((sum, { countU, countV }) => sum + countU * countV, loose.length)
  const askedX = new Float64Array(total)
  const askedY = new Float64Array(total)
  for (let i = 0; i < loose.length; i++) {
    askedX[i] = x[loose[i]]
    askedY[i] = y[loose[i]]
  }
  let at = loose.length
  for (const { u, v, halfU, halfV, countU, countV } of cells) {
    const us = chebyshevBasis(countU).nodes.map((node) => u + halfU * node)
    const vs = chebyshevBasis(countV).nodes.map((node) => v + halfV * node)
    chart.placeGrid(us, vs, askedX, askedY, at)
    at += countU * countV
  }

  const found = field(askedX, askedY)
  const result = complexVector(x.length)
  for (let i = 0; i < loose.length; i++) {
    result.re[loose[i]] = found.re[i]
    result.im[loose[i]] = found.im[i]
  }
  for (let i = loose.length; i < total; i++) chart.modulate?.(found, i, askedX[i], askedY[i], -1)
  at = loose.length
  for (const cell of cells) {
    interpolate(chart, cell, order, found, at, result)
    for (let i = cell.from; i < cell.to; i++) chart.modulate?.(result, order[i], x[order[i]], y[order[i]], 1)
    at += cell.countU * cell.countV
  }
  return result
}

/** Halves the points' bounding cell until each part is small enough to interpolate, or too empty to be worth it. */
function divide(chart: Chart, gain: number): { order: Int32Array; cells: FilledCell[]; loose: Int32Array } {
  const { u, v } = chart
  const order = new Int32Array(u.length)
  const loose = new Int32Array(u.length)
  const cells: FilledCell[] = []
  let looseCount = 0
  let charted = 0
  for (let i = 0; i < u.length; i++) {
    if (Number.isNaN(u[i])) loose[looseCount++] = i
    else order[charted++] = i
  }

  function leaveLoose(from: number, to: number): void {
    for (let i = from; i < to; i++) loose[looseCount++] = order[i]
  }

  function visit(from: number, to: number): void {
    if (to - from < gain * FEWEST_NODES) return leaveLoose(from, to)
    const cell = boundingCell(chart, order, from, to)
    const needed = chart.pointsFor(cell)
    const countU = Math.ceil(needed[0])
    const countV = Math.ceil(needed[1])
    if (Math.max(countU, countV) <= MOST_POINTS) {
      if (to - from < gain * countU * countV) return leaveLoose(from, to)
      cells.push({ ...cell, from, to, countU, countV })
      return
    }
    const middle = countU > countV ? partition(order, from, to, u, cell.u) : partition(order, from, to, v, cell.v)
    if (middle === from || middle === to) return leaveLoose(from, to)
    visit(from, middle)
    visit(middle, to)
  }

  visit(0, charted)
  return { order, cells, loose: loose.subarray(0, looseCount) }
}

function boundingCell({ u, v }: Chart, order: Int32Array, from: number, to: number): Cell {
  let lowU = Infinity
  let lowV = Infinity
  let highU = -Infinity
  let highV = -Infinity
  for (let i = from; i < to; i++) {
    const atU = u[order[i]]
    const atV = v[order[i]]
    if (atU < lowU) lowU = atU
    if (atU > highU) highU = atU
    if (atV < lowV) lowV = atV
    if (atV > highV) highV = atV
  }
  // A row of points has no width, but is divided by it.
  const halfU = Math.max((highU - lowU) / 2, 1e-100)
  const halfV = Math.max((highV - lowV) / 2, 1e-100)
  return { u: (lowU + highU) / 2, v: (lowV + highV) / 2, halfU, halfV }
}

/** Moves the points whose key is below the limit to the front, and returns where the others start. */
function partition(order: Int32Array, from: number, to: number, keys: Float64Array, limit: number): number {
  let middle = from
  for (let i = from; i < to; i++) {
    const point = order[i]
    if (keys[point] >= limit) continue
    order[i] = order[middle]
    order[middle++] = point
  }
  return middle
}

const weightsU = new Float64Array(MOST_POINTS + 2)
const weightsV = new Float64Array(MOST_POINTS)
const packed = new Float64Array(2 * (MOST_POINTS + 2) * MOST_POINTS)

function interpolate(
  { u, v }: Chart,
  cell: FilledCell,
  order: Int32Array,
  { re, im }: ComplexVector,
  first: number,
  result: ComplexVector,
): void {
  const { countU, countV } = cell
  const basisU = chebyshevBasis(countU)
  const basisV = chebyshevBasis(countV)
  weightsU.fill(0)
  packed.fill(0)
  for (let a = 0, node = first; a < countU; a++) {
    for (let b = 0, at = 2 * (countV * (a - (a % 3)) + (a % 3)); b < countV; b++, node++, at += 6) {
      packed[at] = re[node]
      packed[at + 1] = im[node]
    }
  }
  for (let i = cell.from; i < cell.to; i++) {
    const point = order[i]
    const scale =
      basisU.weightsAt((u[point] - cell.u) / cell.halfU, weightsU) *
      basisV.weightsAt((v[point] - cell.v) / cell.halfV, weightsV)
    let sumRe = 0
    let sumIm = 0
    // Three rows at a time share each weight and keep the processor's adders busy. Rows past the last have no weight.
    for (let a = 0, at = 0; a < countU; a += 3) {
      let firstRe = 0
      let firstIm = 0
      let secondRe = 0
      let secondIm = 0
      let thirdRe = 0
      let thirdIm = 0
      for (let b = 0; b < countV; b++, at = (at + 6) | 0) {
        const weight = weightsV[b]
        firstRe += weight * packed[at]
        firstIm += weight * packed[(at + 1) | 0]
        secondRe += weight * packed[(at + 2) | 0]
        secondIm += weight * packed[(at + 3) | 0]
        thirdRe += weight * packed[(at + 4) | 0]
        thirdIm += weight * packed[(at + 5) | 0]
      }
      sumRe += weightsU[a] * firstRe + weightsU[a + 1] * secondRe + weightsU[a + 2] * thirdRe
      sumIm += weightsU[a] * firstIm + weightsU[a + 1] * secondIm + weightsU[a + 2] * thirdIm
    }
    result.re[point] = scale * sumRe
    result.im[point] = scale * sumIm
  }
}
