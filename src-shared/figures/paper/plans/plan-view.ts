import type { Tick } from '@shared/figures/chart'
import {
  axisTitle,
  drawXTitle,
  frameBox,
  frameHeightOf,
  HEADROOM,
  levelTicks,
  requireRoom,
  TICK,
  uprightTicks,
  widestOf,
} from '@shared/figures/paper/axes'
import { clipped, type Box } from '@shared/figures/paper/drawing'
import type { DrawRequest } from '@shared/figures/paper/layout'
import { upright } from '@shared/figures/paper/text'
import { ticksBetween } from '@shared/figures/paper/ticks'
import { centreOf, type Bounds } from '@shared/geometry/bounds'
import { vec, type Vec } from '@shared/geometry/vec'
import { displayLengthUnit } from '@shared/units/display'

/** A part of the scene on paper, at one scale both ways and widened to fill its frame. */
export interface PlanView {
  frame: Box
  bounds: Bounds
  /** Points per metre. */
  scale: number
  toPaper(point: Vec): Vec
  /** Clips a picture to the frame, and adds the axes. */
  framed(picture: string): string
}

/** In font sizes. */
const TICK_SPACING = 3

const axisUnitOf = ({ left, right, bottom, top }: Bounds): { name: string; metres: number } =>
  displayLengthUnit(Math.max(right - left, top - bottom))

export function axisLabels(region: Bounds): Record<string, string> {
  const { name } = axisUnitOf(region)
  return { 'x axis': `x (${name})`, 'y axis': `y (${name})` }
}

/** `reserved` is left free on the right, for a colour bar. */
export function planView(region: Bounds, request: DrawRequest, reserved = 0): PlanView {
  const { width, labels, fontSize: size } = request
  const { metres } = axisUnitOf(region)
  const top = HEADROOM * size
  const frameHeight = frameHeightOf(request)
  const yTitle = axisTitle(labels['y axis'], frameHeight, size)
  // The margin depends on the tick labels, and they on the margin: it is widened until they fit.
  for (let labelWidth = size; ; labelWidth += size / 2) {
    const x = yTitle.height + labelWidth + TICK + 5
    const frame = { x, y: top, width: width - x - Math.max(reserved, size), height: frameHeight }
    requireRoom(Math.min(frame.width, frame.height), size)
    const { bounds, scale } = filling(region, frame)
    const ticksOver = (from: number, to: number, points: number): Tick[] =>
      ticksBetween(from / metres, to / metres, points / scale / metres)
    const widest = widestOf(ticksOver(bounds.left, bounds.right, TICK_SPACING * size), size)
    const spacing = Math.max(TICK_SPACING * size, widest + size)
    const xTicks = ticksOver(bounds.left, bounds.right, Math.min(spacing, frame.width))
    const yTicks = ticksOver(bounds.bottom, bounds.top, Math.min(spacing, frame.height / 2.5))
    if (widestOf(yTicks, size) > labelWidth) continue

    const toPaper = (point: Vec): Vec => vec(x + (point.x - bounds.left) * scale, top + (bounds.top - point.y) * scale)
    const foot = top + frameHeight
    const axes = [
      frameBox(frame),
      levelTicks({ ticks: xTicks, place: (value) => toPaper(vec(value * metres, 0)).x }, foot, size, width),
      uprightTicks({ ticks: yTicks, place: (value) => toPaper(vec(0, value * metres)).y }, x, size, 'left'),
      drawXTitle(request, frame),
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
