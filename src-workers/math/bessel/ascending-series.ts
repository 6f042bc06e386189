const EULER_GAMMA = 0.5772156649015329
const TERMS = 16

/** For each power of −x²/4, its coefficient in the four sums of DLMF 10.2.2 and 10.8.1. */
function seriesCoefficients(): Float64Array {
  const coefficients = new Float64Array(4 * TERMS)
  let factorial = 1
  let harmonic = 0
  for (let k = 0; k < TERMS; k++) {
    const zeroth = 1 / (factorial * factorial)
    const first = zeroth / (k + 1)
    coefficients.set([zeroth, zeroth * harmonic, first, first * (harmonic + 0.5 / (k + 1))], 4 * k)
    factorial *= k + 1
    harmonic += 1 / (k + 1)
  }
  return coefficients
}

const COEFFICIENTS = seriesCoefficients()

/** J₀, Y₀, J₁, Y₁ to round-off for x ≤ 4. */
export function ascendingSeries(x: number, out: Float64Array): void {
  const half = 0.5 * x
  const t = -half * half
  let j0 = 0
  let y0 = 0
  let j1 = 0
  let y1 = 0
  for (let i = 4 * (TERMS - 1); i >= 0; i -= 4) {
    j0 = j0 * t + COEFFICIENTS[i]
    y0 = y0 * t + COEFFICIENTS[i + 1]
    j1 = j1 * t + COEFFICIENTS[i + 2]
    y1 = y1 * t + COEFFICIENTS[i + 3]
  }
  const logarithm = Math.log(half) + EULER_GAMMA
  out[0] = j0
  out[1] = (2 / Math.PI) * (logarithm * j0 - y0)
  out[2] = half * j1
  out[3] = (2 / Math.PI) * (half * (logarithm * j1 - y1) - 1 / x)
}
