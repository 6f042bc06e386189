import { gemm } from './gemm'
import { axpy, imaginary, imaginaryAt, reciprocal, scale } from './vector'

/** Recursions stop at the height of one GEMM tile. */
export const SMALLEST: usize = 4

/** About half of n, in whole tiles. */
export function half(n: usize): usize {
  return ((n + 7) >> 3) << 2
}

/** X ← L⁻¹ X for an n × n lower triangle with a unit diagonal and r columns of X. */
export function solveLower(
  n: usize,
  r: usize,
  l: usize,
  lIm: usize,
  lRow: usize,
  lColumn: usize,
  x: usize,
  xIm: usize,
  xRow: usize,
): void {
  if (n <= SMALLEST) {
    for (let i: usize = 1; i < n; i++) {
      for (let j: usize = 0; j < i; j++) {
        const entry = l + i * lRow + j * lColumn
        axpy(r, -load<f64>(entry), -imaginaryAt(entry, lIm), x + j * xRow, xIm, x + i * xRow, xIm)
      }
    }
    return
  }
  const h = half(n)
  solveLower(h, r, l, lIm, lRow, lColumn, x, xIm, xRow)
  gemm(n - h, r, h, -1, l + h * lRow, lIm, lRow, lColumn, x, xIm, xRow, 8, x + h * xRow, xIm, xRow)
  solveLower(n - h, r, l + h * (lRow + lColumn), lIm, lRow, lColumn, x + h * xRow, xIm, xRow)
}

/** Divides a row of r numbers by the number at `pivot`. */
export function divideRow(r: usize, pivot: usize, pivotIm: usize, x: usize, xIm: usize): void {
  const re = reciprocal(load<f64>(pivot), imaginaryAt(pivot, pivotIm))
  scale(r, re, imaginary, x, xIm)
}

/** X ← U⁻¹ X for an upper triangle, whose diagonal is taken as 1 if `unit`. */
export function solveUpper(
  n: usize,
  r: usize,
  u: usize,
  uIm: usize,
  uRow: usize,
  unit: bool,
  x: usize,
  xIm: usize,
  xRow: usize,
): void {
  if (n <= SMALLEST) {
    for (let i = n; i-- > 0;) {
      for (let j = i + 1; j < n; j++) {
        const entry = u + i * uRow + (j << 3)
        axpy(r, -load<f64>(entry), -imaginaryAt(entry, uIm), x + j * xRow, xIm, x + i * xRow, xIm)
      }
      if (!unit) divideRow(r, u + i * (uRow + 8), uIm, x + i * xRow, xIm)
    }
    return
  }
  const h = half(n)
  solveUpper(n - h, r, u + h * (uRow + 8), uIm, uRow, unit, x + h * xRow, xIm, xRow)
  gemm(h, r, n - h, -1, u + (h << 3), uIm, uRow, 8, x + h * xRow, xIm, xRow, 8, x, xIm, xRow)
  solveUpper(h, r, u, uIm, uRow, unit, x, xIm, xRow)
}
