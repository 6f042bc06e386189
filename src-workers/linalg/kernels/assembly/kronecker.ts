// Unlike the other kernels, these keep each complex number's two parts side by side, so that one vector holds both.
// A matrix is a list of entries of four doubles: row, column, real part and imaginary part.
import { plusProduct } from './vector'

/** Adds a matrix's product with each of `lines` lines of u, which start `next` apart and have their entries `step` apart. */
function addAlong(entries: usize, count: usize, step: usize, next: usize, lines: usize, u: usize, out: usize): void {
  for (const end = entries + (count << 5); entries < end; entries += 32) {
    let to = out + <usize>(<i32>load<f64>(entries)) * step
    let from = u + <usize>(<i32>load<f64>(entries, 8)) * step
    const last = from + lines * next
    const re = v128.load64_splat(entries, 16)
    const im = load<f64>(entries, 24)
    if (im == 0) {
      for (; from < last; from += next, to += next) v128.store(to, plusProduct(v128.load(to), re, v128.load(from)))
      continue
    }
    const turned = f64x2(-im, im)
    for (; from < last; from += next, to += next) {
      const value = v128.load(from)
      v128.store(to, plusProduct(plusProduct(v128.load(to), re, value), turned, f64x2.shuffle(value, value, 1, 0)))
    }
  }
}

/** Adds to `out` the product of two matrices with u: one along its `height` rows of `width`, and one across them. */
export function kroneckerProduct(
  width: usize,
  height: usize,
  along: usize,
  alongCount: usize,
  across: usize,
  acrossCount: usize,
  u: usize,
  out: usize,
  work: usize,
): void {
  const row = width << 4
  memory.fill(work, 0, height * row)
  addAlong(along, alongCount, 16, row, height, u, work)
  addAlong(across, acrossCount, row, 16, width, work, out)
}
