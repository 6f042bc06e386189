import { radians } from '@shared/geometry/vec'
import type { Excitation } from '@shared/model/excitation'
import {
  complex,
  complexVector,
  expi,
  minus,
  modulus,
  over,
  plus,
  scaled,
  times,
  type Complex,
} from '@workers/math/complex'
import { sphericalBesselRatios, sphericalHankel0, sphericalHankelRatios, writeLegendre } from '@workers/math/spherical'
import type { IncidentWave } from '@workers/waves/incident'
import type { ScatteredField } from '@workers/waves/scattered-field'
import { SphericalWave } from '@workers/waves/spherical-wave'
import { guidedWavenumber, type WallCondition } from '@workers/waves/wall-condition'

export interface Sphere {
  /** On the x axis. */
  centre: number
  radius: number
  wall: WallCondition
}

const ONE = complex(1)

/** The degree that the series needs for some digits, or Infinity if a source is too close to the wall. */
export function seriesDegree(
  { centre, radius, wall }: Sphere,
  { pointSources }: Excitation,
  wavenumber: number,
  digits: number,
): number {
  const x = wavenumber * radius
  const perDigit = Math.max(
    0,
    ...pointSources.map(([x]) => (1.3 * Math.LN10) / Math.log(Math.abs(x - centre) / radius)),
  )
  // A mode that the wall guides may resonate, until j_n(x) is below 1e-9 and its band narrower than round-off.
  const trapped = Math.min(guidedWavenumber(wall, wavenumber) * radius + 1, x + 8 + 8 * Math.cbrt(x))
  return perDigit > 2000 ? Infinity : Math.ceil(Math.max(trapped, x + digits * (1.2 + 1.2 * Math.cbrt(x) + perDigit)))
}

/** Scattering by a sphere as a series of spherical harmonics about the incident wave's own axis. */
export function sphereSeries(
  sphere: Sphere,
  excitation: Excitation,
  incident: IncidentWave,
  wavenumber: number,
  degree: number,
): ScatteredField {
  const { centre, radius, wall } = sphere
  const x = wavenumber * radius
  const hankel = sphericalHankelRatios(degree, x)
  const bessel = sphericalBesselRatios(degree, complex(x))
  const inner = wall.kind === 'transmission' ? scaled(wall.material.index, x) : complex(0)
  const innerBessel = sphericalBesselRatios(degree, inner)
  const { axis, overHankel } = incoming(sphere, excitation, wavenumber, hankel)

  /** (∂u/∂r)/ku that the wall imposes on the total field; null if it is soft. */
  function admittanceOf(n: number): Complex | null {
    if (wall.kind !== 'transmission') return wall.kind === 'robin' ? scaled(wall.beta, -1 / wavenumber) : null
    return scaled(minus(complex(n / x), times(wall.material.index, innerBessel[n])), 1 / wall.material.densityRatio)
  }

  const scattered = complexVector(degree + 1)
  let absorption = 0
  let gain = 1
  const onWall = overHankel.map((amplitude, n) => {
    // The Wronskian, j h (h′/h − j′/j) = i/x², gives j_n from ratios alone.
    const [outgoing, regular] = [hankel, bessel].map((ratios) => minus(complex(n / x), ratios[n]))
    const drive = times(amplitude, complex(0, Math.sqrt(2 * (2 * n + 1)) / (x * x)))
    const admittance = admittanceOf(n)
    const reflection = admittance ? over(minus(regular, admittance), minus(outgoing, admittance)) : ONE
    ;({ re: scattered.re[n], im: scattered.im[n] } = times(over(drive, minus(regular, outgoing)), reflection))
    // A mode that does not radiate is reflected by about 1, save near its resonance.
    if (n > x) gain = Math.max(gain, modulus(reflection))
    const total = admittance ? over(drive, minus(outgoing, admittance)) : complex(0)
    absorption -= 2 * Math.PI * radius ** 2 * modulus(total) ** 2 * (admittance?.im ?? 0)
    return total
  })
  const wave = new SphericalWave(wavenumber, { centre, radius, axis }, [scattered])
  const sample = new Float64Array(6)
  const legendre = new Float64Array(degree + 1)

  /** Σ u_n j_n(κr)/j_n(κa) P_n, with the functions' ratio built up from their recurrences. */
  function totalInside(dx: number, y: number): Complex {
    const z = scaled(inner, Math.max(1e-12, Math.hypot(dx, y) / radius))
    const ratios = sphericalBesselRatios(degree, z)
    writeLegendre(0, Math.cos(Math.atan2(y, dx) - axis), 0, 1, legendre)
    let radial = times(over(dampedSinc(z), dampedSinc(inner)), complex(Math.exp(z.im - inner.im)))
    return onWall.reduce((sum, total, n) => {
      const term = scaled(times(total, radial), legendre[n])
      radial = times(radial, over(ratios[n], innerBessel[n]))
      return plus(sum, term)
    }, complex(0))
  }

  return {
    farField: (angles) => wave.farField(angles),
    nearField(xs, ys) {
      const field = complexVector(xs.length)
      xs.forEach((at, i) => {
        const isInside = wall.kind === 'transmission' && Math.hypot(at - centre, ys[i]) < radius
        ;(isInside ? incident : wave).sample(at, ys[i], sample)
        const value = complex(sample[0], sample[1])
        ;({ re: field.re[i], im: field.im[i] } = isInside ? minus(totalInside(at - centre, ys[i]), value) : value)
      })
      return field
    },
    absorption: () => Math.max(0, absorption),
    scattering: () => wave.scattering(),
    unknowns: degree + 1,
    iterations: 0,
    residual: 0,
    ringing: [gain],
  }
}

/** The incident wave is Σ (2n + 1) a_n j_n(kr) P_n(cos θ) about `axis`; this gives each a_n/h_n(ka). */
function incoming(
  { centre, radius }: Sphere,
  { direction, pointSources }: Excitation,
  wavenumber: number,
  hankel: Complex[],
): { axis: number; overHankel: Complex[] } {
  const offset = direction === null ? pointSources[0][0] - centre : 0
  const axis = direction !== null ? radians(direction % 360) : offset > 0 ? 0 : Math.PI
  const range = wavenumber * Math.abs(offset)
  // A plane wave has a_n = i^n, and a point source at the distance d has a_n = ik h_n(kd).
  const first =
    direction !== null
      ? expi(wavenumber * centre * Math.cos(axis))
      : times(complex(0, wavenumber), sphericalHankel0(range))
  const steps = direction !== null ? hankel.map(() => complex(0, 1)) : sphericalHankelRatios(hankel.length, range)
  const overHankel = [over(first, sphericalHankel0(wavenumber * radius))]
  for (let n = 1; n < hankel.length; n++) overHankel.push(times(overHankel[n - 1], over(steps[n - 1], hankel[n - 1])))
  return { axis, overHankel }
}

/** exp(−Im z) sin(z)/z, which does not overflow in a lossy body. */
function dampedSinc(z: Complex): Complex {
  const fall = Math.expm1(-2 * z.im)
  return over(complex(Math.sin(z.re) * (1 + fall / 2), (-Math.cos(z.re) * fall) / 2), z)
}
