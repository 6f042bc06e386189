import {
  complex,
  complexVector,
  entry,
  expi,
  over,
  times,
  type Complex,
  type ComplexVector,
} from '@workers/math/complex'
import { sphericalHankel0, sphericalHankelRatios, writeLegendre } from '@workers/math/spherical'
import type { Sampler } from './outgoing'

/**
 * u = Σ c_nm h_n(kr)/h_n(kR) P_n^m(cos θ) cos mφ outside a sphere whose centre is on the x axis. θ is measured from
 * `axis`, an angle in the xy plane, and the P are normalised as in `writeLegendre`.
 */
export class SphericalWave {
  private readonly onSphere: Complex[]
  private readonly legendre: Float64Array

  /** `coefficients[m]` starts at the degree n = m. */
  constructor(
    private readonly wavenumber: number,
    private readonly sphere: { centre: number; radius: number; axis: number },
    private readonly coefficients: ComplexVector[],
  ) {
    const degrees = Math.max(...coefficients.map(({ re }, m) => m + re.length))
    this.onSphere = sphericalHankelRatios(degrees, wavenumber * sphere.radius)
    this.legendre = new Float64Array(degrees)
  }

  /** In the xy plane, with the phase taken at the origin. */
  farField(angles: Float64Array): ComplexVector {
    const field = complexVector(angles.length)
    const radial = this.farFactors()
    const sample = new Float64Array(2)
    angles.forEach((angle, i) => {
      this.sum(radial, angle, sample)
      const phase = expi(-this.wavenumber * this.sphere.centre * Math.cos(angle))
      ;({ re: field.re[i], im: field.im[i] } = times(phase, complex(sample[0], sample[1])))
    })
    return field
  }

  /** ∫|F|² over all directions. */
  scattering(): number {
    const radial = this.farFactors()
    return this.coefficients.reduce((total, part, m) => {
      const squares = part.re.map(
        (re, i) => (re ** 2 + part.im[i] ** 2) * (radial.re[m + i] ** 2 + radial.im[m + i] ** 2),
      )
      return total + azimuthWeight(m) * squares.reduce((sum, square) => sum + square, 0)
    }, 0)
  }

  readonly sample: Sampler = (x, y, out) => {
    const kr = this.wavenumber * Math.hypot(x - this.sphere.centre, y)
    const ratios = sphericalHankelRatios(this.legendre.length, kr)
    const first = over(sphericalHankel0(kr), sphericalHankel0(this.wavenumber * this.sphere.radius))
    this.sum(
      this.products(first, (n) => over(ratios[n], this.onSphere[n])),
      Math.atan2(y, x - this.sphere.centre),
      out,
    )
  }

  /** h_n(kr) tends to (−i)^(n+1) exp(ikr)/kr. */
  private farFactors(): ComplexVector {
    const first = over(complex(0, -1 / this.wavenumber), sphericalHankel0(this.wavenumber * this.sphere.radius))
    return this.products(first, (n) => over(complex(0, -1), this.onSphere[n]))
  }

  private products(first: Complex, step: (n: number) => Complex): ComplexVector {
    const products = complexVector(this.legendre.length)
    ;({ re: products.re[0], im: products.im[0] } = first)
    for (let n = 1; n < this.legendre.length; n++)
      ({ re: products.re[n], im: products.im[n] } = times(entry(products, n - 1), step(n - 1)))
    return products
  }

  private sum(radial: ComplexVector, angle: number, out: Float64Array): void {
    const { legendre } = this
    const cos = Math.cos(angle - this.sphere.axis)
    const sin = Math.sin(angle - this.sphere.axis)
    out[0] = out[1] = 0
    this.coefficients.forEach(({ re, im }, m) => {
      writeLegendre(m, cos, sin, 1, legendre.subarray(0, re.length))
      for (let i = 0; i < re.length; i++) {
        out[0] += legendre[i] * (re[i] * radial.re[m + i] - im[i] * radial.im[m + i])
        out[1] += legendre[i] * (re[i] * radial.im[m + i] + im[i] * radial.re[m + i])
      }
    })
  }
}

/** ∫ cos² mφ dφ. */
export const azimuthWeight = (m: number): number => (m === 0 ? 2 : 1) * Math.PI
