import { indexOf, type FluidMatter } from '@shared/model/surfaces'
import { hankelOnRay, type RayHankel } from '@workers/math/bessel/complex-hankel'
import { complex, minus, modulus, scaled, type Complex } from '@workers/math/complex'

/** A wavenumber that is not real and positive. */
export interface LossyMedium {
  wavenumber: Complex
  hankel: RayHankel
}

/** One region of uniform fluid, which has a Green's formula of its own. Regions are told apart by identity. */
export interface Medium {
  /** Both relative to the surrounding fluid. */
  density: Complex
  index: Complex
  /** Its modulus. */
  wavenumber: number
  lossy?: LossyMedium
  absorbs: boolean
  isSurrounding: boolean
}

/** Below this contrast, a body's scattered field may be far weaker than the wave that passes through it. */
export const FAINT = 0.2

export function surroundingMedium(wavenumber: number): Medium {
  return { density: complex(1), index: complex(1), wavenumber, absorbs: false, isSurrounding: true }
}

export function mediumOf(matter: FluidMatter, wavenumber: number): Medium {
  const { density, compressibility } = matter
  const index = indexOf(matter)
  return {
    density,
    index,
    wavenumber: wavenumber * modulus(index),
    lossy:
      index.im === 0 && index.re > 0 ? undefined : { wavenumber: scaled(index, wavenumber), hankel: hankelOf(index) },
    absorbs: density.im !== 0 || compressibility.im !== 0,
    isSurrounding: false,
  }
}

const hankelOf = ({ re, im }: Complex): RayHankel => hankelOnRay(Math.atan2(Math.abs(im), re))

export const contrastOf = ({ density, index }: Medium): number =>
  modulus(minus(density, complex(1))) + modulus(minus(index, complex(1)))
