import type { WideComplexVector } from '@workers/math/bessel'
import { complexVector, type ComplexVector } from '@workers/math/complex'
import { inverseHankel, modeCount, type ModalCircle } from '@workers/waves/modal-circle'

/**
 * One circle's traffic, as coefficients of the plain H_m exp(imθ) and J_n exp(inθ) that Graf's theorem speaks of.
 * These span too many powers of ten for doubles, so they are mantissas that go with the exponents of 1/H_m(kR).
 */
export interface GrafCoefficients {
  highestMode: number
  inverse: WideComplexVector
  sent: ComplexVector
  received: ComplexVector
}

/** Carries what some ports have sent to the ports that receive it. */
export type Translation = () => void

export function grafCoefficients(wavenumber: number, circle: ModalCircle): GrafCoefficients {
  return {
    highestMode: circle.highestMode,
    inverse: inverseHankel(circle.highestMode, wavenumber * circle.radius),
    sent: complexVector(modeCount(circle)),
    received: complexVector(modeCount(circle)),
  }
}

/** Loads a port with scaled outgoing coefficients and clears what it has received. */
export function load({ inverse, sent, received }: GrafCoefficients, outgoing: ComplexVector): void {
  for (const part of [sent.re, sent.im, received.re, received.im]) part.fill(0)
  addProducts(inverse, outgoing, sent)
}

/** Adds what a port has received to scaled regular coefficients. */
export function unload({ inverse, received }: GrafCoefficients, regular: ComplexVector): void {
  addProducts(inverse, received, regular)
}

function addProducts(a: ComplexVector, b: ComplexVector, sum: ComplexVector): void {
  for (let i = 0; i < a.re.length; i++) {
    sum.re[i] += a.re[i] * b.re[i] - a.im[i] * b.im[i]
    sum.im[i] += a.re[i] * b.im[i] + a.im[i] * b.re[i]
  }
}
