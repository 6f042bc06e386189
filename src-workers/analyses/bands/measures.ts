import { sumOf } from '@shared/sum'
import { bandMean, derived, type BandValue } from './band-value'
import type { Tone } from './tone'
import type { ToneRule } from './tone-rule'

/** Decibels for each unit of the natural logarithm of an energy. */
export const DECIBELS = 10 / Math.LN10

const energiesOf = ({ re, im }: Tone): number[] => re.map((_, i) => re[i] ** 2 + im[i] ** 2)

/** 10 lg of the band's energy without the obstacles over its energy with them. */
export function insertionLoss(rule: ToneRule, tones: Tone[], receiver: number): BandValue {
  const part = (name: keyof Tone['receivers'][number]): number[] =>
    tones.map(({ receivers }) => receivers[receiver][name])
  const before = bandMean(rule, part('without'))
  const after = bandMean(rule, part('with'), part('error'))
  return derived(DECIBELS * Math.log(before.value / after.value), [
    [DECIBELS / before.value, before],
    [-DECIBELS / after.value, after],
  ])
}

/** A share of the arriving power, averaged over the band. It is the square of amplitudes, whose errors are bounded. */
export function meanShare(
  rule: ToneRule,
  tones: Tone[],
  name: 'reflectance' | 'transmittance' | 'absorptance',
): BandValue {
  const shares = tones.map(({ transfer }) => transfer?.[name] ?? NaN)
  const errors = tones.map(({ transfer }, i) => {
    const error = transfer?.error ?? 0
    // What is absorbed is what the other two leave, and so is as uncertain as they are.
    return error * (2 * Math.sqrt(name === 'absorptance' ? 1 : shares[i]) + error)
  })
  return bandMean(rule, shares, errors)
}

/** −10 lg of the share of the band's power that passes. */
export function transmissionLoss(rule: ToneRule, tones: Tone[]): BandValue {
  const passed = meanShare(rule, tones, 'transmittance')
  return derived(-DECIBELS * Math.log(passed.value), [[-DECIBELS / passed.value, passed]])
}

/** The arithmetic mean of some values. */
export const meanOf = (values: BandValue[]): BandValue =>
  derived(
    sumOf(values.map(({ value }) => value)) / values.length,
    values.map((value) => [1 / values.length, value]),
  )

/** d = ((ΣE)² − ΣE²)/((n − 1)ΣE²), for the band's scattered energy E in each of n directions. */
export function diffusion(rule: ToneRule, tones: Tone[]): BandValue {
  const byTone = tones.map(energiesOf)
  const energies = byTone[0].map((_, angle) =>
    bandMean(
      rule,
      byTone.map((energy) => energy[angle]),
      tones.map(({ farFieldError: error }, i) => error * (2 * Math.sqrt(byTone[i][angle]) + error)),
    ),
  )
  const others = energies.length - 1
  const sum = sumOf(energies.map(({ value }) => value))
  const ratio = sum / sumOf(energies.map(({ value }) => value ** 2))
  return derived(
    (sum * ratio - 1) / others,
    energies.map((energy) => [(2 * ratio * (1 - ratio * energy.value)) / others, energy]),
  )
}

/** (d − d₀)/(1 − d₀). It is negative where the diffuser does worse than its reference. */
export function normalisedDiffusion(own: BandValue, reference: BandValue): BandValue {
  const room = 1 - reference.value
  return derived((own.value - reference.value) / room, [
    [1 / room, own],
    [(own.value - 1) / room ** 2, reference],
  ])
}

/**
 * Mommertz's coefficient is 1 − |Σ p p̄₀|²/(Σ|p|² Σ|p₀|²) at one tone: the share of the scattered energy that is not
 * shaped like the reference's. A band's is that energy summed over the tones, over all the scattered energy.
 */
export function scattering(rule: ToneRule, tones: Tone[], references: Tone[]): BandValue {
  const parts = tones.map((tone, i) => {
    const reference = references[i]
    const energy = sumOf(energiesOf(tone))
    const referenceEnergy = sumOf(energiesOf(reference))
    const re = sumOf(tone.re.map((_, j) => tone.re[j] * reference.re[j] + tone.im[j] * reference.im[j]))
    const im = sumOf(tone.re.map((_, j) => tone.im[j] * reference.re[j] - tone.re[j] * reference.im[j]))
    const diffuse = Math.max(0, energy - (re ** 2 + im ** 2) / referenceEnergy)
    // Norms over the angles: of the field's error, and of what the reference's error adds to the diffuse part.
    const error = tone.farFieldError * Math.sqrt(tone.re.length)
    const both = error + reference.farFieldError * Math.sqrt((tone.re.length * energy) / referenceEnergy)
    return {
      energy,
      energyError: error * (2 * Math.sqrt(energy) + error),
      diffuse,
      diffuseError: both * (2 * Math.sqrt(diffuse) + both),
    }
  })
  const part = (name: keyof (typeof parts)[number]): number[] => parts.map((tone) => tone[name])
  const all = bandMean(rule, part('energy'), part('energyError'))
  const diffuse = bandMean(rule, part('diffuse'), part('diffuseError'))
  return derived(diffuse.value / all.value, [
    [1 / all.value, diffuse],
    [-diffuse.value / all.value ** 2, all],
  ])
}
