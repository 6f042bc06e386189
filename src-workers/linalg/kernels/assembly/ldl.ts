// Partial factorisation Uᵀ D U of a symmetric front, held in its upper triangle, with threshold pivoting as in Duff
// and Reid's multifrontal method: an unknown whose pivot is too small is left for a later front.
// An unsymmetric front is L D U. The upper triangle of its transpose lies `twin` bytes on, and becomes D and Lᵀ; a
// symmetric front is its own twin, at distance 0.
import { packedProduct } from './gemm'
import { half, SMALLEST } from './triangular'
import { indexAt, setIndex } from './unknowns'
import { axpy, imaginary, imaginaryAt, largest, reciprocal, scale, swap } from './vector'

/** A pivot must be this large beside the rest of its row, which bounds the entries of U by its inverse. */
const THRESHOLD: f64 = 0.02

function largestIn(count: usize, x: usize, xIm: usize): f64 {
  return xIm ? max(largest(count, x), largest(count, x + xIm)) : largest(count, x)
}

/** Subtracts from the rows after p and before `to` multiples of row p: those in row p of `across`, over the pivot. */
function sweep(n: usize, f: usize, fIm: usize, across: usize, p: usize, to: usize, re: f64, im: f64): void {
  const diagonal = (n + 1) << 3
  for (let i = p + 1; i < to; i++) {
    const entry = p * diagonal + ((i - p) << 3)
    const u = load<f64>(across + entry)
    const v = imaginaryAt(across + entry, fIm)
    axpy(n - i, v * im - u * re, -u * im - v * re, f + entry, fIm, f + i * diagonal, fIm)
  }
}

/** Eliminates a few rows among themselves. Returns `to`, or the first row whose pivot is too small. */
export function eliminateRows(n: usize, f: usize, fIm: usize, twin: usize, from: usize, to: usize): usize {
  for (let p = from; p < to; p++) {
    const pivot = f + p * ((n + 1) << 3)
    const rest = n - p - 1
    const size = abs(load<f64>(pivot)) + abs(imaginaryAt(pivot, fIm))
    if (size <= THRESHOLD * largestIn(rest, pivot + 8, fIm)) return p
    if (twin && size <= THRESHOLD * largestIn(rest, pivot + twin + 8, fIm)) return p
    const re = reciprocal(load<f64>(pivot), imaginaryAt(pivot, fIm))
    const im = imaginary
    sweep(n, f, fIm, f + twin, p, to, re, im)
    if (twin) {
      sweep(n, f + twin, fIm, f, p, to, re, im)
      scale(rest, re, im, pivot + twin + 8, fIm)
      // The two copies of the pivot differ by round-off.
      store<f64>(pivot + twin, load<f64>(pivot))
      store<f64>(pivot + twin + fIm, load<f64>(pivot + fIm))
    }
    scale(rest, re, im, pivot + 8, fIm)
  }
  return to
}

/** Subtracts from rows `from` to `to` the part of L D U that is due to the pivots `first` to `last`. */
function update(n: usize, f: usize, fIm: usize, twin: usize, first: usize, last: usize, from: usize, to: usize): void {
  const row = n << 3
  const u = f + first * row + (from << 3)
  const l = u + twin
  const target = f + from * (row + 8)
  const d = f + first * (row + 8)
  const m = to - from
  const k = last - first
  packedProduct(m, n - from, k, -1, l, fIm, 8, row, u, fIm, row, 8, target, fIm, row, d, row + 8)
  if (twin) packedProduct(m, n - from, k, -1, u, fIm, 8, row, l, fIm, row, 8, target + twin, fIm, row, d, row + 8)
}

/** As `eliminateRows`, for any number. Wherever it stops, the remaining rows before `to` are up to date. */
function eliminateBlock(n: usize, f: usize, fIm: usize, twin: usize, from: usize, to: usize): usize {
  if (to - from <= SMALLEST) return eliminateRows(n, f, fIm, twin, from, to)
  const middle = from + half(to - from)
  const reached = eliminateBlock(n, f, fIm, twin, from, middle)
  update(n, f, fIm, twin, from, reached, middle, to)
  return reached < middle ? reached : eliminateBlock(n, f, fIm, twin, middle, to)
}

function exchangeInTriangle(n: usize, f: usize, fIm: usize, i: usize, j: usize): void {
  const row = n << 3
  const ii = f + i * (row + 8)
  const jj = f + j * (row + 8)
  const ij = f + i * row + (j << 3)
  swap(i, f + (i << 3), row, f + (j << 3), row, fIm)
  swap(1, ii, 8, jj, 8, fIm)
  swap(j - i - 1, ii + 8, 8, ij + row, row, fIm)
  swap(n - j - 1, ij + 8, 8, jj + 8, 8, fIm)
}

/** Exchanges the unknowns i < j. */
function exchange(n: usize, f: usize, fIm: usize, twin: usize, unknowns: usize, i: usize, j: usize): void {
  exchangeInTriangle(n, f, fIm, i, j)
  if (twin) {
    exchangeInTriangle(n, f + twin, fIm, i, j)
    // The entries between the two have crossed the diagonal.
    const along = f + ((i * (n + 1) + 1) << 3)
    const down = f + (((i + 1) * n + j) << 3)
    swap(j - i, along, 8, along + twin, 8, fIm)
    swap(j - i - 1, down, n << 3, down + twin, n << 3, fIm)
  }
  const kept = indexAt(unknowns, i)
  setIndex(unknowns, i, indexAt(unknowns, j))
  setIndex(unknowns, j, kept)
}

/**
 * Eliminates as many as is stable of the first `ready` unknowns, reordering `unknowns` so that they come first, and
 * returns how many. Their rows then hold D and U, and the other rows the Schur complement.
 */
export function eliminate(n: usize, ready: usize, f: usize, fIm: usize, twin: usize, unknowns: usize): usize {
  let done: usize = 0
  let before: usize
  // A refused pivot may have grown by the time the others are gone, so go round until nothing more is accepted.
  do {
    before = done
    for (let candidates = ready; done < candidates; candidates--) {
      const reached = eliminateBlock(n, f, fIm, twin, done, candidates)
      update(n, f, fIm, twin, done, reached, candidates, ready)
      done = reached
      if (done + 1 < candidates) exchange(n, f, fIm, twin, unknowns, done, candidates - 1)
    }
  } while (done > before && done < ready)
  update(n, f, fIm, twin, 0, done, ready, n)
  return done
}
