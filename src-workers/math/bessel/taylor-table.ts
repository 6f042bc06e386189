import { asymptoticSeries } from './asymptotic-series'

export const TABLE_START = 4
export const TABLE_END = 40

/** A power of two, so that nodes and offsets from them are exact. Coarse, because every process builds the table. */
const SPACING = 1 / 2
const TERMS = 13
/** A step to the next node is twice as long as any look-up's, and needs more terms. */
const STEP_TERMS = 18
const NODES = (TABLE_END - TABLE_START) / SPACING + 1

/** Taylor coefficients of J₀ and Y₀, interleaved, about each node: Bessel's equation marched down from the end. */
function buildTable(): Float64Array {
  const table = new Float64Array(2 * TERMS * NODES)
  const end = new Float64Array(4)
  asymptoticSeries(TABLE_END, end)
  const a = new Float64Array(STEP_TERMS)
  for (const kind of [0, 1]) {
    let value = end[kind]
    let slope = -end[2 + kind]
    for (let node = NODES - 1; node >= 0; node--) {
      const x = TABLE_START + node * SPACING
      a[0] = value
      a[1] = slope
      // The coefficient of hⁿ in (x + h)(u″ + u) + u′ = 0.
      for (let n = 0; n + 2 < STEP_TERMS; n++) {
        a[n + 2] = -((n + 1) * (n + 1) * a[n + 1] + x * a[n] + (n > 0 ? a[n - 1] : 0)) / (x * (n + 1) * (n + 2))
      }
      value = slope = 0
      for (let n = STEP_TERMS - 1; n >= 0; n--) {
        slope = value - slope * SPACING
        value = a[n] - value * SPACING
        if (n < TERMS) table[2 * (TERMS * node + n) + kind] = a[n]
      }
    }
  }
  return table
}

const TABLE = buildTable()

/** J₀, Y₀ and, as minus their slopes, J₁, Y₁ between TABLE_START and TABLE_END. */
export function taylorTable(x: number, out: Float64Array): void {
  const node = ((x - TABLE_START) / SPACING + 0.5) | 0
  const h = x - (TABLE_START + node * SPACING)
  const first = 2 * TERMS * node
  let j = 0
  let y = 0
  let jSlope = 0
  let ySlope = 0
  for (let i = first + 2 * (TERMS - 1); i >= first; i -= 2) {
    jSlope = jSlope * h + j
    ySlope = ySlope * h + y
    j = j * h + TABLE[i]
    y = y * h + TABLE[i + 1]
  }
  out[0] = j
  out[1] = y
  out[2] = -jSlope
  out[3] = -ySlope
}
