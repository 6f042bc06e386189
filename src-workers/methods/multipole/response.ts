import { hankelRatios, radixPower, wideBesselJ, wideHankel } from '@workers/math/bessel'
import { complex, entry, modulus, over, plus, scaled, times, type Complex } from '@workers/math/complex'
import type { Cylinder } from './cylinders'

/** What a cylinder does with the regular mode n or −n, in the scalings of waves/. */
export interface ModeResponse {
  /** The outgoing coefficient for a unit regular one. */
  reflection: Complex
  /** The total field on the wall, for the same. */
  onWall: Complex
  /** Its share of the absorption cross section, for a unit regular coefficient. */
  absorption: number
}

/** The responses to modes 0 … highestMode. */
export function modeResponses({ radius, wall }: Cylinder, wavenumber: number, highestMode: number): ModeResponse[] {
  const x = wavenumber * radius
  const bessel = wideBesselJ(highestMode + 1, x)
  const hankel = wideHankel(highestMode, x)
  const ratios = hankelRatios(highestMode, x)
  const product = (j: number, h: number): Complex =>
    scaled(entry(hankel, h), bessel.mantissa[j] * radixPower(bessel.exponent[j] + hankel.exponent[h]))
  const loads = wall.kind === 'layered' ? wall.loads(highestMode) : []

  return Array.from({ length: highestMode + 1 }, (_, n): ModeResponse => {
    if (wall.kind === 'dirichlet') return { reflection: scaled(product(n, n), -1), onWall: complex(0), absorption: 0 }
    // R(∂/∂r + β) of the regular and the outgoing mode. The terms ±n are set against βR first: where they cancel,
    // as at a surface wave's resonance, the small remainders decide.
    const shifted = (by: number): Complex =>
      plus(wall.kind === 'robin' ? scaled(wall.beta, radius) : loads[n], complex(by))
    const regular = plus(times(shifted(n), product(n, n)), scaled(product(n + 1, n), -x))
    const remainder = n === 0 ? scaled(entry(ratios, 0), -x) : over(complex(x), entry(ratios, n - 1))
    const outgoing = plus(shifted(-n), remainder)
    // By the Wronskian, the total field on the wall is 2i/π over the latter.
    const onWall = over(complex(0, 2 / Math.PI), outgoing)
    return {
      reflection: over(regular, scaled(outgoing, -1)),
      onWall,
      absorption: (2 * Math.PI * shifted(0).im * modulus(onWall) ** 2) / wavenumber,
    }
  })
}

/** The most by which a wall magnifies a mode that does not radiate: about 1, save near a surface wave's resonance. */
export function resonanceGain(cylinder: Cylinder, wavenumber: number, highestMode: number): number {
  // A soft or hard wall reflects such a mode by about 1/πn.
  return modeResponses(cylinder, wavenumber, highestMode).reduce(
    (gain, { reflection }, n) => Math.max(gain, Math.PI * (n - wavenumber * cylinder.radius) * modulus(reflection)),
    1,
  )
}
