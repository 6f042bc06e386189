import { COEFFICIENT_PER_DECIBEL, type BandResult, type BandsResult, type Coefficient, type Losses } from './bands'
import { SPECTRUM_NAMES } from './spectra'

export const COEFFICIENT_NAMES: Record<Coefficient, string> = {
  diffusion: 'Diffusion',
  referenceDiffusion: 'Diffusion of the box',
  normalisedDiffusion: 'Normalised diffusion',
  scattering: 'Scattering',
  absorption: 'Absorption',
  reflection: 'Reflection',
}

export interface Estimated {
  value: number | null
  error: number | null
}

/** One of the numbers that each band has. */
export interface BandQuantity {
  /** Unique within a result, and the same in every result. */
  key: string
  name: string
  unit: 'dB' | '1'
  /** Of a band, or of the overall losses. */
  of(row: BandResult | Losses): Estimated
}

export const TRANSMISSION: BandQuantity = {
  key: 'transmission',
  name: 'Transmission loss',
  unit: 'dB',
  of: (row) => ({ value: row.transmissionLoss ?? null, error: row.transmissionLossError ?? null }),
}

export const isInsertionLoss = (quantity: BandQuantity): boolean => quantity.unit === 'dB' && quantity !== TRANSMISSION

/** The transmission loss comes first, then the receivers' mean, each receiver, and the coefficients. */
export function bandQuantities({ receivers, coefficients, transmits }: BandsResult): BandQuantity[] {
  const loss = (key: string, name: string, probe?: number): BandQuantity => ({
    key,
    name,
    unit: 'dB',
    of(row) {
      const found = probe === undefined ? row.mean : row.probes[probe]
      return { value: found?.insertionLoss ?? null, error: found?.errorEstimate ?? null }
    },
  })
  const coefficient = (key: Coefficient): BandQuantity => ({
    key,
    name: COEFFICIENT_NAMES[key],
    unit: '1',
    of: (row) =>
      'centre' in row
        ? { value: row[key] ?? null, error: row.errorEstimates?.[key] ?? null }
        : { value: null, error: null },
  })
  return [
    ...(transmits ? [TRANSMISSION] : []),
    ...(receivers.length > 1 ? [loss('mean', 'Mean')] : []),
    ...receivers.map((_, i) => loss(`receiver ${i + 1}`, `Receiver ${i + 1}`, i)),
    ...coefficients.map(coefficient),
  ]
}

/** The estimate is rounded up, so that it is never shown as zero. */
export function estimatedText({ value, error }: Estimated, unit: BandQuantity['unit']): string {
  if (value === null) return '–'
  const decimals = unit === 'dB' ? 2 : 3
  const steps = 10 ** decimals
  const bound = error === null ? '?' : (Math.max(1, Math.ceil(error * steps)) / steps).toFixed(decimals)
  return `${(Math.round(value * steps) / steps + 0).toFixed(decimals)} ± ${bound}`
}

/** A row for each band, and one for the overall loss. */
export function bandsTable(
  result: BandsResult,
  quantities = bandQuantities(result),
): { headings: string[]; rows: string[][] } {
  const cells = (row: BandResult | Losses): string[] => quantities.map(({ of, unit }) => estimatedText(of(row), unit))
  const stateOf = ({ failure, settled }: BandResult): string => (failure ? 'failed' : settled ? 'yes' : 'no')
  return {
    headings: [
      'Band (Hz)',
      ...quantities.map(({ name, unit }) => (unit === 'dB' ? `${name} (dB)` : name)),
      'Tones',
      'Settled',
    ],
    rows: [
      ...result.bands.map((band) => [String(band.nominal), ...cells(band), String(band.tones), stateOf(band)]),
      ...(result.overall ? [['Overall', ...cells(result.overall), '', '']] : []),
    ],
  }
}

export const OVER_GROUND_NOTE = 'That field is what the obstacles add, without the endless wall’s own reflection.'

const STANDARDS = { road: 'EN 1793-3', rail: 'EN 16272-3-1', 'a-weighted': 'IEC 61672-1' }

/** Sentences that say what the numbers are. They go wherever the numbers do. */
export function bandsNotes(result: BandsResult): string[] {
  const { width, tones, tolerance, receivers, coefficients, overall, reference, transmits, overGround } = result
  const brief = (value: number): number => Number(value.toPrecision(4))
  const held = [
    ...(receivers.length > 0 || transmits ? [`${tolerance} dB`] : []),
    ...(coefficients.length > 0 ? [`${brief(tolerance * COEFFICIENT_PER_DECIBEL)} in a coefficient`] : []),
  ]
  const first = (reference?.facing ?? 90) - 90
  return [
    `${width === 'octave' ? 'Octaves' : 'Third octaves'}, each a sum of squared magnitudes over ${tones ? `${tones} tone${tones === 1 ? '' : 's'}` : 'as many tones as it needs'}. ` +
      `The estimates after ± cover the tones and the solves; a band has settled when they are within ${held.join(', and ')}.`,
    receivers.length > 0 &&
      `The decibels${transmits ? ' at the receivers' : ''} are insertion loss${receivers.length > 1 ? ", and the mean is the arithmetic mean of the receivers' decibels" : ''}.`,
    overall &&
      `The overall loss is for the ${SPECTRUM_NAMES[overall.spectrum]} spectrum over the bands from ${overall.from} Hz to ${overall.to} Hz. ` +
        `Its figures are from open transcriptions of ${STANDARDS[overall.spectrum]}, not from the standard itself.`,
    coefficients.includes('absorption') &&
      `${transmits ? 'Transmission loss is −10 lg of the transmitted share, and absorption' : 'Absorption'} and reflection are shares of the arriving power, each averaged over the band.`,
    coefficients.includes('diffusion') &&
      `Diffusion is the directional coefficient of the far field at every 5° from ${brief(first)}° to ${brief(first + 180)}°.${overGround ? ` ${OVER_GROUND_NOTE}` : ''}`,
    reference &&
      `Normalised diffusion and Mommertz's scattering coefficient are against a hard box of the diffuser's own width and depth, ` +
        `${brief(reference.width)} m by ${brief(reference.depth)} m, facing ${brief(reference.facing)}°. A thin plate as reference would give higher figures at low frequencies.`,
  ].filter((note) => typeof note === 'string')
}

/** To follow the method's name. */
export const reducedClause = ({ reduced }: BandsResult): string =>
  reduced ? `; ${reduced} of them came from reduced models` : ''
