import {
  COEFFICIENT_PER_DECIBEL,
  COEFFICIENTS,
  type Band,
  type BandResult,
  type Coefficient,
  type Loss,
} from '@shared/analyses/bands/bands'
import { finiteOrNull } from '@shared/analyses/bands/spectra'
import type { BandValue } from './band-value'
import {
  DECIBELS,
  diffusion,
  insertionLoss,
  meanOf,
  meanShare,
  normalisedDiffusion,
  scattering,
  transmissionLoss,
} from './measures'
import type { Tone } from './tone'
import type { ToneRule } from './tone-rule'

/** What a band must achieve. */
export interface Goal {
  /** In dB. */
  tolerance: number
  /** Those that are held to it. */
  coefficients: Coefficient[]
  /** Whether there is a transmission loss, which is held to it too. */
  transmits?: boolean
}

export interface Assessment {
  result: BandResult
  /** More tones would bring a value nearer to the tolerance. */
  wantsMore: boolean
}

/** An energy that may be short by a share s may be low by −10 lg(1 − s), which first order understates. */
const inDecibels = (firstOrder: number): number => -DECIBELS * Math.log(Math.max(0, 1 - firstOrder / DECIBELS))

function coefficientsOf(rule: ToneRule, [tones, references]: Tone[][]): Partial<Record<Coefficient, BandValue>> {
  if (tones[0].transfer)
    return { absorption: meanShare(rule, tones, 'absorptance'), reflection: meanShare(rule, tones, 'reflectance') }
  if (tones[0].re.length === 0) return {}
  const own = diffusion(rule, tones)
  if (!references) return { diffusion: own }
  const referenceDiffusion = diffusion(rule, references)
  return {
    diffusion: own,
    referenceDiffusion,
    normalisedDiffusion: normalisedDiffusion(own, referenceDiffusion),
    scattering: scattering(rule, tones, references),
  }
}

/** A band's values and their errors, from the scene's tones and then the reference's. */
export function assessBand(band: Band, rule: ToneRule, solved: Tone[][], goal: Goal): Assessment {
  const [tones] = solved
  const isEstimated = solved.flat().every((tone) => tone.isEstimated)
  const misses = { byTones: false, bySolves: false }

  /** Estimates a value's error, and notes whether the tones or the solves keep it from the tolerance. */
  function estimate(
    { influences, solveError }: BandValue,
    tolerance: number,
    widened = (error: number) => error,
  ): number | null {
    const toneError = rule.errorOf(influences)
    const error = widened(toneError + solveError)
    // The errors of the solves differ from tone to tone, so the tones' estimate cannot fall far below them.
    if (!(error <= tolerance)) misses[toneError > solveError ? 'byTones' : 'bySolves'] = true
    return isEstimated ? finiteOrNull(error) : null
  }

  const hasValue = ({ value }: BandValue): boolean => Number.isFinite(value)
  const lossOf = (loss: BandValue): Loss =>
    hasValue(loss)
      ? { insertionLoss: loss.value, errorEstimate: estimate(loss, goal.tolerance, inDecibels) }
      : { insertionLoss: null, errorEstimate: null }
  const losses = tones[0].receivers.map((_, receiver) => insertionLoss(rule, tones, receiver))
  const known = losses.filter(hasValue)
  const through = goal.transmits && lossOf(transmissionLoss(rule, tones))
  const result: BandResult = {
    ...band,
    probes: losses.map(lossOf),
    ...(known.length > 1 && { mean: lossOf(meanOf(known)) }),
    ...(through && { transmissionLoss: through.insertionLoss, transmissionLossError: through.errorEstimate }),
    tones: tones.length,
    settled: false,
  }

  const coefficients = coefficientsOf(rule, solved)
  for (const name of COEFFICIENTS) {
    const coefficient = coefficients[name]
    if (!coefficient || !hasValue(coefficient)) continue
    const tolerance = goal.coefficients.includes(name) ? goal.tolerance * COEFFICIENT_PER_DECIBEL : Infinity
    result[name] = coefficient.value
    result.errorEstimates = { ...result.errorEstimates, [name]: estimate(coefficient, tolerance) }
  }

  const shortfall = shortfallOf(misses, isEstimated, tones.length)
  return { result: { ...result, settled: !shortfall, ...(shortfall && { shortfall }) }, wantsMore: misses.byTones }
}

function shortfallOf(
  { byTones, bySolves }: { byTones: boolean; bySolves: boolean },
  isEstimated: boolean,
  tones: number,
): string | undefined {
  if (!isEstimated) return "the scene fixes a grid's counts, so the error was not estimated"
  if (tones < 3) return 'fewer than three tones give no error estimate'
  if (byTones) return `${tones} tones are too few to follow the field across the band`
  return bySolves ? "the solves are too rough; tighten the scene's tolerance" : undefined
}
