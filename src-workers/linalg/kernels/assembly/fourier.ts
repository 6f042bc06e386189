// The two-dimensional fast Fourier transform, by Stockham's algorithm, which needs no reordering. Eight lines are
// transformed at a time in a strip that stays in the cache. Each point of a strip is four pairs of vectors, the real and
// the imaginary parts of two lines. `roots` holds exp(−2πi j/n) for each j below a line's length n.

const POINT: usize = 128
const PAIR: usize = 32

/** Stores (re + i im)(cos + i sin). */
function storeTurned(at: usize, re: v128, im: v128, cos: v128, sin: v128): void {
  v128.store(at, f64x2.sub(f64x2.mul(re, cos), f64x2.mul(im, sin)))
  v128.store(at, f64x2.add(f64x2.mul(re, sin), f64x2.mul(im, cos)), 16)
}

// Each pass combines points that lie `gap` apart, in `groups` runs of `run` bytes, and steps through the roots by `turn`.

export function radix2(from: usize, to: usize, groups: usize, run: usize, roots: usize, turn: usize): void {
  const gap = groups * run
  for (let group: usize = 0; group < groups; group++, to += run) {
    const cos = v128.load64_splat(roots + group * turn)
    const sin = v128.load64_splat(roots + group * turn, 8)
    for (const end = from + run; from < end; from += PAIR, to += PAIR) {
      const aRe = v128.load(from)
      const aIm = v128.load(from, 16)
      const bRe = v128.load(from + gap)
      const bIm = v128.load(from + gap, 16)
      v128.store(to, f64x2.add(aRe, bRe))
      v128.store(to, f64x2.add(aIm, bIm), 16)
      storeTurned(to + run, f64x2.sub(aRe, bRe), f64x2.sub(aIm, bIm), cos, sin)
    }
  }
}

export function radix3(from: usize, to: usize, groups: usize, run: usize, roots: usize, turn: usize): void {
  const gap = groups * run
  const half = f64x2.splat(0.5)
  const sin60 = f64x2.splat(0.8660254037844386)
  for (let group: usize = 0; group < groups; group++, to += 2 * run) {
    const cos1 = v128.load64_splat(roots + group * turn)
    const sin1 = v128.load64_splat(roots + group * turn, 8)
    const cos2 = v128.load64_splat(roots + 2 * group * turn)
    const sin2 = v128.load64_splat(roots + 2 * group * turn, 8)
    for (const end = from + run; from < end; from += PAIR, to += PAIR) {
      const bRe = v128.load(from + gap)
      const bIm = v128.load(from + gap, 16)
      const cRe = v128.load(from + 2 * gap)
      const cIm = v128.load(from + 2 * gap, 16)
      const sumRe = f64x2.add(bRe, cRe)
      const sumIm = f64x2.add(bIm, cIm)
      const oddRe = f64x2.mul(sin60, f64x2.sub(bIm, cIm))
      const oddIm = f64x2.mul(sin60, f64x2.sub(cRe, bRe))
      const aRe = v128.load(from)
      const aIm = v128.load(from, 16)
      v128.store(to, f64x2.add(aRe, sumRe))
      v128.store(to, f64x2.add(aIm, sumIm), 16)
      const evenRe = f64x2.sub(aRe, f64x2.mul(half, sumRe))
      const evenIm = f64x2.sub(aIm, f64x2.mul(half, sumIm))
      storeTurned(to + run, f64x2.add(evenRe, oddRe), f64x2.add(evenIm, oddIm), cos1, sin1)
      storeTurned(to + 2 * run, f64x2.sub(evenRe, oddRe), f64x2.sub(evenIm, oddIm), cos2, sin2)
    }
  }
}

export function radix4(from: usize, to: usize, groups: usize, run: usize, roots: usize, turn: usize): void {
  const gap = groups * run
  for (let group: usize = 0; group < groups; group++, to += 3 * run) {
    const cos1 = v128.load64_splat(roots + group * turn)
    const sin1 = v128.load64_splat(roots + group * turn, 8)
    const cos2 = v128.load64_splat(roots + 2 * group * turn)
    const sin2 = v128.load64_splat(roots + 2 * group * turn, 8)
    const cos3 = v128.load64_splat(roots + 3 * group * turn)
    const sin3 = v128.load64_splat(roots + 3 * group * turn, 8)
    for (const end = from + run; from < end; from += PAIR, to += PAIR) {
      const aRe = v128.load(from)
      const aIm = v128.load(from, 16)
      const cRe = v128.load(from + 2 * gap)
      const cIm = v128.load(from + 2 * gap, 16)
      const evenRe = f64x2.add(aRe, cRe)
      const evenIm = f64x2.add(aIm, cIm)
      const oddRe = f64x2.sub(aRe, cRe)
      const oddIm = f64x2.sub(aIm, cIm)
      const bRe = v128.load(from + gap)
      const bIm = v128.load(from + gap, 16)
      const dRe = v128.load(from + 3 * gap)
      const dIm = v128.load(from + 3 * gap, 16)
      const sumRe = f64x2.add(bRe, dRe)
      const sumIm = f64x2.add(bIm, dIm)
      const crossRe = f64x2.sub(bIm, dIm)
      const crossIm = f64x2.sub(dRe, bRe)
      v128.store(to, f64x2.add(evenRe, sumRe))
      v128.store(to, f64x2.add(evenIm, sumIm), 16)
      storeTurned(to + 2 * run, f64x2.sub(evenRe, sumRe), f64x2.sub(evenIm, sumIm), cos2, sin2)
      storeTurned(to + run, f64x2.add(oddRe, crossRe), f64x2.add(oddIm, crossIm), cos1, sin1)
      storeTurned(to + 3 * run, f64x2.sub(oddRe, crossRe), f64x2.sub(oddIm, crossIm), cos3, sin3)
    }
  }
}

/** Transforms a strip, going back and forth between it and the one after it. Returns whichever holds the result. */
function transformStrip(strip: usize, length: usize, roots: usize): usize {
  let from = strip
  let to = strip + length * POINT
  for (let left = length, done: usize = 1; left > 1;) {
    const radix: usize = left % 4 == 0 ? 4 : left % 3 == 0 ? 3 : 2
    left /= radix
    if (radix == 4) radix4(from, to, left, done * POINT, roots, done << 4)
    else if (radix == 3) radix3(from, to, left, done * POINT, roots, done << 4)
    else radix2(from, to, left, done * POINT, roots, done << 4)
    done *= radix
    const filled = to
    to = from
    from = filled
  }
  return from
}

/** Transforms eight neighbouring columns, whose points lie `stride` apart. */
export function transformColumns(re: usize, im: usize, rows: usize, stride: usize, roots: usize, work: usize): void {
  for (let row: usize = 0, point = work; row < rows; row++) {
    for (let at = row * stride, end = at + 64; at < end; at += 16, point += PAIR) {
      v128.store(point, v128.load(re + at))
      v128.store(point, v128.load(im + at), 16)
    }
  }
  for (let row: usize = 0, point = transformStrip(work, rows, roots); row < rows; row++) {
    for (let at = row * stride, end = at + 64; at < end; at += 16, point += PAIR) {
      v128.store(re + at, v128.load(point))
      v128.store(im + at, v128.load(point, 16))
    }
  }
}

/** Moves a 2 × 2 block, transposed. The gaps are between its rows. */
function moveTransposed(from: usize, fromGap: usize, to: usize, toGap: usize): void {
  const first = v128.load(from)
  const second = v128.load(from + fromGap)
  v128.store(to, f64x2.shuffle(first, second, 0, 2))
  v128.store(to + toGap, f64x2.shuffle(first, second, 1, 3))
}

/** Transforms eight neighbouring rows. */
export function transformRows(re: usize, im: usize, columns: usize, roots: usize, work: usize): void {
  const stride = columns << 3
  for (let first: usize = 0, point = work; first < stride; first += 16, point += POINT) {
    for (let at = first, end = point + POINT; point < end; at += 2 * stride, point += PAIR) {
      moveTransposed(re + at, stride, point, POINT)
      moveTransposed(im + at, stride, point + 16, POINT)
    }
  }
  for (
    let first: usize = 0, point = transformStrip(work, columns, roots);
    first < stride;
    first += 16, point += POINT
  ) {
    for (let at = first, end = point + POINT; point < end; at += 2 * stride, point += PAIR) {
      moveTransposed(point, POINT, re + at, stride)
      moveTransposed(point + 16, POINT, im + at, stride)
    }
  }
}

/**
 * The forward transform of a plane, in place. Exchanging `re` and `im` gives the inverse, times the number of points.
 * Each side is 8 times a product of twos and threes, and `work` holds two strips of the longer.
 */
export function transformPlane(
  re: usize,
  im: usize,
  columns: usize,
  rows: usize,
  rootsX: usize,
  rootsY: usize,
  work: usize,
): void {
  const stride = columns << 3
  for (let at: usize = 0; at < rows * stride; at += 8 * stride) transformRows(re + at, im + at, columns, rootsX, work)
  for (let at: usize = 0; at < stride; at += 64) transformColumns(re + at, im + at, rows, stride, rootsY, work)
}
