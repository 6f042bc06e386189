import { DIFFUSER_COEFFICIENTS, type BandsResult } from '@shared/analyses/bands/bands'
import { SPECTRUM_NAMES } from '@shared/analyses/bands/spectra'
import {
  bandQuantities,
  estimatedText,
  isInsertionLoss,
  OVER_GROUND_NOTE,
  TRANSMISSION,
  type BandQuantity,
} from '@shared/analyses/bands/table'
import type { Labelled } from '@shared/analyses/presentation'
import type { MeasuredCurve } from '@shared/analyses/saved'
import { extremesOf, type Axis, type LineChart, type Series } from './chart'
import type { Figure } from './figure'
import { measuredOver } from './measured'
import { nthStroke } from './strokes'

/** More receivers than this could not be told apart in one plot. */
const MOST_RECEIVERS = 7
/** More bands than this are labelled at every octave only. */
const MOST_TICKS = 12

/** What a plot of bands can show. */
export interface BandReading {
  key: string
  label: string
  unit: BandQuantity['unit']
  /** The keys of the quantities that it draws. */
  quantities: string[]
}

/** The first is what is shown unless another is chosen. */
export function bandReadings(runs: Labelled<BandsResult>[]): BandReading[] {
  const quantities = bandQuantities(runs[0].result)
  const single = quantities.map(({ key, name, unit }) => ({
    key,
    label:
      unit === '1' || key === TRANSMISSION.key
        ? name
        : key === 'mean'
          ? 'Mean insertion loss'
          : `Insertion loss at ${name.toLowerCase()}`,
    unit,
    quantities: [key],
  }))
  const losses = quantities.filter(isInsertionLoss).map(({ key }) => key)
  const canShowAll = runs.length === 1 && losses.length > 1 && losses.length <= MOST_RECEIVERS + 1
  const all: BandReading = { key: 'receivers', label: 'Insertion loss', unit: 'dB', quantities: losses }
  const isFirst = ({ key }: BandReading): boolean => key === 'normalisedDiffusion' || key === TRANSMISSION.key
  return [...single.filter(isFirst), ...(canShowAll ? [all] : []), ...single.filter((reading) => !isFirst(reading))]
}

export function chosenReading(runs: Labelled<BandsResult>[], key?: string): BandReading {
  const readings = bandReadings(runs)
  return readings.find((reading) => reading.key === key) ?? readings[0]
}

function frequencyAxis(results: BandsResult[]): Axis {
  const bands = [...new Map(results.flatMap(({ bands }) => bands).map((band) => [band.nominal, band])).values()]
  const isOctave = (centre: number): boolean => Math.round(10 * Math.log10(centre / 1000)) % 3 === 0
  return {
    title: `${results[0].width === 'octave' ? 'Octave' : 'Third-octave'} band (Hz)`,
    log: true,
    range: extremesOf(bands.flatMap(({ lower, upper }) => [lower, upper])),
    ticks: bands
      .filter(({ centre }) => bands.length <= MOST_TICKS || isOctave(centre))
      .map(({ centre, nominal }) => ({
        value: centre,
        text: nominal >= 10_000 ? `${nominal / 1000}k` : String(nominal),
      })),
  }
}

function curveOf(
  { bands }: BandsResult,
  { of, unit }: BandQuantity,
  name: string,
  index: number,
  stroke = nthStroke(index),
): Series {
  return {
    id: `bands-${index}`,
    name,
    x: bands.map(({ centre }) => centre),
    y: bands.map((band) => of(band).value),
    stroke,
    marker: { symbol: 'circle', colour: stroke.colour, size: 6, open: bands.map(({ settled }) => !settled) },
    readout: (i) => [
      name,
      `${bands[i].nominal} Hz: ${estimatedText(of(bands[i]), unit)}${unit === 'dB' ? ' dB' : ''}`,
      ...(bands[i].settled ? [] : ['not settled']),
    ],
  }
}

function captionOf(runs: Labelled<BandsResult>[], reading: BandReading): string {
  const drawn = runs.flatMap(({ result }) =>
    bandQuantities(result)
      .filter(({ key }) => reading.quantities.includes(key))
      .flatMap(({ of }) => result.bands.map(of)),
  )
  const errors = drawn.flatMap(({ value, error }) => (value === null ? [] : (error ?? Infinity)))
  const [, greatest] = extremesOf([0, ...errors])
  const bound = estimatedText({ value: 0, error: greatest }, reading.unit).split('± ')[1]
  const { overall, reference, receivers, overGround } = runs[0].result
  const isOfFarField = DIFFUSER_COEFFICIENTS.some((key) => key === reading.key)
  const [quantity] = bandQuantities(runs[0].result).filter(({ key }) => key === reading.quantities[0])
  const overalls = runs.flatMap(({ label, result }) => {
    const value = result.overall ? quantity.of(result.overall).value : null
    return value === null ? [] : `${value.toFixed(1)} dB${runs.length > 1 ? ` (${label})` : ''}`
  })
  return [
    quantity.key === 'mean' && `The mean is that of the decibels at ${receivers.length} receivers.`,
    isOfFarField && 'From the far field at every 5° in front.',
    isOfFarField && overGround && OVER_GROUND_NOTE,
    isOfFarField &&
      reference &&
      reading.key !== 'diffusion' &&
      "The reference is a hard box of the diffuser's own width and depth.",
    overall &&
      overalls.length > 0 &&
      `Overall${quantity.key === 'mean' ? ' mean' : ''} from ${overall.from} Hz to ${overall.to} Hz for the ${SPECTRUM_NAMES[overall.spectrum]} spectrum, from a transcription and not the standard: ${overalls.join(', ')}.`,
    Number.isFinite(greatest)
      ? `Estimated error at most ${bound}${reading.unit === 'dB' ? ' dB' : ''}.`
      : 'Some values have no error estimate.',
    runs.some(({ result }) => result.bands.some(({ settled, failure }) => !settled && !failure)) &&
      'An open circle on a curve marks a band that has not settled.',
  ]
    .filter(Boolean)
    .join(' ')
}

/** One reading against the bands, with a curve for each run, or for each receiver of a single run. */
export function bandsFigure(
  runs: Labelled<BandsResult>[],
  reading: BandReading,
  measured: MeasuredCurve[] = [],
): Figure & { plot: LineChart } {
  const curves = runs
    .flatMap(({ label, result, stroke }) =>
      bandQuantities(result)
        .filter(({ key }) => reading.quantities.includes(key))
        .map((quantity) => ({
          result,
          quantity,
          stroke: runs.length > 1 ? stroke : undefined,
          name: runs.length > 1 ? label : reading.quantities.length > 1 ? quantity.name : 'Computed',
        })),
    )
    .map(({ result, quantity, name, stroke }, index) => curveOf(result, quantity, name, index, stroke))
  const series = [...curves, ...measuredOver(measured, [reading.key, ...reading.quantities])]
  const [least, most] = extremesOf([0, 1, ...series.flatMap(({ y }) => y.map((value) => value ?? NaN))])
  return {
    id: `bands-${reading.key.replace(/ |(?=[A-Z])/g, '-').toLowerCase()}`,
    label: reading.label,
    caption: captionOf(runs, reading),
    plot: {
      kind: 'line',
      x: frequencyAxis(runs.map(({ result }) => result)),
      y:
        reading.unit === 'dB'
          ? { title: `${reading.label} (dB)` }
          : {
              title: `${reading.label} (coefficient)`,
              range: [Math.floor(10 * least) / 10, Math.ceil(10 * most) / 10],
            },
      series: series.length === 1 ? [{ ...series[0], unlisted: true }] : series,
    },
  }
}
