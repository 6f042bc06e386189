import { radians } from '@shared/geometry/vec'
import type { Excitation } from '@shared/model/excitation'
import {
  complex,
  complexVector,
  entry,
  type ComplexVector,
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
import { surfaceWavenumber } from '@workers/waves/wall-condition'
import type { RoundWall } from './layers/layered-wall'

export interface Sphere {
  /** On the x axis. */
  centre: number
  radius: number
  wall: RoundWall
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
  const guided = wall.kind === 'layered' ? Infinity : surfaceWavenumber(wall, wavenumber)
  const trapped = Math.min(guided * radius + 1, x + 8 + 8 * Math.cbrt(x))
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
  const loads = wall.kind === 'layered' ? wall.loads(degree) : []
  const { axis, overHankel } = incoming(sphere, excitation, wavenumber, hankel)

  /** (∂u/∂r)/ku that the wall imposes on the total field; null if it is soft. */
  function admittanceOf(n: number): Complex | null {
    if (wall.kind === 'layered') return scaled(loads[n], -1 / x)
    return wall.kind === 'robin' ? scaled(wall.beta, -1 / wavenumber) : null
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

  const interior = wall.kind === 'layered' ? wall.interior : 0
  const profile = wall.kind === 'layered' ? wall.profile(degree) : null

  function totalInside(radial: ComplexVector, angle: number): Complex {
    writeLegendre(0, Math.cos(angle - axis), 0, 1, legendre)
    return onWall.reduce((sum, total, n) => plus(sum, scaled(times(total, entry(radial, n)), legendre[n])), complex(0))
  }

  return {
    farField: (angles) => wave.farField(angles),
    nearField(xs, ys) {
      const field = complexVector(xs.length)
      xs.forEach((at, i) => {
        const r = Math.hypot(at - centre, ys[i])
        const inside = profile && r < interior && totalInside(profile(r), Math.atan2(ys[i], at - centre))
        ;(inside ? incident : wave).sample(at, ys[i], sample)
        const value = complex(sample[0], sample[1])
        ;({ re: field.re[i], im: field.im[i] } = inside ? minus(inside, value) : value)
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
  { direction, pointSources, strengths }: Excitation,
  wavenumber: number,
  hankel: Complex[],
): { axis: number; overHankel: Complex[] } {
  function seriesOf(first: Complex, step: (n: number) => Complex): Complex[] {
    const terms = [over(first, sphericalHankel0(wavenumber * radius))]
    for (let n = 1; n < hankel.length; n++) terms.push(times(terms[n - 1], over(step(n - 1), hankel[n - 1])))
    return terms
  }
  // A plane wave has a_n = i^n.
  if (direction !== null) {
    const axis = radians(direction % 360)
    return { axis, overHankel: seriesOf(expi(wavenumber * centre * Math.cos(axis)), () => complex(0, 1)) }
  }
  // A point source at the distance d has a_n = ik h_n(kd), times (−1)^n if it lies behind the centre.
  const ofSources = pointSources.map(([x], i) => {
    const range = wavenumber * Math.abs(x - centre)
    const steps = sphericalHankelRatios(hankel.length, range)
    const first = times(times(complex(0, wavenumber), complex(...strengths[i])), sphericalHankel0(range))
    return seriesOf(first, (n) => scaled(steps[n], Math.sign(x - centre)))
  })
  return { axis: 0, overHankel: hankel.map((_, n) => ofSources.map((terms) => terms[n]).reduce(plus)) }
}
