import {
  complex,
  exponential,
  inverse,
  minus,
  over,
  plus,
  scaled,
  squareRoot,
  times,
  timesI,
  type Complex,
} from '@shared/complex'
import { frequencyOf, speedOf, wavenumberOf } from '@shared/document/quantities'
import type { SurfaceOf, Wave } from '@shared/document/schema'

export type PorousMaterial = Omit<SurfaceOf<'porous'>, 'type'>

/** A porous material as a fluid: its characteristic impedance over ρc, and its wavenumber over the air's. */
export interface EquivalentFluid {
  impedance: Complex
  index: Complex
}

/** At 20 °C, in SI units. */
export const AIR = { density: 1.204, viscosity: 1.84e-5, prandtl: 0.71, heatRatio: 1.4, pressure: 101_325 }

const ONE = complex(1)

export const densityOf = (wave: Wave): number => ('density' in wave ? wave.density : undefined) ?? AIR.density

/** Miki 1990, in Y = f/σ. */
function miki(y: number): EquivalentFluid {
  return {
    impedance: plus(ONE, scaled(complex(0.07, 0.107), y ** -0.632)),
    index: plus(ONE, scaled(complex(0.109, 0.16), y ** -0.618)),
  }
}

/** Delany and Bazley 1970, in X = ρf/σ. */
function delanyBazley(x: number): EquivalentFluid {
  return {
    impedance: complex(1 + 0.0571 * x ** -0.754, 0.087 * x ** -0.732),
    index: complex(1 + 0.0978 * x ** -0.7, 0.189 * x ** -0.595),
  }
}

/** Lengths that are left out are those of cylindrical pores: Λ = sqrt(8α∞η/σφ), and Λ′ = 2Λ. */
function johnsonChampouxAllard(
  material: PorousMaterial,
  omega: number,
  density: number,
  speed: number,
): EquivalentFluid {
  const { viscosity, prandtl, heatRatio, pressure } = AIR
  const { flowResistivity, porosity = 0.98, tortuosity = 1 } = material
  const drag = flowResistivity * porosity
  const { viscousLength = Math.sqrt((8 * tortuosity * viscosity) / drag), thermalLength = 2 * viscousLength } = material
  const viscous = squareRoot(
    complex(1, (-4 * tortuosity ** 2 * viscosity * density * omega) / (drag * viscousLength) ** 2),
  )
  const densityRatio = scaled(
    plus(ONE, scaled(timesI(viscous), drag / (omega * density * tortuosity))),
    tortuosity / porosity,
  )
  const thermalRate = (density * omega * prandtl * thermalLength ** 2) / (8 * viscosity)
  const thermal = plus(ONE, scaled(timesI(squareRoot(complex(1, -thermalRate / 2))), 1 / thermalRate))
  const compressibility = scaled(
    minus(complex(heatRatio), scaled(inverse(thermal), heatRatio - 1)),
    (porosity * density * speed ** 2) / (heatRatio * pressure),
  )
  const index = squareRoot(times(densityRatio, compressibility))
  return { impedance: over(densityRatio, index), index }
}

/** Not finite for a wave without a frequency. */
export function equivalentFluid(material: PorousMaterial, wave: Wave): EquivalentFluid {
  const frequency = frequencyOf(wave) ?? NaN
  switch (material.model ?? 'miki') {
    case 'miki':
      return miki(frequency / material.flowResistivity)
    case 'delany-bazley':
      return delanyBazley((densityOf(wave) * frequency) / material.flowResistivity)
    case 'johnson-champoux-allard':
      return johnsonChampouxAllard(material, 2 * Math.PI * frequency, densityOf(wave), speedOf(wave) ?? NaN)
  }
}

/** The surface admittance of a layer on a hard back, in units of 1/ρc: the inverse of z = iZ cot(nkd). */
export function liningAdmittance(lining: Omit<SurfaceOf<'lining'>, 'type'>, wave: Wave): Complex {
  const { impedance, index } = equivalentFluid(lining, wave)
  if (lining.thickness === undefined) return inverse(impedance)
  // With e = exp(2inkd), which is small for a thick layer, i cot(nkd) = (1 + e)/(1 − e).
  const echo = exponential(scaled(timesI(index), 2 * wavenumberOf(wave) * lining.thickness))
  return over(minus(ONE, echo), times(impedance, plus(ONE, echo)))
}
