import { hankel01 } from '@workers/math/bessel'
import { hankelOnRay, type RayHankel } from '@workers/math/bessel/complex-hankel'
import { modulus, type Complex } from '@workers/math/complex'
import { writePhasor } from '@workers/math/phasor'

/**
 * A source's field at an offset from it; real parts stand before imaginary ones. In the plane the offset is (x, y), and it
 * writes u, ∂u/∂x and ∂u/∂y, then on request ∂²u/∂x², ∂²u/∂x∂y and ∂²u/∂y². In space the offset is x along the axis and s
 * across it, and it writes u, ∂u/∂x and (∂u/∂s)/s.
 */
export type Kernel = (x: number, across: number, out: Float64Array) => void

let lastRay = { angle: 0, hankel: hankel01 }

/** H₀ and H₁ of k times a distance. */
export function hankelOf(k: Complex): RayHankel {
  const angle = Math.atan2(k.im, k.re)
  if (angle !== 0 && angle !== lastRay.angle) lastRay = { angle, hankel: hankelOnRay(angle) }
  const hankel = angle === 0 ? hankel01 : lastRay.hankel
  const size = modulus(k)
  return (distance, out) => hankel(size * distance, out)
}

/** H₀(kr). */
export function lineSource(k: Complex, withCurvature = false): Kernel {
  const hankel = hankelOf(k)
  const { re: kRe, im: kIm } = k
  const h = new Float64Array(4)
  return (x, y, out) => {
    const r = Math.sqrt(x * x + y * y)
    const inverse = 1 / r
    hankel(r, h)
    const slopeRe = (kIm * h[3] - kRe * h[2]) * inverse
    const slopeIm = -(kRe * h[3] + kIm * h[2]) * inverse
    out[0] = h[0]
    out[1] = h[1]
    out[2] = slopeRe * x
    out[3] = slopeIm * x
    out[4] = slopeRe * y
    out[5] = slopeIm * y
    if (!withCurvature) return
    // By Bessel's equation u″ − u′/r = −k²u − 2u′/r.
    const bendRe = (2 * kRe * kIm * h[1] - (kRe * kRe - kIm * kIm) * h[0] - 2 * slopeRe) * inverse * inverse
    const bendIm = (-2 * kRe * kIm * h[0] - (kRe * kRe - kIm * kIm) * h[1] - 2 * slopeIm) * inverse * inverse
    out[6] = slopeRe + bendRe * x * x
    out[7] = slopeIm + bendIm * x * x
    out[8] = bendRe * x * y
    out[9] = bendIm * x * y
    out[10] = slopeRe + bendRe * y * y
    out[11] = slopeIm + bendIm * y * y
  }
}

/** exp(ikr)/r. */
export function sphericalSource({ re: kRe, im: kIm }: Complex): Kernel {
  return (x, s, out) => {
    const r = Math.sqrt(x * x + s * s)
    const inverse = 1 / r
    const size = kIm === 0 ? inverse : inverse * Math.exp(-kIm * r)
    writePhasor(kRe * r, out)
    const re = size * out[0]
    const im = size * out[1]
    const slopeRe = (-(kIm + inverse) * re - kRe * im) * inverse
    const slopeIm = (kRe * re - (kIm + inverse) * im) * inverse
    out[0] = re
    out[1] = im
    out[2] = slopeRe * x
    out[3] = slopeIm * x
    out[4] = slopeRe
    out[5] = slopeIm
  }
}

/** Adds `term` to entry `i` of a kernel's or sampler's output. */
export function addEntry(out: Float64Array, i: number, term: Complex): void {
  out[2 * i] += term.re
  out[2 * i + 1] += term.im
}
