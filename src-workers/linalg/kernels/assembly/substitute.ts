// Substitution through one front of n unknowns, the first e of them eliminated, whose rows of D and U are packed.
// A row of the solution X holds r real parts and then r imaginary parts. `work` has room for n such rows, and for
// the unpacked factor after them.
import { unpackRows } from './assemble'
import { gemm } from './gemm'
import { divideRow, solveLower, solveUpper } from './triangular'
import { indexAt } from './unknowns'
import { addTo, axpy, dot, imaginary } from './vector'

/** Below this many columns, unpacking the factor for GEMM costs more than it saves. */
const FEW: usize = 3

/** Copies `rows` rows of `width` doubles between matrices with different strides. */
export function copyRows(rows: usize, width: usize, from: usize, fromRow: usize, to: usize, toRow: usize): void {
  for (; rows > 0; rows--, from += fromRow, to += toRow) {
    if (width == 1) store<f64>(to, load<f64>(from))
    else memory.copy(to, from, width << 3)
  }
}

/** For each link, adds a factor, real or imaginary, times a row of `data` to a row of X. Both have r columns. */
export function addLinks(
  count: usize,
  unknowns: usize,
  entries: usize,
  factors: usize,
  isImaginary: bool,
  r: usize,
  data: usize,
  x: usize,
): void {
  for (let link: usize = 0; link < count; link++) {
    const unknown = indexAt(unknowns, link)
    if (<i32>unknown < 0) continue
    const factor = load<f64>(factors + (link << 3))
    const from = data + indexAt(entries, link) * (r << 4)
    if (isImaginary) axpy(r, 0, factor, from, r << 3, x + unknown * (r << 4), r << 3)
    else axpy(2 * r, factor, 0, from, 0, x + unknown * (r << 4), 0)
  }
}

/** Whether any of the first e unknowns has a nonzero row in X. */
export function isLoaded(e: usize, unknowns: usize, r: usize, x: usize): bool {
  for (let i: usize = 0; i < e; i++) {
    const row = x + indexAt(unknowns, i) * (r << 4)
    for (let at = row; at < row + (r << 4); at += 16) if (v128.any_true(v128.load(at))) return true
  }
  return false
}

export function gatherRows(n: usize, unknowns: usize, x: usize, row: usize, work: usize): void {
  for (let i: usize = 0; i < n; i++) memory.copy(work + i * row, x + indexAt(unknowns, i) * row, row)
}

export function scatterRows(n: usize, unknowns: usize, x: usize, row: usize, work: usize): void {
  for (let i: usize = 0; i < n; i++) memory.copy(x + indexAt(unknowns, i) * row, work + i * row, row)
}

function gatherColumn(n: usize, unknowns: usize, x: usize, row: usize, work: usize): void {
  for (let i: usize = 0; i < n; i++) store<f64>(work + (i << 3), load<f64>(x + indexAt(unknowns, i) * row))
}

function scatterColumn(n: usize, unknowns: usize, x: usize, row: usize, work: usize): void {
  for (let i: usize = 0; i < n; i++) store<f64>(x + indexAt(unknowns, i) * row, load<f64>(work + (i << 3)))
}

function forwardColumn(n: usize, e: usize, u: usize, uIm: usize, y: usize, yIm: usize): void {
  for (let rest = n; rest > n - e; u += rest << 3, y += 8, rest--) {
    const re = load<f64>(y)
    const im = load<f64>(y + yIm)
    axpy(rest - 1, -re, -im, u + 8, uIm, y + 8, yIm)
    if (!uIm && im != 0) axpy(rest - 1, -im, 0, u + 8, 0, y + 8 + yIm, 0)
    divideRow(1, u, uIm, y, yIm)
  }
}

function backwardColumn(n: usize, e: usize, u: usize, uIm: usize, y: usize, yIm: usize): void {
  for (let i = e; i-- > 0;) {
    const row = u + ((i * (2 * n - i + 1)) << 2)
    const at = y + (i << 3)
    addTo(at, -dot(n - i - 1, row + 8, uIm, at + 8, yIm, false))
    addTo(at + yIm, -imaginary)
  }
}

function substituteColumns(
  forward: bool,
  n: usize,
  e: usize,
  u: usize,
  uIm: usize,
  unknowns: usize,
  r: usize,
  x: usize,
  work: usize,
): void {
  for (let column = x; column < x + (r << 3); column += 8) {
    gatherColumn(n, unknowns, column, r << 4, work)
    gatherColumn(n, unknowns, column + (r << 3), r << 4, work + (n << 3))
    if (forward) forwardColumn(n, e, u, uIm, work, n << 3)
    else backwardColumn(n, e, u, uIm, work, n << 3)
    scatterColumn(forward ? n : e, unknowns, column, r << 4, work)
    scatterColumn(forward ? n : e, unknowns, column + (r << 3), r << 4, work + (n << 3))
  }
}

/** Returns the distance to the imaginary plane of the unpacked factor. */
function unpack(n: usize, e: usize, packed: usize, packedIm: usize, u: usize): usize {
  unpackRows(n, u, e, packed)
  if (!packedIm) return 0
  unpackRows(n, u + ((e * n) << 3), e, packed + packedIm)
  return (e * n) << 3
}

/** X ← D⁻¹ U⁻ᵀ X. With `real`, both the front and its rows of X are real. */
export function forwardFront(
  n: usize,
  e: usize,
  packed: usize,
  packedIm: usize,
  unknowns: usize,
  r: usize,
  x: usize,
  work: usize,
  real: bool,
): void {
  if (r < FEW) return substituteColumns(true, n, e, packed, packedIm, unknowns, r, x, work)
  const row = r << 4
  const u = work + n * row
  const uIm = unpack(n, e, packed, packedIm, u)
  // To a real factor, complex columns are twice as many real ones.
  const columns = uIm || real ? r : 2 * r
  const workIm = uIm ? r << 3 : 0
  gatherRows(n, unknowns, x, row, work)
  solveLower(e, columns, u, uIm, 8, n << 3, work, workIm, row)
  gemm(n - e, columns, e, -1, u + (e << 3), uIm, 8, n << 3, work, workIm, row, 8, work + e * row, workIm, row)
  for (let i: usize = 0; i < e; i++) divideRow(columns, u + ((i * (n + 1)) << 3), uIm, work + i * row, workIm)
  scatterRows(n, unknowns, x, row, work)
}

/** X ← U⁻¹ X. */
export function backwardFront(
  n: usize,
  e: usize,
  packed: usize,
  packedIm: usize,
  unknowns: usize,
  r: usize,
  x: usize,
  work: usize,
): void {
  if (r < FEW) return substituteColumns(false, n, e, packed, packedIm, unknowns, r, x, work)
  const row = r << 4
  const u = work + n * row
  const uIm = unpack(n, e, packed, packedIm, u)
  const columns = uIm ? r : 2 * r
  const workIm = uIm ? r << 3 : 0
  gatherRows(n, unknowns, x, row, work)
  gemm(e, columns, n - e, -1, u + (e << 3), uIm, n << 3, 8, work + e * row, workIm, row, 8, work, workIm, row)
  solveUpper(e, columns, u, uIm, n << 3, true, work, workIm, row)
  scatterRows(e, unknowns, x, row, work)
}

/** One real column through `count` real fronts. Each has four integers: n, e, and the offsets of its list and its rows. */
export function substituteReal(
  forward: bool,
  count: usize,
  fronts: usize,
  lists: usize,
  rows: usize,
  x: usize,
  work: usize,
): void {
  for (let index: usize = 0; index < count; index++) {
    const front = fronts + ((forward ? index : count - 1 - index) << 4)
    const n = indexAt(front, 0)
    const e = indexAt(front, 1)
    const unknowns = lists + (indexAt(front, 2) << 2)
    gatherColumn(n, unknowns, x, 8, work)
    for (let step: usize = 0; step < e; step++) {
      const i = forward ? step : e - 1 - step
      const row = rows + (indexAt(front, 3) << 3) + ((i * (2 * n - i + 1)) << 2)
      const at = work + (i << 3)
      if (forward) axpy(n - i - 1, -load<f64>(at), 0, row + 8, 0, at + 8, 0)
      else store<f64>(at, load<f64>(at) - dot(n - i - 1, row + 8, 0, at + 8, 0, false))
      if (forward) store<f64>(at, load<f64>(at) / load<f64>(row))
    }
    scatterColumn(forward ? n : e, unknowns, x, 8, work)
  }
}
