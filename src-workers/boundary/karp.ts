import { hankel01 } from '../math/bessel'
import { complex, minus, over, scaled, times, type Complex } from '../math/complex'
import type { AbsorbingBoundary, ArtificialCircle } from './absorbing-boundary'

/** A truncated series in x = kr at the circle, its derivative, and what it leaves over in Bessel's equation. */
interface Series {
  value: Complex
  slope: Complex
  defect: Complex
}

/**
 * Karp's double farfield expansion, u = H₀(kr) Σ F_l/(kr)^l + H₁(kr) Σ G_l/(kr)^l for l < terms (Villamizar et al.
 * 2017). On the mode exp(imθ) its recurrences leave two series, one grown from F₀ and one from G₀. Matching ∂²u/∂r² on
 * the circle picks the mix of them that satisfies the Helmholtz equation there. It is exact for m < terms.
 */
export function karp({ wavenumber, radius, order }: ArtificialCircle, terms: number): AbsorbingBoundary {
  const symbols = Array.from({ length: order + 1 }, (_, m) => karpSymbol(wavenumber, radius, m, terms))
  return { report: { type: 'karp', terms }, symbols }
}

const seeds = new Float64Array(4)
const mix = (ofH0: number, ofH1: number): Complex =>
  complex(ofH0 * seeds[0] + ofH1 * seeds[2], ofH0 * seeds[1] + ofH1 * seeds[3])

export function karpSymbol(wavenumber: number, radius: number, m: number, terms: number): Complex {
  const x = wavenumber * radius
  hankel01(x, seeds)
  const a = series(x, m, terms, true)
  const b = series(x, m, terms, false)
  const slope = minus(times(b.defect, a.slope), times(a.defect, b.slope))
  return scaled(over(slope, minus(times(b.defect, a.value), times(a.defect, b.value))), wavenumber)
}

/** The series' scale is free, and is lowered as it goes so that nothing overflows. */
function series(x: number, m: number, terms: number, startsWithF: boolean): Series {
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
    // 2(l+1) G_{l+1} = (l² − m²) F_l and 2(l+1) F_{l+1} = (m² − (l+1)²) G_l.
    term *= (shrink * (isF ? l * l - m * m : m * m - (l + 1) * (l + 1))) / (2 * (l + 1) * x)
  }
  return { value: mix(f, g), slope: mix(fSlope + g, gSlope - f - g / x), defect: isF ? mix(0, -term) : mix(term, 0) }
}
