import { complex, minus, over, plus, scaled, type Complex } from '@workers/math/complex'
import { dirichletToNeumann } from './dirichlet-to-neumann'

// Each gives (∂u/∂r)/u on a mode for which −∂²/∂θ² is the factor m².

/** Bayliss and Turkel's conditions, which annihilate the first one or two terms of the far-field series. */
export function baylissTurkel(wavenumber: number, radius: number, order: number, mSquared: number): Complex {
  if (order === 1) return complex(-0.5 / radius, wavenumber)
  const x = wavenumber * radius
  return over(complex(2 * x * x - 0.75 - mSquared, 3 * x), complex(2 * radius, -2 * radius * x))
}

/** Li and Cendes's condition, of second order in θ and exact for the modes 0 and 1. */
export function liCendes(wavenumber: number, radius: number, mSquared: number): Complex {
  const [monopole, dipole] = dirichletToNeumann({ wavenumber, radius, highestMode: 1 }).symbols
  return plus(monopole, scaled(minus(dipole, monopole), mSquared))
}

/** Johnsen and Lynch's (20) without rotation: ∂t ∂r u = −∂tt u + ∂ss u/2 − ∂t u/2R, with s along the circle. */
export function johnsenLynch(wavenumber: number, radius: number, mSquared: number): Complex {
  return complex(-0.5 / radius, wavenumber - mSquared / (2 * wavenumber * radius * radius))
}

/** Feng's conditions: the exact symbol's series in 1/kR, cut after the power `order`. */
export function feng(wavenumber: number, radius: number, order: number, mSquared: number): Complex {
  const mFourth = mSquared * mSquared
  const series = [
    complex(0, 1),
    complex(-1 / 2),
    complex(0, (1 - 4 * mSquared) / 8),
    complex((1 - 4 * mSquared) / 8),
    complex(0, -(25 - 104 * mSquared + 16 * mFourth) / 128),
    complex(-(13 - 56 * mSquared + 16 * mFourth) / 32),
  ]
  const terms = series
    .slice(0, order + 1)
    .map((term, power) => scaled(term, wavenumber / (wavenumber * radius) ** power))
  return terms.reduce(plus)
}
