/** The zero of a function whose values at two places differ in sign, to round-off, by the Illinois method. */
export function rootBetween(f: (t: number) => number, a: number, b: number, atA = f(a), atB = f(b)): number {
  for (let step = 0; step < 100 && atA !== 0 && atB !== 0; step++) {
    const t = (a * atB - b * atA) / (atB - atA)
    if (!(Math.abs(t - b) > 1e-16 && Math.abs(t - a) > 1e-16)) return Number.isFinite(t) ? t : b
    const value = f(t)
    if (value < 0 === atB < 0) atA /= 2
    else {
      a = b
      atA = atB
    }
    b = t
    atB = value
  }
  return atA === 0 ? a : b
}
