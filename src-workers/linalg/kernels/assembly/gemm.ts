// Goto's scheme for row-major data: a packed block of B stays in the second-level cache while packed strips of four
// rows of A pass over it. A complex product is a real one of twice the depth:
//   Re C = [Re A, −Im A] [Re B; Im B],   Im C = [Im A, Re A] [Re B; Im B].
import { addTo, dot, imaginary, imaginaryAt, plusProduct } from './vector'

/** The size of a packed block of B: 512 kB. */
const DEPTH: usize = 256
const WIDTH: usize = 256
/** Bytes in one step of a packed strip: four doubles. */
const STEP: usize = 32

const LEFT = memory.data(<i32>(3 * DEPTH * STEP), 64)
const RIGHT = memory.data(<i32>(DEPTH * WIDTH * 8), 64)
const EDGE = memory.data(128, 64)

/** Adds the product of two packed strips to a 4 × 4 tile of C, summing in eight registers. */
export function tile(depth: usize, a: usize, b: usize, c: usize, cRow: usize): void {
  let c00 = f64x2.splat(0)
  let c01 = c00
  let c10 = c00
  let c11 = c00
  let c20 = c00
  let c21 = c00
  let c30 = c00
  let c31 = c00
  const end = a + depth * STEP
  do {
    const b0 = v128.load(b)
    const b1 = v128.load(b, 16)
    let factor = v128.load64_splat(a)
    c00 = plusProduct(c00, factor, b0)
    c01 = plusProduct(c01, factor, b1)
    factor = v128.load64_splat(a, 8)
    c10 = plusProduct(c10, factor, b0)
    c11 = plusProduct(c11, factor, b1)
    factor = v128.load64_splat(a, 16)
    c20 = plusProduct(c20, factor, b0)
    c21 = plusProduct(c21, factor, b1)
    factor = v128.load64_splat(a, 24)
    c30 = plusProduct(c30, factor, b0)
    c31 = plusProduct(c31, factor, b1)
    a += STEP
    b += STEP
  } while (a != end)
  addFour(c, c00, c01)
  addFour(c + cRow, c10, c11)
  addFour(c + 2 * cRow, c20, c21)
  addFour(c + 3 * cRow, c30, c31)
}

function addFour(c: usize, first: v128, second: v128): void {
  v128.store(c, f64x2.add(v128.load(c), first))
  v128.store(c, f64x2.add(v128.load(c, 16), second), 16)
}

/** One strip of A times successive strips of B, `bNext` apart. */
export function tileRow(
  rows: usize,
  columns: usize,
  depth: usize,
  a: usize,
  b: usize,
  bNext: usize,
  c: usize,
  cRow: usize,
): void {
  for (let j: usize = 0; j < columns; j += 4, b += bNext, c += STEP) {
    const width = min<usize>(4, columns - j)
    if (rows == 4 && width == 4) {
      tile(depth, a, b, c, cRow)
      continue
    }
    for (let at = EDGE; at < EDGE + 4 * STEP; at += 16) v128.store(at, f64x2.splat(0))
    tile(depth, a, b, EDGE, STEP)
    for (let i: usize = 0; i < rows; i++) {
      for (let at: usize = 0; at < width << 3; at += 8) addTo(c + i * cRow + at, load<f64>(EDGE + i * STEP + at))
    }
  }
}

function loadPair(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1)
}

/** Packs up to four rows of sign · A · diag(d): as [A] if real, as [Im A, Re A, −Im A] if complex. */
export function packLeft(
  rows: usize,
  depth: usize,
  sign: f64,
  a: usize,
  aIm: usize,
  aRow: usize,
  aColumn: usize,
  d: usize,
  dStep: usize,
): void {
  // A short strip repeats its last row; the extra sums are never stored.
  const row1 = min<usize>(1, rows - 1) * aRow
  const row2 = min<usize>(2, rows - 1) * aRow
  const row3 = (rows - 1) * aRow
  const plane = depth * STEP
  for (let to = LEFT; to < LEFT + plane; to += STEP, a += aColumn, d += dStep) {
    const re = f64x2.splat(d ? sign * load<f64>(d) : sign)
    if (aIm) {
      const im = f64x2.splat(d ? sign * imaginaryAt(d, aIm) : 0)
      packComplexPair(a, a + row1, aIm, re, im, to, plane)
      packComplexPair(a + row2, a + row3, aIm, re, im, to + 16, plane)
    } else {
      v128.store(to, f64x2.mul(re, loadPair(a, a + row1)))
      v128.store(to, f64x2.mul(re, loadPair(a + row2, a + row3)), 16)
    }
  }
}

function packComplexPair(first: usize, second: usize, aIm: usize, re: v128, im: v128, to: usize, plane: usize): void {
  const u = loadPair(first, second)
  const v = loadPair(first + aIm, second + aIm)
  const productIm = plusProduct(f64x2.mul(re, v), im, u)
  v128.store(to, productIm)
  v128.store(to + plane, f64x2.sub(f64x2.mul(re, u), f64x2.mul(im, v)))
  v128.store(to + 2 * plane, f64x2.neg(productIm))
}

/** Packs up to four columns of one plane of B. */
export function packRight(columns: usize, depth: usize, b: usize, bRow: usize, bColumn: usize, to: usize): void {
  const end = to + depth * STEP
  if (columns == 4 && bColumn == 8) {
    for (; to < end; to += STEP, b += bRow) {
      v128.store(to, v128.load(b))
      v128.store(to, v128.load(b, 16), 16)
    }
    return
  }
  const column1 = min<usize>(1, columns - 1) * bColumn
  const column2 = min<usize>(2, columns - 1) * bColumn
  const column3 = (columns - 1) * bColumn
  for (; to < end; to += STEP, b += bRow) {
    v128.store(to, loadPair(b, b + column1))
    v128.store(to, loadPair(b + column2, b + column3), 16)
  }
}

/** C += sign · A · B, where A is m × k and B is k × n. */
// prettier-ignore
export function gemm(
  m: usize, n: usize, k: usize, sign: f64,
  a: usize, aIm: usize, aRow: usize, aColumn: usize,
  b: usize, bIm: usize, bRow: usize, bColumn: usize,
  c: usize, cIm: usize, cRow: usize,
): void {
  if (n != 1 || aColumn != 8 || bRow != 8) {
    return packedProduct(m, n, k, sign, a, aIm, aRow, aColumn, b, bIm, bRow, bColumn, c, cIm, cRow, 0, 0)
  }
  for (let i: usize = 0; i < m; i++, a += aRow, c += cRow) {
    addTo(c, sign * dot(k, a, aIm, b, bIm, false))
    if (cIm) addTo(c + cIm, sign * imaginary)
  }
}

/**
 * As `gemm`, unless `d` is given. Then the product is A · diag(d) · B and taken to be symmetric: only the upper
 * triangle of C is meaningful afterwards. d is real or complex as A is.
 */
// prettier-ignore
export function packedProduct(
  m: usize, n: usize, k: usize, sign: f64,
  a: usize, aIm: usize, aRow: usize, aColumn: usize,
  b: usize, bIm: usize, bRow: usize, bColumn: usize,
  c: usize, cIm: usize, cRow: usize,
  d: usize, dStep: usize,
): void {
  if (m == 0) return
  const planes: usize = bIm ? 2 : 1
  for (let j: usize = 0; j < n; j += WIDTH) {
    const width = min(WIDTH, n - j)
    const height = d ? min(m, j + width) : m
    for (let p: usize = 0; p < k; p += DEPTH / planes) {
      const depth = min(DEPTH / planes, k - p)
      const plane = depth * STEP
      const next = planes * plane
      for (let column: usize = 0, to = RIGHT; column < width; column += 4, to += next) {
        const from = b + p * bRow + (j + column) * bColumn
        packRight(min<usize>(4, width - column), depth, from, bRow, bColumn, to)
        if (bIm) packRight(min<usize>(4, width - column), depth, from + bIm, bRow, bColumn, to + plane)
      }
      for (let i: usize = 0; i < height; i += 4) {
        const rows = min<usize>(4, height - i)
        const skipped = d && i > j ? i - j : 0
        const right = RIGHT + (skipped >> 2) * next
        const to = c + i * cRow + ((j + skipped) << 3)
        packLeft(rows, depth, sign, a + i * aRow + p * aColumn, aIm, aRow, aColumn, d + p * dStep, dStep)
        if (aIm) {
          tileRow(rows, width - skipped, planes * depth, LEFT + plane, right, next, to, cRow)
          tileRow(rows, width - skipped, planes * depth, LEFT, right, next, to + cIm, cRow)
        } else {
          tileRow(rows, width - skipped, depth, LEFT, right, next, to, cRow)
          if (bIm) tileRow(rows, width - skipped, depth, LEFT, right + plane, next, to + cIm, cRow)
        }
      }
    }
  }
}
