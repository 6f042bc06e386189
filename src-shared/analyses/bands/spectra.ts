import type { Band, BandResult, BandsResult, Loss } from './bands'
import type { Spectrum } from './schema'
import { frequencyOfThird, thirdOf } from './frequencies'

/** The A-weighting in dB, from its four pole frequencies; 2.000 dB brings it to zero at 1 kHz. */
export function aWeighting(frequency: number): number {
  const [first, second, third, fourth] = [20.6, 107.7, 737.9, 12194].map((pole) => frequency ** 2 + pole ** 2)
  return 20 * Math.log10((12194 ** 2 * frequency ** 4) / (first * Math.sqrt(second * third) * fourth)) + 2
}

/** Third octaves from 100 Hz to 5 kHz, in dB, already A-weighted. */
const TRAFFIC = {
  road: [-20, -20, -18, -16, -15, -14, -13, -12, -11, -9, -8, -9, -10, -11, -13, -15, -16, -18],
  rail: [-27, -25, -23, -21, -19, -17, -15, -13, -12, -11, -10, -9, -9, -9, -9, -10, -13, -17],
}

export const SPECTRUM_NAMES: Record<Spectrum, string> = {
  road: 'road traffic',
  rail: 'railway',
  'a-weighted': 'A-weighted pink noise',
}

/** A band's share of a spectrum's energy, up to a common factor. It is zero outside a traffic spectrum's range. */
export function energyIn(spectrum: Spectrum, { lower, upper, centre }: Band): number {
  const thirds = thirdOf((1000 * upper) / lower)
  let energy = 0
  for (let i = 0; i < thirds; i++) {
    const number = thirdOf(centre) + i - (thirds - 1) / 2
    const level =
      spectrum === 'a-weighted' ? aWeighting(frequencyOfThird(number)) : TRAFFIC[spectrum][number - thirdOf(100)]
    energy += 10 ** ((level ?? -Infinity) / 10)
  }
  return energy
}

/** The arithmetic mean of the losses that have a value, if there are two or more. */
export function meanLoss(losses: Loss[]): Loss | undefined {
  const known = losses.filter(({ insertionLoss }) => insertionLoss !== null)
  const meanOf = (field: keyof Loss): number | null =>
    finiteOrNull(known.reduce((sum, loss) => sum + (loss[field] ?? NaN), 0) / known.length)
  return known.length < 2
    ? undefined
    : { insertionLoss: meanOf('insertionLoss'), errorEstimate: meanOf('errorEstimate') }
}

export const finiteOrNull = (value: number): number | null => (Number.isFinite(value) ? value : null)

/** −10 lg(Σ 10^((L − IL)/10) / Σ 10^(L/10)) at each receiver, over the solved bands that the spectrum covers. */
export function overallLosses(spectrum: Spectrum, all: BandResult[]): BandsResult['overall'] {
  const bands = all.filter((band) => !band.failure && energyIn(spectrum, band) > 0)
  if (bands.length === 0) return undefined
  const energies = bands.map((band) => energyIn(spectrum, band))
  const total = energies.reduce((sum, energy) => sum + energy, 0)
  const weighted = (losses: number[]): number =>
    -10 * Math.log10(losses.reduce((sum, loss, i) => sum + energies[i] * 10 ** (-loss / 10), 0) / total)

  function overallOf(inBands: Loss[]): Loss {
    const losses = inBands.map(({ insertionLoss }) => insertionLoss ?? NaN)
    // The result moves furthest when every band's loss is as low as its estimate allows.
    const lowest = losses.map((loss, i) => loss - (inBands[i].errorEstimate ?? NaN))
    const overall = weighted(losses)
    return { insertionLoss: finiteOrNull(overall), errorEstimate: finiteOrNull(overall - weighted(lowest)) }
  }

  const probes = bands[0].probes.map((_, probe) => overallOf(bands.map((band) => band.probes[probe])))
  const through = overallOf(
    bands.map((band) => ({
      insertionLoss: band.transmissionLoss ?? null,
      errorEstimate: band.transmissionLossError ?? null,
    })),
  )
  const transmission = 'transmissionLoss' in bands[0] && {
    transmissionLoss: through.insertionLoss,
    transmissionLossError: through.errorEstimate,
  }
  return {
    probes,
    mean: meanLoss(probes),
    ...transmission,
    spectrum,
    from: bands[0].nominal,
    to: bands[bands.length - 1].nominal,
  }
}
