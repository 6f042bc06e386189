// A Krylov basis lies in consecutive vectors of n real parts and n imaginary parts. Coefficients are (re, im) pairs.
import { addTo, axpy, dot, imaginary, largest, scale } from './vector'

/** One pass of modified Gram-Schmidt on vector `count` against those before it, adding to the coefficients. */
export function orthogonalise(n: usize, basis: usize, count: usize, coefficients: usize): void {
  const im = n << 3
  const w = basis + count * 2 * im
  for (let v = basis; v < w; v += 2 * im, coefficients += 16) {
    const re = dot(n, v, im, w, im, true)
    addTo(coefficients, re)
    addTo(coefficients + 8, imaginary)
    axpy(n, -re, -imaginary, v, im, w, im)
  }
}

/** Scales a vector to unit length, unless it is zero, and returns the length it had. */
export function normalise(n: usize, v: usize): f64 {
  // Squares of such extreme entries would underflow or overflow.
  const peak = largest(2 * n, v)
  const unit = peak > 1e100 || (peak > 0 && peak < 1e-100) ? peak : 1.0
  if (unit != 1) scale(2 * n, 1 / unit, 0, v, 0)
  const length = sqrt(dot(2 * n, v, 0, v, 0, false))
  if (length > 0) scale(2 * n, 1 / length, 0, v, 0)
  return unit * length
}

/** x += Σ coefficients[j] · basis[j]. */
export function combine(n: usize, basis: usize, count: usize, coefficients: usize, x: usize): void {
  for (; count > 0; count--, basis += n << 4, coefficients += 16) {
    axpy(n, load<f64>(coefficients), load<f64>(coefficients, 8), basis, n << 3, x, n << 3)
  }
}
