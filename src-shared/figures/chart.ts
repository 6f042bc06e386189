import { boundsOf, type Bounds } from '@shared/geometry/bounds'
import { polar, radians, vec } from '@shared/geometry/vec'
import { WHOLE_TURN, type Sector } from '@shared/results/subject'
import { multiples } from '@shared/units/rounding'

/** A CSS colour, or the name of one that follows the theme in the window and is fixed on paper. */
export type Colour = 'primary' | 'secondary' | 'text' | (string & {})

/** A CSS colour for each place from 0 to 1. */
export type Colours = (place: number) => string

/** Lengths are in CSS pixels, of which 96 make an inch on paper. */
export interface Stroke {
  colour: Colour
  width: number
  /** Lengths of dashes and gaps; none for a solid line. */
  dashes: number[]
  opacity: number
}

export interface Marker {
  symbol: 'circle' | 'square' | 'triangle' | 'cross'
  colour: Colour
  /** Its width, in CSS pixels. */
  size: number
  /** Whether it is an outline: at every point, or point by point. */
  open?: boolean | boolean[]
}

export interface Tick {
  value: number
  text: string
}

export interface Axis {
  /** With its unit in brackets. */
  title: string
  /** In the values' own unit, on a logarithmic axis too. It follows the data if it is left out. */
  range?: [number, number]
  log?: boolean
  /** Between ticks, which are then its multiples; in decades on a logarithmic axis. */
  step?: number
  /** In place of round values, such as the nominal centres of bands. */
  ticks?: Tick[]
}

/** A curve, a set of marked points, or both. */
export interface Series {
  /** Letters, digits and hyphens, by which the window can style or follow it. */
  id?: string
  name: string
  /** Degrees, in a polar chart. */
  x: number[]
  /** A null breaks the line. */
  y: (number | null)[]
  stroke?: Stroke
  marker?: Marker
  /** The chart's second axis, if it is not plotted against the first. */
  axis?: 'strip' | 'right'
  /** Keeps it out of the legend. */
  unlisted?: boolean
  /** The lines that the window shows on pointing at a point. By default, its coordinates and the name. */
  readout?: (point: number) => string[]
  /** What a click on each point reports in the window. */
  keys?: number[]
  /** Set if the pointer should pass through it to what lies below. */
  inert?: boolean
}

interface ChartOfSeries {
  /** In the legend's order. The first is drawn on top. */
  series: Series[]
  /** The upright axis of a low plot underneath, against the same x. */
  strip?: Axis
  /** The x or the angle at which an arrow points into the plot, to show where the wave comes from. */
  arrow?: number
}

export interface LineChart extends ChartOfSeries {
  kind: 'line'
  x: Axis
  y: Axis
  right?: Axis
}

/** Angles run counter-clockwise from the right. The radial range starts at the centre. */
export interface PolarChart extends ChartOfSeries {
  kind: 'polar'
  radial: Axis & { range: [number, number]; step: number; unit: string }
  /** Set for a half disc. */
  sector?: Sector
}

export interface ColourScale {
  title: string
  colours: Colours
  range: [number, number]
  /** Whether values lie beyond each end, which a pointed end then shows. */
  clipped: [boolean, boolean]
}

/** Cells coloured by value. Their edges lie halfway between their centres. */
export interface MapChart {
  kind: 'map'
  x: Axis
  y: Axis
  /** The centres of the cells. */
  columns: number[]
  rows: number[]
  /** Row by row. A null stays blank. */
  values: (number | null)[][]
  scale: ColourScale
  /** Marks over the cells. */
  series: Series[]
  /** What the window shows on pointing at a cell: the units of x, y and the value, and each cell's error estimate. */
  readout?: { units: [string, string, string]; errors?: (number | null)[][] }
}

/** What the window draws with Plotly, and an export with the paper plotter. Every string is plain text. */
export type Chart = LineChart | PolarChart | MapChart

/** A null is a gap in a curve or a map. The level of a zero is −∞, and an error may be beyond estimating. */
export const finiteOrNull = (value: number | null): number | null => (Number.isFinite(value) ? value : null)

/** The least and the greatest, of more values than can be spread into a call. NaN is passed over. */
export function extremesOf(values: readonly number[]): [number, number] {
  return [values.reduce((a, b) => (b < a ? b : a), Infinity), values.reduce((a, b) => (b > a ? b : a), -Infinity)]
}

/** With gaps for the values that the axis cannot show. */
export function plottable(values: readonly (number | null)[], { log }: Pick<Axis, 'log'>): (number | null)[] {
  return values.map((value) => (log && value !== null && value <= 0 ? null : finiteOrNull(value)))
}

/** The axis that a series' y is plotted against. */
export function uprightAxisOf(chart: Chart, { axis }: Series): Axis {
  const second =
    chart.kind === 'map'
      ? undefined
      : axis === 'strip'
        ? chart.strip
        : axis && chart.kind === 'line'
          ? chart.right
          : undefined
  return second ?? (chart.kind === 'polar' ? chart.radial : chart.y)
}

/** A whole turn, as it runs under a Cartesian pattern or a strip. */
export const ANGLE_AXIS: Axis = { title: 'Angle (°)', range: [0, 360], step: 45 }

/** The same over a part of a turn, or over one that starts elsewhere. */
export const angleAxisOver = ([from, to]: Sector): Axis => ({
  ...ANGLE_AXIS,
  range: [from, to],
  step: to - from > 180 ? 45 : 30,
})

/** The box around the part of the unit disc that a polar chart shows, with y up. */
export function discExtent([from, to]: Sector = WHOLE_TURN): Bounds {
  const rim = multiples(90, from, to).map((angle) => polar(1, radians(angle)))
  return boundsOf([vec(0, 0), ...rim.map(({ x, y }) => vec(Math.round(x), Math.round(y)))])
}

/** The edges of cells with these centres: one more than there are cells. */
export function cellEdges(centres: readonly number[], { log }: Pick<Axis, 'log'>): number[] {
  if (log) return cellEdges(centres.map(Math.log), {}).map(Math.exp)
  const last = centres.length - 1
  if (last === 0) return [centres[0] - 0.5, centres[0] + 0.5]
  const inner = centres.slice(1).map((centre, i) => (centres[i] + centre) / 2)
  return [2 * centres[0] - inner[0], ...inner, 2 * centres[last] - inner[last - 1]]
}

/** Whether a logarithmic axis between these ends is labelled 0.5 and 2000, and not by powers of ten. */
export const isPlainSpan = (least: number, most: number): boolean => least >= 1e-3 && most <= 1e5
