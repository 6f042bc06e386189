import { centreOf, type Bounds } from '@shared/geometry/bounds'
import { vec, type Vec } from '@shared/geometry/vec'
import { visibleBounds } from '@renderer/canvas/viewport'
import { useViewStore } from '@renderer/canvas/view-store'
import { displayLengthUnit } from '@shared/units/display'
import { clipped, INK, polyline, shifted, stroked, type Box } from '@shared/figures/paper/drawing'
import type { DrawRequest, FigureChoices } from '@renderer/features/export/figure-kind'
import { element } from '@shared/figures/paper/markup'
import { HALF_DIGIT, LEADING, paragraph, textAt, textWidth, upright, type TextBlock } from '@shared/figures/paper/text'
import { ticksBetween, type Tick } from '@shared/figures/paper/ticks'

/** A part of the scene to draw, and the unit of its axes. */
export interface Region {
  bounds: Bounds
  unit: { name: string; metres: number }
}

/** A region on paper, at one scale both ways and widened to fill its frame. */
export interface PlanView {
  frame: Box
  bounds: Bounds
  /** Points per metre. */
  scale: number
  toPaper(point: Vec): Vec
  /** Clips a picture to the frame, and adds the axes. */
  framed(picture: string): string
}

const TICK = 3
/** In font sizes. */
const TICK_SPACING = 3

export function regionOf({ region }: Pick<FigureChoices, 'region'>, whole: Bounds): Region {
  const bounds = region === 'view' ? visibleBounds(useViewStore().viewport) : whole
  return { bounds, unit: displayLengthUnit(Math.max(bounds.right - bounds.left, bounds.top - bounds.bottom)) }
}

export function axisLabels({ unit }: Region): Record<string, string> {
  return { 'x axis': `x (${unit.name})`, 'y axis': `y (${unit.name})` }
}

/** A share of the width that is narrower than any frame. */
const X_TITLE_SHARE = 0.6
/** In font sizes: room for half of the highest tick's label. */
const HEADROOM = 0.7

function xTitleOf({ labels, width, fontSize }: DrawRequest): TextBlock {
  return paragraph(labels['x axis'], X_TITLE_SHARE * width, { size: fontSize, anchor: 'middle' })
}

export function frameHeightOf(request: DrawRequest): number {
  return request.height - (HEADROOM + LEADING) * request.fontSize - TICK - xTitleOf(request).height - 2
}

/** `reserved` is left free on the right, for a colour bar. */
export function planView(region: Region, request: DrawRequest, reserved = 0): PlanView {
  const { width, height, labels, fontSize: size } = request
  const { metres } = region.unit
  const style = { size, anchor: 'middle' } as const
  const widest = (ticks: Tick[]): number => Math.max(0, ...ticks.map(({ text }) => textWidth(text, style)))

  const xTitle = xTitleOf(request)
  const top = HEADROOM * size
  const frameHeight = frameHeightOf(request)
  const yTitle = paragraph(labels['y axis'], frameHeight, style)

  // The margin depends on the tick labels, and they on the margin: it is widened until they fit.
  for (let labelWidth = size; ; labelWidth += size / 2) {
    const x = yTitle.height + labelWidth + TICK + 5
    const frame = { x, y: top, width: width - x - Math.max(reserved, size), height: frameHeight }
    if (Math.min(frame.width, frame.height) < 3 * size) {
      throw new Error('The labels leave no room for the plot. Make the figure larger, or the text smaller.')
    }
    const { bounds, scale } = filling(region.bounds, frame)
    const ticksOver = (from: number, to: number, points: number): Tick[] =>
      ticksBetween(from / metres, to / metres, points / scale / metres)
    const spacing = Math.max(
      TICK_SPACING * size,
      widest(ticksOver(bounds.left, bounds.right, TICK_SPACING * size)) + size,
    )
    const xTicks = ticksOver(bounds.left, bounds.right, Math.min(spacing, frame.width))
    const yTicks = ticksOver(bounds.bottom, bounds.top, Math.min(spacing, frame.height / 2.5))
    if (widest(yTicks) > labelWidth) continue

    const toPaper = (point: Vec): Vec => vec(x + (point.x - bounds.left) * scale, top + (bounds.top - point.y) * scale)
    const foot = top + frameHeight
    const axes = [
      element('rect', { ...frame, fill: 'none', stroke: INK, 'stroke-width': 0.6 }),
      ...xTicks.map(({ value, text }) => {
        const at = toPaper(vec(value * metres, 0)).x
        const label = at + textWidth(text, style) / 2 > width ? '' : textAt(text, at, foot + TICK + 1.05 * size, style)
        return stroked(polyline([vec(at, foot), vec(at, foot + TICK)]), 0.6) + label
      }),
      ...yTicks.map(({ value, text }) => {
        const at = toPaper(vec(0, value * metres)).y
        const label = textAt(text, x - TICK - 2, at + HALF_DIGIT * size, { size, anchor: 'end' })
        return stroked(polyline([vec(x - TICK, at), vec(x, at)]), 0.6) + label
      }),
      shifted(x + (frame.width - X_TITLE_SHARE * width) / 2, height - xTitle.height, xTitle.content),
      upright(yTitle, 0, foot),
    ]
    return { frame, bounds, scale, toPaper, framed: (picture) => clipped(frame, picture) + axes.join('') }
  }
}

function filling(wanted: Bounds, { width, height }: Box): { bounds: Bounds; scale: number } {
  const scale = Math.min(width / (wanted.right - wanted.left), height / (wanted.top - wanted.bottom))
  const { x, y } = centreOf(wanted)
  const across = width / scale / 2
  const up = height / scale / 2
  return { scale, bounds: { left: x - across, right: x + across, bottom: y - up, top: y + up } }
}
