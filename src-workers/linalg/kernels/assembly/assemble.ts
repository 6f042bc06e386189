// Moving matrices into and out of the upper triangle of an n × n front, and of its twin (see ldl.ts).
import { indexAt, setIndex } from './unknowns'
import { addTo } from './vector'

/** F[i, j] = M[order[i], order[j]], where M's rows and columns are `row` and `column` bytes apart. False if an entry is not finite. */
export function gatherElement(n: usize, matrix: usize, row: usize, column: usize, order: usize, f: usize): bool {
  let finite = true
  for (let i: usize = 0; i < n; i++) {
    const from = matrix + indexAt(order, i) * row
    const to = f + ((i * n) << 3)
    for (let j = i; j < n; j++) {
      const value = load<f64>(from + indexAt(order, j) * column)
      if (value - value != 0) finite = false
      store<f64>(to + (j << 3), value)
    }
  }
  return finite
}

/** Entries that fall below the diagonal go, transposed, to the triangle `across`. */
export function addRow(count: usize, values: usize, places: usize, n: usize, f: usize, across: usize): void {
  const i = indexAt(places, 0)
  for (let q: usize = 0; q < count; q++) {
    const j = indexAt(places, q)
    addTo(j >= i ? f + ((i * n + j) << 3) : across + ((j * n + i) << 3), load<f64>(values + (q << 3)))
  }
}

/** Adds a packed upper triangle of order m, whose `unknowns` are overwritten by their places in the front. */
export function extendAdd(
  m: usize,
  packed: usize,
  packedIm: usize,
  packedTwin: usize,
  unknowns: usize,
  place: usize,
  n: usize,
  f: usize,
  twin: usize,
): void {
  for (let i: usize = 0; i < m; i++) setIndex(unknowns, i, indexAt(place, indexAt(unknowns, i)))
  const g = f + twin
  const im = (n * n) << 3
  for (; m > 0; packed += m << 3, unknowns += 4, m--) {
    addRow(m, packed, unknowns, n, f, g)
    if (packedIm) addRow(m, packed + packedIm, unknowns, n, f + im, g + im)
    if (!twin) continue
    addRow(m, packed + packedTwin, unknowns, n, g, f)
    if (packedIm) addRow(m, packed + packedTwin + packedIm, unknowns, n, g + im, f + im)
  }
}

/** Fills in the lower triangle. */
export function mirror(n: usize, f: usize, twin: usize): void {
  for (let i: usize = 1; i < n; i++) {
    for (let j: usize = 0; j < i; j++) store<f64>(f + ((i * n + j) << 3), load<f64>(f + twin + ((j * n + i) << 3)))
  }
}

/** Lays rows `from` to `to` end to end, each from its diagonal on. `packed` may overlap the front from below. */
export function packRows(n: usize, f: usize, from: usize, to: usize, packed: usize): void {
  for (let i = from; i < to; packed += (n - i) << 3, i++) memory.copy(packed, f + ((i * (n + 1)) << 3), (n - i) << 3)
}

/** Undoes `packRows` for the first `count` rows. */
export function unpackRows(n: usize, f: usize, count: usize, packed: usize): void {
  for (let i: usize = 0; i < count; packed += (n - i) << 3, i++) {
    memory.copy(f + ((i * (n + 1)) << 3), packed, (n - i) << 3)
  }
}
