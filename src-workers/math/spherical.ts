import { complex, minus, over, scaled, type Complex } from './complex'

/** h_{n+1}(x)/h_n(x) for n = 0 … order, by the upward recurrence; the functions themselves overflow. */
export function sphericalHankelRatios(order: number, x: number): Complex[] {
  const ratios = [complex(1 / x, -1)]
  for (let n = 1; n <= order; n++) ratios.push(minus(complex((2 * n + 1) / x), over(complex(1), ratios[n - 1])))
  return ratios
}

/** j_{n+1}(z)/j_n(z) for n = 0 … order, by the downward recurrence from well past the turning point. */
export function sphericalBesselRatios(order: number, z: Complex): Complex[] {
  const size = Math.hypot(z.re, z.im)
  const ratios: Complex[] = []
  let ratio = complex(0)
  for (let n = Math.ceil(Math.max(order, size) + 10 * Math.cbrt(size) + 20); n >= 0; n--) {
    const below = minus(
      complex(2 * n + 3),
      complex(z.re * ratio.re - z.im * ratio.im, z.re * ratio.im + z.im * ratio.re),
    )
    ratio = over(z, below.re === 0 && below.im === 0 ? complex(1e-100) : below)
    if (n <= order) ratios.push(ratio)
  }
  return ratios.reverse()
}

/** h₀(x) = exp(ix)/ix. */
export const sphericalHankel0 = (x: number): Complex => scaled(complex(Math.sin(x), -Math.cos(x)), 1 / x)

/**
 * Writes `scale` times P_n^m(cos θ) for n = m, m + 1, …, normalised so that ∫ P² sin θ dθ = 1. A negative sine gives
 * the factor (−1)^m, which is cos mφ on the far side of the axis.
 */
export function writeLegendre(m: number, cos: number, sin: number, scale: number, out: Float64Array): void {
  let current = scale * Math.SQRT1_2
  for (let j = 1; j <= m; j++) current *= sin * Math.sqrt((2 * j + 1) / (2 * j))
  let previous = 0
  let step = 0
  for (let i = 0; i < out.length; i++) {
    out[i] = current
    const n = m + i + 1
    const nextStep = Math.sqrt((n * n - m * m) / (4 * n * n - 1))
    const next = (cos * current - step * previous) / nextStep
    previous = current
    current = next
    step = nextStep
  }
}

/**
 * Weights for ∫ f sin θ dθ on an even number of rays that go all round the section and straddle the axis. They are
 * half of Fejér's first rule, since each θ is met twice.
 */
export function sphereWeights(rays: number, start: number): Float64Array {
  return Float64Array.from({ length: rays }, (_, ray) => {
    const angle = start + (2 * Math.PI * ray) / rays
    let sum = 1
    for (let j = 1; j <= rays / 4; j++) sum -= (2 * Math.cos(2 * j * angle)) / (4 * j * j - 1)
    return (2 * sum) / rays
  })
}
