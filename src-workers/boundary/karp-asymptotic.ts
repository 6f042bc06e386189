import { complex, expi, modulus, over, plus, scaled, times, type Complex } from '@workers/math/complex'
import type { ExpansionTerm } from './absorbing-boundary'

// Karp's single farfield expansion, u = exp(ikr)/√(kr) Σ f_l/(kr)^l for l < terms, with
// 2il f_l = (l − ½)² f_{l−1} + f″_{l−1} (Villamizar et al. 2017). It is asymptotic, and does not converge.

/** f_l/x^l, in any common scale. */
function termsOf(x: number, terms: number, mSquared: number): Complex[] {
  let series = [complex(1)]
  for (let l = 1; l < terms; l++) {
    series.push(times(series[l - 1], complex(0, (mSquared - (l - 0.5) ** 2) / (2 * l * x))))
    if (modulus(series[l]) > 1e50) series = series.map((term) => scaled(term, 1e-50))
  }
  return series
}

export function karpAsymptotic(wavenumber: number, radius: number, terms: number, mSquared: number): Complex {
  const series = termsOf(wavenumber * radius, terms, mSquared)
  const slopes = series.map((term, l) => times(term, complex(-(l + 0.5) / radius, wavenumber)))
  return over(slopes.reduce(plus), series.reduce(plus))
}

/** The f_l of a mode that is 1 on the circle. */
export function asymptoticFunctions(x: number, terms: number, mSquared: number): ExpansionTerm[] {
  const series = termsOf(x, terms, mSquared)
  const onCircle = times(scaled(expi(x), 1 / Math.sqrt(x)), series.reduce(plus))
  return series.map((term, l) => ({ family: 'f', term: l, value: scaled(over(term, onCircle), x ** l) }))
}

/** Past this many terms even the lowest mode's grow again, since (l − ½)² exceeds 2l·kR. */
export const usefulLength = (x: number): number => Math.floor(x + 0.5 + Math.sqrt(x * x + x)) + 1
