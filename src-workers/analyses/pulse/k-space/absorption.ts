import { DECIBELS_PER_NEPER } from '@shared/analyses/pulse/medium'
import { speedOf } from '@shared/document/quantities'
import { inputError } from '@shared/input-error'
import { airAbsorption } from '@shared/model/air'
import type { PosedPulse } from '@workers/analyses/pulse/problem'
import { complex, plus, scaled, squareRoot, type Complex } from '@workers/math/complex'
import {
  fitRelaxation,
  relaxedCompressibility,
  type LossLaw,
  type RelaxationFit,
} from '@workers/methods/k-space/relaxation'
import type { Material, Materials } from './materials'

/** A material's loss factor is the sum, over the laws, of its amount times the law. */
interface Law {
  lossAt: LossLaw
  amountIn(material: Material): number
}

export interface FittedAbsorption extends RelaxationFit {
  laws: Law[]
  /** For each law, what its processes add to κ/κ at the scene's frequency. κ∞ is less by that, so the speed holds there. */
  softening: number[]
  /** In the scene's fluid at y = 0. */
  wavenumberInFluid(wavenumber: number): Complex
}

/** The share of the signal that may lie outside the fitted band on each side, and the band's lowest end over its centre. */
const UNFITTED = 0.01
const LOWEST = 1 / 8
/** Of the law, at any frequency of the band. */
const ACCURACY = 0.005
/** Relaxation may take this share of a material's compressibility. The rest sets the fastest speed, and so the step. */
const MOST_SOFTENING = 0.6

export function fitAbsorption(posed: PosedPulse, materials: Materials): FittedAbsorption {
  const { band, model } = posed
  const all = [...materials.ofFluid, ...materials.ofBodies]
  const mostOf = ({ amountIn }: Law): number => all.reduce((most, material) => Math.max(most, amountIn(material)), 0)
  const laws = lawsOf(posed).filter((law) => mostOf(law) > 0)
  const softeningOf = ({ times, strengths }: RelaxationFit): number[] =>
    strengths.map((ofLaw) => relaxedCompressibility(times, ofLaw, model.wavenumber).re)
  const amounts = laws.map(mostOf)
  const { low, high } = band.edges(UNFITTED)
  const fit = fitRelaxation(
    laws.map(({ lossAt }) => lossAt),
    { low: Math.max(low, LOWEST * model.wavenumber), high, accuracy: ACCURACY },
    (trial) => softeningOf(trial).reduce((sum, share, i) => sum + share * amounts[i], 0) <= MOST_SOFTENING,
  )
  if (!fit) {
    const loss = laws.reduce((sum, { lossAt }, i) => sum + amounts[i] * lossAt(model.wavenumber), 0)
    const decibels = Number((2 * Math.PI * DECIBELS_PER_NEPER * loss).toPrecision(2))
    throw inputError(`absorption of ${decibels} dB in a wavelength is more than relaxation can model`, [
      'pulse',
      'medium',
    ])
  }
  const softening = softeningOf(fit)
  const fluid = materials.fluidAt(0)
  function wavenumberInFluid(wavenumber: number): Complex {
    const relaxed = laws.map(({ amountIn }, i) =>
      scaled(
        plus(relaxedCompressibility(fit?.times ?? [], fit?.strengths[i] ?? [], wavenumber), complex(-softening[i])),
        amountIn(fluid),
      ),
    )
    return scaled(squareRoot(relaxed.reduce(plus, complex(1))), wavenumber)
  }
  return { ...fit, laws, softening, wavenumberInFluid }
}

function lawsOf({ scene: { wave }, medium }: PosedPulse): Law[] {
  const speed = speedOf(wave) ?? 1
  const power = medium.absorption?.power ?? 1
  const air = 'air' in wave ? wave.air : undefined
  const hertz = (wavenumber: number): number => (wavenumber * speed) / (2 * Math.PI)
  return [
    {
      lossAt: (k) => (100 * (hertz(k) / 1e6) ** power) / (DECIBELS_PER_NEPER * k),
      amountIn: (material) => material.powerLaw * material.speed,
    },
    { lossAt: () => 1, amountIn: (material) => material.loss },
    {
      lossAt: (k) => (air ? airAbsorption(air, hertz(k)) / k : 0),
      amountIn: (material) => material.air * material.speed,
    },
  ]
}
