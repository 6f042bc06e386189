import { complex, exponential, minus, over, plus, scaled, times, timesI, type Complex } from '@workers/math/complex'
import { DescentPath } from './descent-path'
import { addEntry, lineSource, type Kernel } from './free-space'

/**
 * The reflection of H₀(kr) in an impedance plane, at an offset from the image with y ≥ 0. With b = β/ik and θ the angle
 * from the normal, it is the image's field plus P = −(2b/π) ∫ exp(ikr cos(α − θ)) dα/(cos α + b). On the path of steepest
 * descent cos(α − θ) = 1 + t with t = iv/kr, and P is
 * (4ib/π) exp(ikr) ∫ exp(−v) N(t) dv/(D sqrt(v) sqrt(v − 2ikr)), where D = −(v − v₁)(v − v₂)/(kr)².
 * A derivative brings down ik sin α or ik cos α, and so changes only the polynomial N.
 */
export function impedanceLineReflection(k: Complex, beta: Complex, decay: number, withCurvature: boolean): Kernel {
  const image = lineSource(k, withCurvature)
  const path = new DescentPath(k, beta, -1 / 2, decay)
  const xi = path.surfaceWavenumber
  const ik = timesI(k)
  const b = over(beta, ik)
  const inverseK = over(complex(1), k)
  const factor = scaled(times(beta, k), -4 / Math.PI)
  const moments = new Float64Array(8)

  /** Writes the integral with |v|ⁿ in place of N, for n from 0 to 3, and returns the ray's direction. */
  function integrate(along: number, y: number, r: number): Complex {
    const { direction, moduli, weightRe, weightIm } = path.ruleAt(along, y, r)
    const { firstRe, firstIm, secondRe, secondIm } = path
    const branchRe = -2 * k.im * r
    const branchIm = 2 * k.re * r
    moments.fill(0)
    for (let j = 0; j < moduli.length; j++) {
      const size = moduli[j]
      const vRe = size * direction.re
      const vIm = size * direction.im
      const polesRe = (vRe - firstRe) * (vRe - secondRe) - (vIm - firstIm) * (vIm - secondIm)
      const polesIm = (vRe - firstRe) * (vIm - secondIm) + (vIm - firstIm) * (vRe - secondRe)
      const underRe = vRe - branchRe
      const underIm = vIm - branchIm
      const rootRe = Math.sqrt((Math.sqrt(underRe * underRe + underIm * underIm) + underRe) / 2)
      const rootIm = underIm / (2 * rootRe)
      const belowRe = polesRe * rootRe - polesIm * rootIm
      const belowIm = polesRe * rootIm + polesIm * rootRe
      const inverse = 1 / (belowRe * belowRe + belowIm * belowIm)
      let re = (weightRe[j] * belowRe + weightIm[j] * belowIm) * inverse
      let im = (weightIm[j] * belowRe - weightRe[j] * belowIm) * inverse
      for (let n = 0; n < 8; n += 2) {
        moments[n] += re
        moments[n + 1] += im
        re *= size
        im *= size
      }
    }
    return direction
  }

  function addSurfaceWave(x: number, y: number, out: Float64Array): void {
    const wave = times(scaled(over(beta, xi), 4), exponential(minus(scaled(timesI(xi), Math.abs(x)), scaled(beta, y))))
    const byX = scaled(timesI(xi), Math.sign(x))
    const byY = scaled(beta, -1)
    addEntry(out, 0, wave)
    addEntry(out, 1, times(wave, byX))
    addEntry(out, 2, times(wave, byY))
    if (!withCurvature) return
    addEntry(out, 3, times(wave, times(byX, byX)))
    addEntry(out, 4, times(wave, times(byX, byY)))
    addEntry(out, 5, times(wave, times(byY, byY)))
  }

  return (x, height, out) => {
    const y = Math.max(0, height)
    image(x, y, out)
    const r = Math.sqrt(x * x + y * y)
    const cos = y / r
    const sin = x / r
    const unit = scaled(times(timesI(integrate(Math.abs(x), y, r)), inverseK), 1 / r)
    if (path.leavesSurfaceWave) addSurfaceWave(x, y, out)

    // Each tₙ is P with N = tⁿ.
    const scale0 = scaled(times(factor, exponential(scaled(ik, r))), r * r)
    const scale1 = times(scale0, unit)
    const scale2 = times(scale1, unit)
    const t0 = times(scale0, complex(moments[0], moments[1]))
    const t1 = times(scale1, complex(moments[2], moments[3]))
    const t2 = times(scale2, complex(moments[4], moments[5]))
    const common = times(complex(b.re + cos, b.im), t0)
    const bt1 = times(b, t1)
    const value = plus(common, scaled(t1, cos))
    addEntry(out, 0, value)
    addEntry(out, 1, times(ik, scaled(plus(common, bt1), sin)))
    addEntry(out, 2, times(ik, plus(scaled(plus(common, bt1), cos), plus(scaled(t1, 2), t2))))
    if (!withCurvature) return

    // With C = 1 + t, these are N = C(C² − sin²θ) and N = b(C² − 1).
    const t3 = times(times(scale2, unit), complex(moments[6], moments[7]))
    const cubic = plus(plus(scaled(t0, cos * cos), scaled(t1, 2 + cos * cos)), plus(scaled(t2, 3), t3))
    const quadratic = plus(scaled(bt1, 2), times(b, t2))
    const bt0 = times(b, t0)
    const byYY = plus(scaled(plus(cubic, scaled(bt0, cos)), cos), scaled(quadratic, cos * cos - sin * sin))
    const byXY = scaled(plus(cubic, scaled(plus(bt0, scaled(quadratic, 2)), cos)), sin)
    const square = times(ik, ik)
    addEntry(out, 3, times(square, minus(value, byYY)))
    addEntry(out, 4, times(square, byXY))
    addEntry(out, 5, times(square, byYY))
  }
}
