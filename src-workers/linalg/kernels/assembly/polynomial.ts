import { plusProduct } from './vector'

/** Horner's rule at four complex points, whose two chains of products overlap in the processor. */
export function hornerFour(terms: usize, c: usize, z: usize, zIm: usize): void {
  const x0 = v128.load(z)
  const x1 = v128.load(z, 16)
  const y0 = v128.load(z + zIm)
  const y1 = v128.load(z + zIm, 16)
  let u0 = f64x2.splat(0)
  let u1 = u0
  let v0 = u0
  let v1 = u0
  for (let at = c + (terms << 3); at > c;) {
    at -= 8
    const re = v128.load64_splat(at)
    const im = v128.load64_splat(at + (terms << 3))
    const next0 = f64x2.sub(plusProduct(re, u0, x0), f64x2.mul(v0, y0))
    const next1 = f64x2.sub(plusProduct(re, u1, x1), f64x2.mul(v1, y1))
    v0 = plusProduct(plusProduct(im, u0, y0), v0, x0)
    v1 = plusProduct(plusProduct(im, u1, y1), v1, x1)
    u0 = next0
    u1 = next1
  }
  v128.store(z, u0)
  v128.store(z, u1, 16)
  v128.store(z + zIm, v0)
  v128.store(z + zIm, v1, 16)
}

/** z ← Σ cₘ zᵐ at a multiple of four points. Each array's imaginary parts follow its real ones. */
export function polynomial(terms: usize, c: usize, count: usize, z: usize): void {
  for (let i: usize = 0; i < count; i += 4) hornerFour(terms, c, z + (i << 3), count << 3)
}
