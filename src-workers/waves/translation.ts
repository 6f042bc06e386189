import { subtract, norm, type Vec } from '../../src-shared/geometry/vec'
import { radixPower, wideHankel, type WideComplexVector } from '../math/bessel'
import { complexVector, type ComplexVector } from '../math/complex'
import { inverseHankel, modeCount, type ModalCircle } from './modal-circle'

export interface Translations {
  /** Adds to each circle's regular coefficients the outgoing waves of the circles coupled to it. */
  addTo(outgoing: ComplexVector[], regular: ComplexVector[]): void
}

/** Graf's addition theorem among circles, for the scaled waves of outgoing.ts and regular.ts. */
export function translations(
  wavenumber: number,
  circles: ModalCircle[],
  isCoupled: (from: number, to: number) => boolean,
): Translations {
  const inverses = circles.map(({ order, radius }) => inverseHankel(order, wavenumber * radius))
  const links: { from: number; to: number; kernel: WideComplexVector }[] = []
  circles.forEach((a, from) =>
    circles.forEach((b, to) => {
      if (from === to || !isCoupled(from, to)) return
      links.push({ from, to, kernel: grafKernel(wavenumber, subtract(b.centre, a.centre), a.order + b.order) })
    }),
  )
  return {
    addTo(outgoing, regular) {
      for (const { from, to, kernel } of links) {
        const a = inverses[from]
        const b = inverses[to]
        const c = outgoing[from]
        for (let n = 0; n < modeCount(circles[to]); n++) {
          let re = 0
          let im = 0
          for (let m = 0; m < a.re.length; m++) {
            const q = m - n + 2 * circles[to].order
            const scale = radixPower(kernel.exponent[q] + a.exponent[m] + b.exponent[n])
            const cRe = scale * (c.re[m] * a.re[m] - c.im[m] * a.im[m])
            const cIm = scale * (c.re[m] * a.im[m] + c.im[m] * a.re[m])
            re += kernel.re[q] * cRe - kernel.im[q] * cIm
            im += kernel.re[q] * cIm + kernel.im[q] * cRe
          }
          regular[to].re[n] += re * b.re[n] - im * b.im[n]
          regular[to].im[n] += re * b.im[n] + im * b.re[n]
        }
      }
    },
  }
}

function grafKernel(wavenumber: number, offset: Vec, reach: number): WideComplexVector {
  const hankel = wideHankel(reach, wavenumber * norm(offset))
  const angle = Math.atan2(offset.y, offset.x)
  const { re, im } = complexVector(2 * reach + 1)
  const exponent = new Int32Array(2 * reach + 1)
  for (let q = -reach; q <= reach; q++) {
    const n = Math.abs(q)
    const sign = q < 0 && n & 1 ? -1 : 1
    const cos = sign * Math.cos(q * angle)
    const sin = sign * Math.sin(q * angle)
    re[q + reach] = hankel.re[n] * cos - hankel.im[n] * sin
    im[q + reach] = hankel.re[n] * sin + hankel.im[n] * cos
    exponent[q + reach] = hankel.exponent[n]
  }
  return { re, im, exponent }
}
