/**
 * One implicit step of diffusion along a row, in place: solves mᵢ(uᵢ − fᵢ) = cᵢ(uᵢ₊₁ − uᵢ) − cᵢ₋₁(uᵢ − uᵢ₋₁), where
 * `coupling` cᵢ joins entry i to the next. With unit masses m it blurs over about sqrt(c) entries, and keeps the sum.
 */
export function blurRow(
  values: Float64Array,
  isClosed: boolean,
  coupling: (i: number) => number,
  mass: (i: number) => number = () => 1,
): void {
  const count = values.length
  const last = count - 1
  const links = values.map((_, i) => (i < last || isClosed ? coupling(i) : 0))
  const pivots = new Float64Array(count)
  // The link that closes the row is the rank-one term c·vvᵀ with v = e₀ − eₗ, taken by Sherman and Morrison's formula.
  const response = new Float64Array(count)
  response[0] += 1
  response[last] -= 1
  for (let i = 0; i < count; i++) {
    values[i] *= mass(i)
    pivots[i] = mass(i) + (i < last ? links[i] : 0)
    if (i === 0) continue
    const factor = links[i - 1] / pivots[i - 1]
    pivots[i] += links[i - 1] * (1 - factor)
    values[i] += factor * values[i - 1]
    response[i] += factor * response[i - 1]
  }
  for (let i = last; i >= 0; i--) {
    values[i] = (values[i] + (i < last ? links[i] * values[i + 1] : 0)) / pivots[i]
    response[i] = (response[i] + (i < last ? links[i] * response[i + 1] : 0)) / pivots[i]
  }
  const flux = (links[last] * (values[0] - values[last])) / (1 + links[last] * (response[0] - response[last]))
  for (let i = 0; i < count; i++) values[i] -= flux * response[i]
}

/** Blurs values that stand on stretches of the given widths, over about the distance `reach`. */
export function blurOver(values: Float64Array, widths: Float64Array, isClosed: boolean, reach: number): void {
  const coupling = (i: number): number => (2 * reach * reach) / (widths[i] + widths[(i + 1) % widths.length])
  blurRow(values, isClosed, coupling, (i) => widths[i])
}

/** Blurs a table over about `along` entries in its rows and `across` entries in its columns. */
export function blurTable(table: Float64Array, width: number, isClosed: boolean, along: number, across: number): void {
  const column = new Float64Array(table.length / width)
  for (let j = 0; j < column.length; j++) {
    blurRow(table.subarray(j * width, (j + 1) * width), isClosed, () => along * along)
  }
  for (let i = 0; i < width; i++) {
    for (let j = 0; j < column.length; j++) column[j] = table[j * width + i]
    blurRow(column, false, () => across * across)
    for (let j = 0; j < column.length; j++) table[j * width + i] = column[j]
  }
}
