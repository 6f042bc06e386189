import { rgb } from 'd3-color'
import type { ColourScale, Tick } from '@shared/figures/chart'
import { vec } from '@shared/geometry/vec'
import { frameHeightOf, widestOf } from './axes'
import { INK, polyline, raster, stroked, type Box } from './drawing'
import type { DrawRequest } from './layout'
import { element } from './markup'
import { HALF_DIGIT, paragraph, textAt, upright, type TextBlock } from './text'
import { ticksBetween, ticksEvery } from './ticks'

const GAP = 8
const BAR = 9
const TIP = 7
const SHADES = 256
const MOST_STEPS = 8

function ticksOf([least, most]: [number, number], height: number, size: number): Tick[] {
  const spacing = (most - least) / Math.max(2, Math.min(MOST_STEPS, height / (2.2 * size)))
  // A whole turn is best cut at multiples of 45°.
  return most - least === 360 ? ticksEvery(45, least, most, spacing) : ticksBetween(least, most, spacing)
}

const titleOf = (title: string, height: number, size: number): TextBlock =>
  paragraph(title, height, { size, anchor: 'middle' })
/** The room that a bar needs beside a frame. */
export function colourBarWidth({ title, range }: Pick<ColourScale, 'title' | 'range'>, request: DrawRequest): number {
  const height = frameHeightOf(request)
  const size = request.fontSize
  return GAP + BAR + 8 + widestOf(ticksOf(range, height, size), size) + titleOf(title, height, size).height
}

export function drawColourBar({ title, colours, range, clipped }: ColourScale, frame: Box, size: number): string {
  const [below, above] = clipped.map((isClipped) => (isClipped ? TIP : 0))
  const bar = { x: frame.x + frame.width + GAP, y: frame.y + above, width: BAR, height: frame.height - above - below }
  const right = bar.x + BAR
  const foot = bar.y + bar.height
  const pixels = new Uint8ClampedArray(4 * SHADES)
  for (let row = 0; row < SHADES; row++) {
    const { r, g, b } = rgb(colours(1 - (row + 0.5) / SHADES))
    pixels.set([r, g, b, 255], 4 * row)
  }
  const tip = (y: number, reach: number, place: number): string =>
    stroked(polyline([vec(bar.x, y), vec(bar.x + BAR / 2, y + reach), vec(right, y)]), 0.5, { fill: colours(place) })
  const ticks = ticksOf(range, frame.height, size)
  const labelsEnd = right + 5 + widestOf(ticks, size)
  return [
    raster(pixels, 1, bar),
    element('rect', { ...bar, fill: 'none', stroke: INK, 'stroke-width': 0.5 }),
    below ? tip(foot, TIP, 0) : '',
    above ? tip(bar.y, -TIP, 1) : '',
    ...ticks.map(({ value, text }) => {
      const y = foot - (bar.height * (value - range[0])) / (range[1] - range[0])
      const label = textAt(text, labelsEnd, y + HALF_DIGIT * size, { size, anchor: 'end' })
      return stroked(polyline([vec(right, y), vec(right + 3, y)]), 0.5) + label
    }),
    upright(titleOf(title, frame.height, size), labelsEnd + 3, frame.y + frame.height),
  ].join('')
}
