import { plusProduct } from './vector'

/** One step of Horner's rule at an even number of complex points: sum ← sum · z + re + i im. */
export function hornerStep(count: usize, z: usize, sums: usize, re: f64, im: f64): void {
  const plane = count << 3
  const addedRe = f64x2.splat(re)
  const addedIm = f64x2.splat(im)
  for (const end = z + plane; z < end; z += 16, sums += 16) {
    const x = v128.load(z)
    const y = v128.load(z + plane)
    const u = v128.load(sums)
    const v = v128.load(sums + plane)
    v128.store(sums, plusProduct(plusProduct(addedRe, u, x), f64x2.neg(v), y))
    v128.store(sums + plane, plusProduct(plusProduct(addedIm, u, y), v, x))
  }
}

/** Σ cₘ zᵐ at an even number of points, into `sums`, which start at zero. Each array's imaginary parts follow its real ones. */
export function polynomial(terms: usize, c: usize, count: usize, z: usize, sums: usize): void {
  for (let m = terms; m-- > 0;) hornerStep(count, z, sums, load<f64>(c + (m << 3)), load<f64>(c + ((terms + m) << 3)))
}
