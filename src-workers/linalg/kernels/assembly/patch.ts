// The operator Dᵀ G D − M on a patch of n × n nodes, with s running fastest. `d` is the difference matrix D, and
// `terms` holds four numbers for each node, in planes of n²: G's entries ss, sη and ηη, and the diagonal of M.
import { indexAt } from './unknowns'
import { addTo, axpy, dot, plusProduct } from './vector'

function entry(matrix: usize, n: usize, row: usize, column: usize): f64 {
  return load<f64>(matrix + ((row * n + column) << 3))
}

/** The row of node (i, j). `row` and `work` need room for n² + 1 and n + 1 numbers, since pairs overrun an odd n. */
export function patchRow(n: usize, i: usize, j: usize, d: usize, terms: usize, row: usize, work: usize): void {
  const line = n << 3
  const plane = n * line
  const mixed = terms + plane
  for (let k: usize = 0; k < n; k++) store<f64>(work + (k << 3), entry(d, n, k, i) * entry(mixed, n, j, k))
  for (let l: usize = 0, to = row, ofI = d + i * line; l < n; l++, to += line) {
    const first = f64x2.splat(entry(d, n, j, l))
    const second = f64x2.splat(entry(d, n, l, j) * entry(mixed, n, l, i))
    for (let at: usize = 0; at < line; at += 16) {
      v128.store(to + at, plusProduct(f64x2.mul(first, v128.load(work + at)), second, v128.load(ofI + at)))
    }
  }
  for (let at: usize = 0; at < line; at += 8) store<f64>(work + at, 0)
  for (let m: usize = 0; m < n; m++) {
    axpy(n, entry(d, n, m, i) * entry(terms, n, j, m), 0, d + m * line, 0, row + j * line, 0)
    axpy(n, entry(d, n, m, j) * entry(mixed + plane, n, m, i), 0, d + m * line, 0, work, 0)
  }
  for (let k: usize = 0; k < n; k++) addTo(row + k * line + (i << 3), load<f64>(work + (k << 3)))
  addTo(row + j * line + (i << 3), -entry(terms + 3 * plane, n, j, i))
}

/** Adds each number to the entry of `to` that `places` names, unless that is negative. */
export function addAtPlaces(count: usize, values: usize, places: usize, to: usize): void {
  for (let i: usize = 0; i < count; i++) {
    const place = indexAt(places, i)
    if (<i32>place >= 0) addTo(to + (place << 3), load<f64>(values + (i << 3)))
  }
}

/** Adds the operator to a matrix of order `size`, in which `rows` places the nodes. `work` has room for n² + n + 2. */
export function patchMatrix(n: usize, d: usize, terms: usize, rows: usize, size: usize, out: usize, work: usize): void {
  const row = work + ((n + 1) << 3)
  for (let slot: usize = 0; slot < n * n; slot++) {
    const place = indexAt(rows, slot)
    if (<i32>place < 0) continue
    patchRow(n, slot % n, slot / n, d, terms, row, work)
    addAtPlaces(n * n, row, rows, out + ((place * size) << 3))
  }
}

/** Adds the operator's product with u to `out`. `nodes` places the patch's nodes in both. `work` has room for 2n². */
export function patchProduct(n: usize, d: usize, terms: usize, nodes: usize, u: usize, out: usize, work: usize): void {
  const line = n << 3
  const plane = n * line
  const sums = work + plane
  for (let slot: usize = 0; slot < n * n; slot++) {
    const value = load<f64>(u + (indexAt(nodes, slot) << 3))
    store<f64>(work + (slot << 3), value)
    store<f64>(sums + (slot << 3), -value * load<f64>(terms + 3 * plane + (slot << 3)))
  }
  for (let j: usize = 0, at = terms; j < n; j++) {
    for (let i: usize = 0; i < n; i++, at += 8) {
      const slopeS = dot(n, d + i * line, 0, work + j * line, 0, false)
      let slopeEta: f64 = 0
      for (let m: usize = 0; m < n; m++) slopeEta += entry(d, n, j, m) * entry(work, n, m, i)
      const fluxS = load<f64>(at) * slopeS + load<f64>(at + plane) * slopeEta
      const fluxEta = load<f64>(at + plane) * slopeS + load<f64>(at + 2 * plane) * slopeEta
      axpy(n, fluxS, 0, d + i * line, 0, sums + j * line, 0)
      for (let m: usize = 0; m < n; m++) addTo(sums + m * line + (i << 3), entry(d, n, j, m) * fluxEta)
    }
  }
  addAtPlaces(n * n, sums, nodes, out)
}
