import type { Marker, Series, Stroke } from './chart'

export const RESULT_STROKE: Stroke = { colour: 'primary', width: 1.5, dashes: [], opacity: 1 }

/** A broad band under the result, so that both show where they agree. */
export const REFERENCE_STROKE: Stroke = { colour: 'secondary', width: 4.5, dashes: [], opacity: 0.6 }

/** Of middling lightness, to show on white and on the dark theme. */
const COLOURS = ['#12936a', '#a855c7', '#e03e3e', '#1596b5', '#e0458b', '#7a9412', '#7d8590']

/** The dashes tell curves apart in greyscale. With one fewer than there are colours, 42 curves all differ. */
const DASHES = [
  [7, 3],
  [2, 2],
  [9, 2.5, 1.5, 2.5],
  [3.5, 3.5],
  [15, 4],
  [9, 2, 1.5, 2, 1.5, 2],
]

/** For a pin, beside the result. */
export function comparisonStroke(index: number): Stroke {
  return { colour: COLOURS[index % COLOURS.length], width: 1.75, dashes: DASHES[index % DASHES.length], opacity: 1 }
}

/** Five rounds of the dashes: variants start with the same dashes as pins, in other colours. */
const FIRST_VARIANT_STROKE = 30

/** By the variant's place in the document, so that it has one line in every figure. */
export const variantStroke = (index: number): Stroke => comparisonStroke(FIRST_VARIANT_STROKE + index)

/** For one of several curves in a plot: the first is solid. */
export const nthStroke = (index: number): Stroke => (index === 0 ? RESULT_STROKE : variantStroke(index - 1))

/** Measured values, in the units of the axes that they are laid over. */
export interface MeasuredPoints {
  name: string
  x: number[]
  y: number[]
}

const MEASURED_SYMBOLS: Marker['symbol'][] = ['circle', 'square', 'triangle']
/** Beyond so many, markers would merge into a band. */
const MOST_MEASURED_MARKERS = 120

/** Measurements are open markers in the colour of the text, so that none is taken for a computed curve. */
export function measuredSeries({ name, x, y }: MeasuredPoints, index: number): Series {
  const symbol = MEASURED_SYMBOLS[index % MEASURED_SYMBOLS.length]
  const look =
    x.length > MOST_MEASURED_MARKERS
      ? { stroke: { colour: 'text', width: 1, dashes: index === 0 ? [] : DASHES[index % DASHES.length], opacity: 1 } }
      : { marker: { symbol, colour: 'text', size: 6, open: true } }
  return { id: `measured-${index}`, name, x, y, ...look }
}
