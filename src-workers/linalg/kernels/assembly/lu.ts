// Toledo's recursive LU with partial pivoting: all but O(n²) of the work is GEMM.
import { gemm } from './gemm'
import { half, SMALLEST, solveLower, solveUpper } from './triangular'
import { addTo, imaginary, imaginaryAt, reciprocal, swap } from './vector'

/** Pivots on column j and updates the columns before `end`. False if the column has no finite, nonzero pivot. */
export function eliminateColumn(n: usize, a: usize, aIm: usize, pivots: usize, j: usize, end: usize): bool {
  const row = n << 3
  const pivot = a + j * (row + 8)
  let best: f64 = 0
  let chosen = j
  for (let i = j, at = pivot; i < n; i++, at += row) {
    const size = abs(load<f64>(at)) + abs(imaginaryAt(at, aIm))
    if (size <= best) continue
    if (!isFinite(size)) return false
    best = size
    chosen = i
  }
  if (best == 0) return false
  store<u32>(pivots + (j << 2), <u32>chosen)
  if (chosen != j) swap(n, a + j * row, 8, a + chosen * row, 8, aIm)

  const inverseRe = reciprocal(load<f64>(pivot), imaginaryAt(pivot, aIm))
  const inverseIm = imaginary
  const width = (end - j) << 3
  for (let i = j + 1, at = pivot + row; i < n; i++, at += row) {
    if (!aIm) {
      const factor = load<f64>(at) * inverseRe
      store<f64>(at, factor)
      for (let q: usize = 8; q < width; q += 8) addTo(at + q, -factor * load<f64>(pivot + q))
      continue
    }
    const re = load<f64>(at) * inverseRe - load<f64>(at + aIm) * inverseIm
    const im = load<f64>(at) * inverseIm + load<f64>(at + aIm) * inverseRe
    store<f64>(at, re)
    store<f64>(at + aIm, im)
    for (let q: usize = 8; q < width; q += 8) {
      const u = load<f64>(pivot + q)
      const v = load<f64>(pivot + q + aIm)
      addTo(at + q, im * v - re * u)
      addTo(at + q + aIm, -re * v - im * u)
    }
  }
  return true
}

/** Factors columns `from` to `to` of an n × n matrix in place. Returns `to`, or the first column without a pivot. */
export function factorLu(n: usize, a: usize, aIm: usize, pivots: usize, from: usize, to: usize): usize {
  if (to - from <= SMALLEST) {
    for (let j = from; j < to; j++) if (!eliminateColumn(n, a, aIm, pivots, j, to)) return j
    return to
  }
  const h = half(to - from)
  const middle = from + h
  const reached = factorLu(n, a, aIm, pivots, from, middle)
  if (reached < middle) return reached
  const row = n << 3
  const corner = a + from * (row + 8)
  const right = corner + (h << 3)
  solveLower(h, to - middle, corner, aIm, row, 8, right, aIm, row)
  gemm(n - middle, to - middle, h, -1, corner + h * row, aIm, row, 8, right, aIm, row, 8, right + h * row, aIm, row)
  return factorLu(n, a, aIm, pivots, middle, to)
}

/** X ← A⁻¹ X for r columns. */
export function solveLu(
  n: usize,
  r: usize,
  lu: usize,
  luIm: usize,
  pivots: usize,
  x: usize,
  xIm: usize,
  xRow: usize,
): void {
  for (let i: usize = 0; i < n; i++) {
    const other = <usize>load<u32>(pivots + (i << 2))
    if (other != i) swap(r, x + i * xRow, 8, x + other * xRow, 8, xIm)
  }
  solveLower(n, r, lu, luIm, n << 3, 8, x, xIm, xRow)
  solveUpper(n, r, lu, luIm, n << 3, false, x, xIm, xRow)
}
