import { scaleLinear, scaleLog } from 'd3-scale'
import { extremesOf, plottable, type Axis, type Tick } from '@shared/figures/chart'
import { vec, type Vec } from '@shared/geometry/vec'
import { INK, polyline, shifted, stroked, type Box } from './drawing'
import type { DrawRequest } from './layout'
import { element } from './markup'
import { HALF_DIGIT, LEADING, paragraph, textAt, textWidth, type TextBlock } from './text'
import { logTicks, ticksBetween, ticksEvery } from './ticks'
import { withWholeUnit } from './wrap'

/** An axis on paper. */
export interface PlacedAxis {
  /** A value's x or y, in points, and the reverse. */
  place(value: number): number
  valueAt(position: number): number
  ticks: Tick[]
}

/** In points. */
export const TICK = 3
const AXIS_WIDTH = 0.6

/** In font sizes: room for half of the highest tick's label. */
export const HEADROOM = 0.7

/** Of the data's span, left free at each end. */
const PADDING = 0.04

function rangeOf(axis: Axis, values: readonly (number | null)[]): [number, number] {
  if (axis.range && axis.range[0] !== axis.range[1]) return axis.range
  const known = plottable(values, axis).filter((value) => value !== null)
  const [least, most] = known.length > 0 ? extremesOf(axis.log ? known.map(Math.log10) : known) : [0, 1]
  const margin = PADDING * (most - least) || (axis.log ? 1 : Math.abs(most) / 2 || 1)
  return axis.log ? [10 ** (least - margin), 10 ** (most + margin)] : [least - margin, most + margin]
}

/** `spacingFor` gives the least distance in points between ticks that have these labels. */
export function placeAxis(
  axis: Axis,
  values: readonly (number | null)[],
  ends: [number, number],
  spacingFor: (ticks: Tick[]) => number,
): PlacedAxis {
  const [least, most] = rangeOf(axis, values)
  const scale = (axis.log ? scaleLog() : scaleLinear()).domain([least, most]).range(ends)
  const isCount = values.length > 1 && most - least >= 2 && values.every(Number.isInteger)
  function ticksApart(points: number): Tick[] {
    if (axis.ticks)
      return thinned(
        axis.ticks.filter(({ value }) => value >= least && value <= most),
        scale,
        points,
      )
    const share = points / Math.abs(ends[1] - ends[0])
    if (axis.log) return logTicks(least, most, share * Math.log10(most / least))
    const spacing = Math.max(share * (most - least), isCount ? 1 : 0)
    return axis.step ? ticksEvery(axis.step, least, most, spacing) : ticksBetween(least, most, spacing)
  }
  return { place: scale, valueAt: scale.invert, ticks: ticksApart(spacingFor(ticksApart(spacingFor([])))) }
}

/** Every tick, or every second or third and so on, whichever leaves them far enough apart. */
function thinned(ticks: Tick[], place: PlacedAxis['place'], spacing: number): Tick[] {
  const gaps = ticks.slice(1).map(({ value }, i) => Math.abs(place(value) - place(ticks[i].value)))
  const stride = Math.max(1, Math.ceil(spacing / Math.min(...gaps)))
  return ticks.filter((_, i) => i % stride === 0)
}

export const widestOf = (ticks: Tick[], size: number): number =>
  Math.max(0, ...ticks.map(({ text }) => textWidth(text, { size })))

export const axisLine = (from: Vec, to: Vec): string => stroked(polyline([from, to]), AXIS_WIDTH)

export const frameBox = (frame: Box): string =>
  element('rect', { ...frame, fill: 'none', stroke: INK, 'stroke-width': AXIS_WIDTH })

type Ticked = Pick<PlacedAxis, 'place' | 'ticks'>

/** Under a level axis at y. A label that would cross `limit` on the right is left out. */
export function levelTicks({ place, ticks }: Ticked, y: number, size: number, limit: number): string {
  const style = { size, anchor: 'middle' } as const
  const marks = ticks.map(({ value, text }) => {
    const x = place(value)
    const label = x + textWidth(text, style) / 2 > limit ? '' : textAt(text, x, y + TICK + 1.05 * size, style)
    return axisLine(vec(x, y), vec(x, y + TICK)) + label
  })
  return marks.join('')
}

/** Beside an upright axis at x. */
export function uprightTicks({ place, ticks }: Ticked, x: number, size: number, side: 'left' | 'right'): string {
  const way = side === 'left' ? -1 : 1
  const style = { size, anchor: side === 'left' ? 'end' : 'start' } as const
  const marks = ticks.map(({ value, text }) => {
    const y = place(value)
    return (
      axisLine(vec(x, y), vec(x + way * TICK, y)) + textAt(text, x + way * (TICK + 2), y + HALF_DIGIT * size, style)
    )
  })
  return marks.join('')
}

/** Wrapped to a length, with a unit in brackets kept on one line. */
export function axisTitle(title: string, length: number, size: number): TextBlock {
  const { content, height } = paragraph(withWholeUnit(title), length, { size, anchor: 'middle' })
  // The joined spaces become plain again, so that the file can be searched for the title.
  return { content: content.replaceAll('\u00a0', ' '), height }
}

/** The room beside an upright axis for its ticks, their labels and its title. */
export const sideWidth = (ticks: Tick[], title: TextBlock, size: number): number =>
  title.height + widestOf(ticks, size) + TICK + 5

/** A share of the width that is narrower than any frame. */
const X_TITLE_SHARE = 0.6

const xTitleOf = ({ labels, width, fontSize }: DrawRequest): TextBlock =>
  axisTitle(labels['x axis'], X_TITLE_SHARE * width, fontSize)

/** What is left of the height above the x axis's labels. */
export function frameHeightOf(request: DrawRequest): number {
  return request.height - (HEADROOM + LEADING) * request.fontSize - TICK - xTitleOf(request).height - 2
}

/** At the foot of the plot, centred under a frame. */
export function drawXTitle(request: DrawRequest, { x, width }: Box): string {
  const { content, height } = xTitleOf(request)
  return shifted(x + (width - X_TITLE_SHARE * request.width) / 2, request.height - height, content)
}

/** In font sizes. */
const LEAST_FRAME = 3

export function requireRoom(length: number, size: number): void {
  if (length < LEAST_FRAME * size) {
    throw new Error('The labels leave no room for the plot. Make the figure larger, or the text smaller.')
  }
}
