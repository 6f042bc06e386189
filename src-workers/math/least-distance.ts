/** row · z ≥ least, or row · z = least. */
export interface LinearConstraint {
  row: Float64Array
  least: number
  isEquality?: boolean
}

/** Constraints that contradict each other are then met in the sense of least squares, and repeated ones do no harm. */
const REGULARISATION = 1e-10
const SLACK = 1e-9

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i]
  return sum
}

/** The rows of L in LLᵀ, for a positive definite matrix. Row i has i + 1 entries. */
export function cholesky(size: number, entry: (i: number, j: number) => number): Float64Array[] {
  const rows: Float64Array[] = []
  for (let i = 0; i < size; i++) {
    const row = (rows[i] = new Float64Array(i + 1))
    for (let j = 0; j <= i; j++) {
      let sum = entry(i, j)
      for (let k = 0; k < j; k++) sum -= row[k] * rows[j][k]
      row[j] = j < i ? sum / rows[j][j] : Math.sqrt(Math.max(sum, Number.EPSILON * entry(i, i)))
    }
  }
  return rows
}

/** L⁻¹b. */
export function forwardSolve(lower: Float64Array[], b: ArrayLike<number>): Float64Array {
  const x = new Float64Array(lower.length)
  for (let i = 0; i < x.length; i++) x[i] = (b[i] - dot(lower[i], x)) / lower[i][i]
  return x
}

/** L⁻ᵀb. */
export function backwardSolve(lower: Float64Array[], b: Float64Array): Float64Array {
  const x = b.slice()
  for (let i = x.length - 1; i >= 0; i--) {
    x[i] /= lower[i][i]
    for (let j = 0; j < i; j++) x[j] -= lower[i][j] * x[i]
  }
  return x
}

/**
 * The point nearest to `centre` that meets linear constraints. It is the centre plus a sum of their rows, whose
 * multipliers are found by Lawson and Hanson's active-set method for non-negative least squares.
 */
export function nearestFeasible(centre: Float64Array, constraints: LinearConstraint[]): Float64Array {
  const all = constraints.flatMap(({ row, least, isEquality }) => {
    const length = Math.sqrt(dot(row, row))
    if (!(length > 0)) return []
    return { row: row.map((a) => a / length), least: (least - dot(row, centre)) / length, isEquality, multiplier: 0 }
  })
  let active = all.filter(({ isEquality }) => isEquality)
  const move = new Float64Array(centre.length)

  for (let round = 0; round < 10 * centre.length + 20; round++) {
    const gram = cholesky(active.length, (i, j) => dot(active[i].row, active[j].row) + (i === j ? REGULARISATION : 0))
    const leasts = active.map(({ least }) => least)
    const wanted = backwardSolve(gram, forwardSolve(gram, leasts))
    // The multipliers go toward those wanted until the first one reaches zero, and that constraint is let go.
    const shares = active.map(({ multiplier, isEquality }, i) =>
      isEquality || wanted[i] >= 0 ? 1 : multiplier / (multiplier - wanted[i]),
    )
    const share = Math.min(1, ...shares)
    active.forEach((each, i) => (each.multiplier += share * (wanted[i] - each.multiplier)))
    if (share < 1) {
      active = active.filter((_, i) => shares[i] > share)
      continue
    }

    move.fill(0)
    for (const { row, multiplier } of active) for (let i = 0; i < move.length; i++) move[i] += multiplier * row[i]
    const held = new Set(active)
    const misses = all.map((each) => (held.has(each) ? 0 : each.least - dot(each.row, move)))
    const worst = misses.reduce((most, miss) => Math.max(most, miss), 0)
    if (worst <= SLACK) break
    active.push(Object.assign(all[misses.indexOf(worst)], { multiplier: 0 }))
  }
  return centre.map((value, i) => value + move[i])
}
