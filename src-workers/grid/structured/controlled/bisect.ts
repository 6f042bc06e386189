/** The place between `low` and `high` at which `isPast` turns true. */
export function bisect(low: number, high: number, isPast: (value: number) => boolean, steps = 56): number {
  for (let step = 0; step < steps; step++) {
    const middle = (low + high) / 2
    if (isPast(middle)) high = middle
    else low = middle
  }
  return (low + high) / 2
}
