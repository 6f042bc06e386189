import {
  complex,
  entry,
  minus,
  modulus,
  plus,
  scaled,
  squared,
  squareRoot,
  times,
  type Complex,
} from '@workers/math/complex'
import type { ComplexMatrix } from './matrix'

/** An eigenvalue takes two or three steps. After each ten without one, a shift that belongs to no cycle is tried. */
const MOST_STEPS = 60
const STALLED = 10

/** Of a square matrix, which is overwritten, in no set order: Hessenberg's form by plane rotations, then shifted QR steps. */
export function eigenvalues(matrix: ComplexMatrix): Complex[] {
  const { rows: n, re, im } = matrix
  const at = (i: number, j: number): Complex => entry(matrix, i * n + j)

  /** Mixes two lines of entries as [[c̄, s̄], [−s, c]] does. */
  function mix(first: number, second: number, step: number, count: number, c: Complex, s: Complex): void {
    for (let i = 0, p = first, q = second; i < count; i++, p += step, q += step) {
      const aRe = re[p]
      const aIm = im[p]
      const bRe = re[q]
      const bIm = im[q]
      re[p] = c.re * aRe + c.im * aIm + s.re * bRe + s.im * bIm
      im[p] = c.re * aIm - c.im * aRe + s.re * bIm - s.im * bRe
      re[q] = c.re * bRe - c.im * bIm - s.re * aRe + s.im * aIm
      im[q] = c.re * bIm + c.im * bRe - s.re * aIm - s.im * aRe
    }
  }

  /** The similarity on i and i + 1 that turns (a, b) into (r, 0), over the columns `left` to `right` and the rows `top` to `bottom`. */
  function rotate(i: number, a: Complex, b: Complex, [left, right]: number[], [top, bottom]: number[]): void {
    if (b.re === 0 && b.im === 0) return
    const length = Math.hypot(a.re, a.im, b.re, b.im)
    const c = scaled(a, 1 / length)
    const s = scaled(b, 1 / length)
    mix(i * n + left, (i + 1) * n + left, 1, right - left + 1, c, s)
    mix(top * n + i, top * n + i + 1, n, bottom - top + 1, complex(c.re, -c.im), complex(s.re, -s.im))
  }

  /** Wilkinson's: the eigenvalue of the last two rows that is nearer the last entry. */
  function shiftAt(last: number): Complex {
    const half = scaled(minus(at(last - 1, last - 1), at(last, last)), 1 / 2)
    const root = squareRoot(plus(squared(half), times(at(last - 1, last), at(last, last - 1))))
    const [near] = [plus(half, root), minus(half, root)].sort((a, b) => modulus(a) - modulus(b))
    return plus(at(last, last), near)
  }

  for (let j = 0; j < n - 2; j++)
    for (let i = n - 2; i > j; i--) rotate(i, at(i, j), at(i + 1, j), [j, n - 1], [0, n - 1])

  const isSplitAbove = (i: number): boolean =>
    !(modulus(at(i, i - 1)) > Number.EPSILON * (modulus(at(i, i)) + modulus(at(i - 1, i - 1))))
  for (let last = n - 1, steps = 0; last > 0; steps++) {
    let first = last
    while (first > 0 && !isSplitAbove(first)) first--
    if (first === last || steps === MOST_STEPS) {
      last--
      steps = 0
      continue
    }
    const shift = steps > 0 && steps % STALLED === 0 ? plus(at(last, last), at(last, last - 1)) : shiftAt(last)
    rotate(
      first,
      minus(at(first, first), shift),
      at(first + 1, first),
      [first, last],
      [first, Math.min(last, first + 2)],
    )
    for (let i = first + 1; i < last; i++)
      rotate(i, at(i, i - 1), at(i + 1, i - 1), [i - 1, last], [first, Math.min(last, i + 2)])
  }
  return Array.from({ length: n }, (_, i) => at(i, i))
}
