// What a march in time does at every step, on real data that stay in this memory.
import { indexAt } from './unknowns'
import { addTo, axpy, dot, plusProduct } from './vector'

/**
 * Subtracts Dᵀ G D u from `out` on patches of n × n nodes, two patches at a time, one in each lane. `d` is D and then
 * Dᵀ, each entry twice. For each slot, `metric` has pairs of G's three entries, and `nodes` a pair of node numbers.
 */
export function subtractStiffness(
  pairs: usize,
  n: usize,
  d: usize,
  metric: usize,
  nodes: usize,
  u: usize,
  out: usize,
  work: usize,
): void {
  const block = (n * n) << 4
  for (; pairs > 0; pairs--, metric += 3 * block, nodes += block >> 1) {
    for (let slot: usize = 0; slot < n * n; slot++) {
      const first = v128.load64_zero(u + (indexAt(nodes, 2 * slot) << 3))
      v128.store(work + (slot << 4), v128.load64_lane(u + (indexAt(nodes, 2 * slot + 1) << 3), first, 1))
    }
    patchFluxes(n, d, metric, work)
    patchDivergence(n, d + block, nodes, work + block, out)
  }
}

/** From the values in the first block of `work`, the fluxes along s and η in the next two. */
export function patchFluxes(n: usize, d: usize, metric: usize, work: usize): void {
  const row = n << 4
  const block = n * row
  for (let j: usize = 0, flux = work + block; j < n; j++) {
    for (let i: usize = 0; i < n; i++, flux += 16, metric += 48) {
      let alongS = f64x2.splat(0)
      let alongEta = alongS
      const ofI = d + i * row
      const ofJ = d + j * row
      const line = work + j * row
      for (let m: usize = 0, column = work + (i << 4); m < row; m += 16, column += row) {
        alongS = plusProduct(alongS, v128.load(ofI + m), v128.load(line + m))
        alongEta = plusProduct(alongEta, v128.load(ofJ + m), v128.load(column))
      }
      const mixed = v128.load(metric, 16)
      v128.store(flux, plusProduct(f64x2.mul(v128.load(metric), alongS), mixed, alongEta))
      v128.store(flux + block, plusProduct(f64x2.mul(v128.load(metric, 32), alongEta), mixed, alongS))
    }
  }
}

export function patchDivergence(n: usize, transposed: usize, nodes: usize, fluxes: usize, out: usize): void {
  const row = n << 4
  for (let j: usize = 0; j < n; j++) {
    for (let i: usize = 0; i < n; i++, nodes += 8) {
      let alongS = f64x2.splat(0)
      let alongEta = alongS
      const ofI = transposed + i * row
      const ofJ = transposed + j * row
      const line = fluxes + j * row
      for (let m: usize = 0, column = fluxes + n * row + (i << 4); m < row; m += 16, column += row) {
        alongS = plusProduct(alongS, v128.load(ofI + m), v128.load(line + m))
        alongEta = plusProduct(alongEta, v128.load(ofJ + m), v128.load(column))
      }
      const sum = f64x2.add(alongS, alongEta)
      addTo(out + (indexAt(nodes, 0) << 3), -f64x2.extract_lane(sum, 0))
      addTo(out + (indexAt(nodes, 1) << 3), -f64x2.extract_lane(sum, 1))
    }
  }
}

/** y = A x, or Aᵀ x. */
export function multiplyReal(rows: usize, columns: usize, a: usize, x: usize, y: usize, transposed: bool): void {
  if (transposed) memory.fill(y, 0, columns << 3)
  for (let i: usize = 0; i < rows; i++, a += columns << 3) {
    if (transposed) axpy(columns, load<f64>(x + (i << 3)), 0, a, 0, y, 0)
    else store<f64>(y + (i << 3), dot(columns, a, 0, x, 0, false))
  }
}
