// Partial factorisation Uᵀ D U of a symmetric front, held in its upper triangle, with threshold pivoting as in Duff
// and Reid's multifrontal method: an unknown whose pivot is too small is left for a later front.
import { packedProduct } from './gemm'
import { half, SMALLEST } from './triangular'
import { indexAt, setIndex } from './unknowns'
import { axpy, imaginary, imaginaryAt, largest, reciprocal, scale, swap } from './vector'

/** A pivot must be this large beside the rest of its row, which bounds the entries of U by its inverse. */
const THRESHOLD: f64 = 0.02

/** Eliminates a few rows among themselves. Returns `to`, or the first row whose pivot is too small. */
export function eliminateRows(n: usize, f: usize, fIm: usize, from: usize, to: usize): usize {
  const diagonal = (n + 1) << 3
  for (let p = from; p < to; p++) {
    const pivot = f + p * diagonal
    const rest = n - p - 1
    const size = abs(load<f64>(pivot)) + abs(imaginaryAt(pivot, fIm))
    const rival = fIm ? max(largest(rest, pivot + 8), largest(rest, pivot + 8 + fIm)) : largest(rest, pivot + 8)
    if (size <= THRESHOLD * rival) return p
    const re = reciprocal(load<f64>(pivot), imaginaryAt(pivot, fIm))
    const im = imaginary
    for (let i = p + 1; i < to; i++) {
      const entry = pivot + ((i - p) << 3)
      const u = load<f64>(entry)
      const v = imaginaryAt(entry, fIm)
      axpy(n - i, v * im - u * re, -u * im - v * re, entry, fIm, f + i * diagonal, fIm)
    }
    scale(rest, re, im, pivot + 8, fIm)
  }
  return to
}

/** Subtracts from rows `from` to `to` the part of Uᵀ D U that is due to the pivots `first` to `last`. */
function update(n: usize, f: usize, fIm: usize, first: usize, last: usize, from: usize, to: usize): void {
  const row = n << 3
  const u = f + first * row + (from << 3)
  const target = f + from * (row + 8)
  const d = f + first * (row + 8)
  packedProduct(to - from, n - from, last - first, -1, u, fIm, 8, row, u, fIm, row, 8, target, fIm, row, d, row + 8)
}

/** As `eliminateRows`, for any number. Wherever it stops, the remaining rows before `to` are up to date. */
function eliminateBlock(n: usize, f: usize, fIm: usize, from: usize, to: usize): usize {
  if (to - from <= SMALLEST) return eliminateRows(n, f, fIm, from, to)
  const middle = from + half(to - from)
  const reached = eliminateBlock(n, f, fIm, from, middle)
  update(n, f, fIm, from, reached, middle, to)
  return reached < middle ? reached : eliminateBlock(n, f, fIm, middle, to)
}

/** Exchanges the unknowns i < j. */
function exchange(n: usize, f: usize, fIm: usize, unknowns: usize, i: usize, j: usize): void {
  const row = n << 3
  const ii = f + i * (row + 8)
  const jj = f + j * (row + 8)
  const ij = f + i * row + (j << 3)
  swap(i, f + (i << 3), row, f + (j << 3), row, fIm)
  swap(1, ii, 8, jj, 8, fIm)
  swap(j - i - 1, ii + 8, 8, ij + row, row, fIm)
  swap(n - j - 1, ij + 8, 8, jj + 8, 8, fIm)
  const kept = indexAt(unknowns, i)
  setIndex(unknowns, i, indexAt(unknowns, j))
  setIndex(unknowns, j, kept)
}

/**
 * Eliminates as many as is stable of the first `ready` unknowns, reordering `unknowns` so that they come first, and
 * returns how many. Their rows then hold D and U, and the other rows the Schur complement.
 */
export function eliminate(n: usize, ready: usize, f: usize, fIm: usize, unknowns: usize): usize {
  let done: usize = 0
  let before: usize
  // A refused pivot may have grown by the time the others are gone, so go round until nothing more is accepted.
  do {
    before = done
    for (let candidates = ready; done < candidates; candidates--) {
      const reached = eliminateBlock(n, f, fIm, done, candidates)
      update(n, f, fIm, done, reached, candidates, ready)
      done = reached
      if (done + 1 < candidates) exchange(n, f, fIm, unknowns, done, candidates - 1)
    }
  } while (done > before && done < ready)
  update(n, f, fIm, 0, done, ready, n)
  return done
}
