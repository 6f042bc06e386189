import { oneWayConditions, OneWayNode, type OneWayCondition } from '@workers/boundary/one-way'
import { table } from './page'

const COLUMNS = 101
const ROWS = 51
const STEPS = 150
/** Nothing comes back from this many cells beyond the test's grid within those steps. */
const MARGIN = 30
const PULSE_STEPS = 40

/** The paper's (5.3), whose first five derivatives vanish at its ends. */
const pulseAt = (step: number): number =>
  [10, -15, 6, -1].reduce((sum, weight, m) => sum + weight * Math.cos((2 * Math.PI * m * step) / PULSE_STEPS), 0) / 32

/** The test's grid at each step. Without a condition it lies within a larger one. */
function* march(condition?: OneWayCondition): Generator<Float64Array> {
  const margin = condition ? 0 : MARGIN
  const columns = COLUMNS + 2 * margin
  const rows = ROWS + 2 * margin
  const last = columns * rows - 1
  const sides = [
    { first: 0, along: 1, inward: columns, count: columns },
    { first: last, along: -1, inward: -columns, count: columns },
    { first: 0, along: columns, inward: 1, count: rows },
    { first: last, along: -columns, inward: -1, count: rows },
  ]
  const nodes = sides.flatMap(({ first, along, inward, count }) =>
    Array.from({ length: condition ? count - 2 : 0 }, (_, i) => first + (i + 1) * along).flatMap((edge) =>
      condition ? { node: new OneWayNode(condition, edge, edge + inward), along } : [],
    ),
  )
  const corners = [
    [0, 1, columns],
    [columns - 1, -1, columns],
    [last, -1, -columns],
    [last - columns + 1, 1, -columns],
  ]
  let levels = { last: new Float64Array(last + 1), now: new Float64Array(last + 1), next: new Float64Array(last + 1) }
  for (let step = 1; step <= STEPS; step++) {
    const { last: before, now, next } = levels
    for (let row = 1; row < rows - 1; row++) {
      for (let i = row * columns + 1; i < (row + 1) * columns - 1; i++)
        next[i] = now[i] - before[i] + (now[i - 1] + now[i + 1] + now[i - columns] + now[i + columns]) / 4
    }
    next[last / 2] = step <= PULSE_STEPS ? pulseAt(step) : 0
    const bend = (at: number, along: number): number => now[at - along] - 2 * now[at] + now[at + along]
    for (const { node, along } of nodes) node.advance(levels, bend(node.edge, along), bend(node.inner, along))
    // A corner takes what lay one cell along the diagonal, two steps before.
    const far = Math.SQRT1_2
    for (const [at, x, y] of condition ? corners : [])
      next[at] =
        (1 - far) ** 2 * before[at] +
        far * (1 - far) * (before[at + x] + before[at + y]) +
        far ** 2 * before[at + x + y]
    yield new Float64Array(COLUMNS * ROWS).map(
      (_, i) => next[(Math.floor(i / COLUMNS) + margin) * columns + (i % COLUMNS) + margin],
    )
    levels = { last: now, now: next, next: before }
  }
}

/** For each order, the families in the paper's order from the best, each with the greatest of its error measure (5.2). */
export function reflectedErrors(): { family: string; error: number }[][] {
  const free = [...march()]
  const errorOf = (condition: OneWayCondition): number =>
    Math.max(
      ...Array.from(march(condition), (field, step) =>
        field.reduce((sum, value, i) => sum + (value - free[step][i]) ** 2, 0),
      ),
    )
  return ([2, 3] as const).map((order) =>
    oneWayConditions(order).map((condition) => ({ family: condition.family, error: errorOf(condition) })),
  )
}

export async function oneWayRanking(): Promise<string> {
  const orders = reflectedErrors()
  const best = Math.min(...orders.flat().map(({ error }) => error))
  return table(
    ['Family', 'Printed rank', 'Second order', 'Rank', 'Third order', 'Rank'],
    orders[0].map(({ family }, i) => [
      family,
      String(i + 1),
      ...orders.flatMap((families) => [
        (families[i].error / best).toFixed(1),
        String(1 + families.filter(({ error }) => error < families[i].error).length),
      ]),
    ]),
  )
}
