const TERMS = 6

/** For each power of −1/x², Hankel's a₂ₖ(0), a₂ₖ₊₁(0), a₂ₖ(1), a₂ₖ₊₁(1) (DLMF 10.17.1). */
function seriesCoefficients(): Float64Array {
  const coefficients = new Float64Array(4 * TERMS)
  for (const order of [0, 1]) {
    let a = 1
    for (let k = 0; k < 2 * TERMS; k++) {
      coefficients[4 * (k >> 1) + 2 * order + (k & 1)] = a
      a *= (4 * order * order - (2 * k + 1) ** 2) / (8 * (k + 1))
    }
  }
  return coefficients
}

const COEFFICIENTS = seriesCoefficients()

/** J₀, Y₀, J₁, Y₁ to round-off for x ≥ 40, from H_ν = √(2/πx) (P + iQ) exp i(x − νπ/2 − π/4). */
export function asymptoticSeries(x: number, out: Float64Array): void {
  const inverse = 1 / x
  const t = -inverse * inverse
  let p0 = 0
  let q0 = 0
  let p1 = 0
  let q1 = 0
  for (let i = 4 * (TERMS - 1); i >= 0; i -= 4) {
    p0 = p0 * t + COEFFICIENTS[i]
    q0 = q0 * t + COEFFICIENTS[i + 1]
    p1 = p1 * t + COEFFICIENTS[i + 2]
    q1 = q1 * t + COEFFICIENTS[i + 3]
  }
  q0 *= inverse
  q1 *= inverse
  // Subtracting π/4 from a large x would round the phase, so turn the result instead.
  const amplitude = Math.sqrt(inverse / Math.PI)
  const cos = Math.cos(x)
  const sin = Math.sin(x)
  const re = amplitude * (sin + cos)
  const im = amplitude * (sin - cos)
  out[0] = p0 * re - q0 * im
  out[1] = p0 * im + q0 * re
  out[2] = p1 * im + q1 * re
  out[3] = q1 * im - p1 * re
}
