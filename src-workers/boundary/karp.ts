import { hankel01 } from '../math/bessel'
import { complex, minus, over, plus, scaled, times, type Complex } from '../math/complex'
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
  const x = wavenumber * radius
  const seeds = new Float64Array(4)
  hankel01(x, seeds)
  const [h0, h1] = [complex(seeds[0], seeds[1]), complex(seeds[2], seeds[3])]
  const mix = (ofH0: number, ofH1: number): Complex => plus(scaled(h0, ofH0), scaled(h1, ofH1))

  function series(m: number, startsWithF: boolean): Series {
    let [f, g, fSlope, gSlope] = [0, 0, 0, 0]
    let term = 1
    let isF = startsWithF
    for (let l = 0; l < terms; l++, isF = !isF) {
      if (isF) {
        f += term
        fSlope -= (l * term) / x
      } else {
        g += term
        gSlope -= (l * term) / x
      }
      // 2(l+1) G_{l+1} = (l² − m²) F_l and 2(l+1) F_{l+1} = (m² − (l+1)²) G_l.
      term *= (isF ? l * l - m * m : m * m - (l + 1) ** 2) / (2 * (l + 1) * x)
      if (Math.abs(term) > 1e50) [f, g, fSlope, gSlope, term] = [f, g, fSlope, gSlope, term].map((sum) => sum * 1e-50)
    }
    return { value: mix(f, g), slope: mix(fSlope + g, gSlope - f - g / x), defect: isF ? mix(0, -term) : mix(term, 0) }
  }

  const symbols = Array.from({ length: order + 1 }, (_, m) => {
    const [a, b] = [series(m, true), series(m, false)]
    const slope = minus(times(b.defect, a.slope), times(a.defect, b.slope))
    return scaled(over(slope, minus(times(b.defect, a.value), times(a.defect, b.value))), wavenumber)
  })
  return { report: { type: 'karp', terms }, symbols }
}
