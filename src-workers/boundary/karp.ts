import { hankel01 } from '@workers/math/bessel'
import { complex, minus, over, plus, scaled, times, type Complex } from '@workers/math/complex'
import type { ExpansionTerm } from './absorbing-boundary'

/** A truncated series in x = kr at the circle, its derivative, and what it leaves over in Bessel's equation. */
interface Series {
  value: Complex
  slope: Complex
  defect: Complex
}

const seeds = new Float64Array(4)
const mix = (ofH0: number, ofH1: number): Complex =>
  complex(ofH0 * seeds[0] + ofH1 * seeds[2], ofH0 * seeds[1] + ofH1 * seeds[3])

/**
 * Karp's double farfield expansion, u = H₀(kr) Σ F_l/(kr)^l + H₁(kr) Σ G_l/(kr)^l for l < terms (Villamizar et al.
 * 2017). On the mode exp(imθ) its recurrences leave two series, one grown from F₀ and one from G₀. Matching ∂²u/∂r² on
 * the circle picks the mix of them that satisfies the Helmholtz equation there. It is exact for m < terms.
 */
export function karp(wavenumber: number, radius: number, terms: number, mSquared: number): Complex {
  const x = wavenumber * radius
  hankel01(x, seeds)
  const a = series(x, mSquared, terms, true)
  const b = series(x, mSquared, terms, false)
  const slope = minus(times(b.defect, a.slope), times(a.defect, b.slope))
  return scaled(over(slope, minus(times(b.defect, a.value), times(a.defect, b.value))), wavenumber)
}

/** The F_l and G_l of a mode that is 1 on the circle; not finite where they overflow. */
export function karpFunctions(x: number, terms: number, mSquared: number): ExpansionTerm[] {
  hankel01(x, seeds)
  const chains = [true, false].map((startsWithF) => {
    const chain = [1]
    for (let l = 0; l < terms; l++) chain.push(chain[l] * growth(l, startsWithF === (l % 2 === 0), mSquared))
    return chain
  })
  const valueOf = (family: 'F' | 'G', l: number): number => chains[(l + (family === 'F' ? 0 : 1)) % 2][l]
  // As in `karp`, each chain is weighted by the other's defect, which is its first term left out.
  const ofF = mix(0, -valueOf('F', terms))
  const ofG = mix(valueOf('G', terms), 0)
  const weights = terms % 2 === 0 ? [ofG, scaled(ofF, -1)] : [ofF, scaled(ofG, -1)]
  const functions = (['F', 'G'] as const).flatMap((family) =>
    Array.from({ length: terms }, (_, l) => ({
      family,
      term: l,
      value: scaled(weights[(l + (family === 'F' ? 0 : 1)) % 2], valueOf(family, l)),
    })),
  )
  const onCircle = functions
    .map(({ family, term, value }) => times(scaled(value, x ** -term), family === 'F' ? mix(1, 0) : mix(0, 1)))
    .reduce(plus)
  return functions.map((one) => ({ ...one, value: over(one.value, onCircle) }))
}

/** The recurrences 2(l+1) G_{l+1} = (l² − m²) F_l and 2(l+1) F_{l+1} = (m² − (l+1)²) G_l. */
function growth(l: number, isF: boolean, mSquared: number): number {
  return (isF ? l * l - mSquared : mSquared - (l + 1) * (l + 1)) / (2 * (l + 1))
}

/** The series' scale is free, and is lowered as it goes so that nothing overflows. */
function series(x: number, mSquared: number, terms: number, startsWithF: boolean): Series {
  let f = 0
  let g = 0
  let fSlope = 0
  let gSlope = 0
  let term = 1
  let isF = startsWithF
  for (let l = 0; l < terms; l++, isF = !isF) {
    const shrink = Math.abs(term) > 1e50 ? 1e-50 : 1
    f = shrink * (isF ? f + term : f)
    g = shrink * (isF ? g : g + term)
    fSlope = shrink * (isF ? fSlope - (l * term) / x : fSlope)
    gSlope = shrink * (isF ? gSlope : gSlope - (l * term) / x)
    term *= (shrink * growth(l, isF, mSquared)) / x
  }
  return { value: mix(f, g), slope: mix(fSlope + g, gSlope - f - g / x), defect: isF ? mix(0, -term) : mix(term, 0) }
}
