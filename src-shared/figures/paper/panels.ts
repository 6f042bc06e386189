import { plottable, type Axis, type Series, type Tick } from '@shared/figures/chart'
import { vec } from '@shared/geometry/vec'
import {
  axisTitle,
  drawXTitle,
  frameBox,
  frameHeightOf,
  HEADROOM,
  levelTicks,
  placeAxis,
  requireRoom,
  sideWidth,
  uprightTicks,
  widestOf,
  type PlacedAxis,
} from './axes'
import { polyline, RULE, stroked, type Box } from './drawing'
import type { DrawRequest } from './layout'
import { drawSeries, type PlacedSeries } from './series'
import { upright } from './text'

/** One box of a Cartesian plot. */
export interface Panel {
  axis: Axis
  /** The field of its title among the labels. */
  field: string
  series: Series[]
  top: number
  height: number
}

export interface PlacedPanel {
  frame: Box
  y: PlacedAxis
  /** The lines at the ticks, the curves, and the box with its ticks and title, to be drawn in that order. */
  rules: string
  curves: string
  box: string
}

/** In font sizes: the least distances between ticks. */
const UPRIGHT_SPACING = 2.4
const LEVEL_SPACING = 4.5
const LABEL_GAP = 0.8

export function uprightAxis({ axis, series, top, height }: Omit<Panel, 'field'>, size: number): PlacedAxis {
  const spacing = Math.min(UPRIGHT_SPACING * size, Math.max(1.1 * size, height / 3))
  return placeAxis(
    axis,
    series.flatMap(({ y }) => y),
    [top + height, top],
    () => spacing,
  )
}

export function placeSeries(series: Series, x: [Axis, PlacedAxis], y: [Axis, PlacedAxis]): PlacedSeries {
  const xs = plottable(series.x, x[0])
  const points = plottable(series.y, y[0]).map((value, i) => {
    const along = xs[i]
    return value === null || along === null ? null : vec(x[1].place(along), y[1].place(value))
  })
  return { series, points }
}

/** Boxes one above another, with the x axis under the last. `reserved` is left free on the right. */
export function layOutPanels(
  request: DrawRequest,
  xAxis: Axis,
  panels: Panel[],
  reserved = 0,
): { x: PlacedAxis; placed: PlacedPanel[] } {
  const { width, labels, fontSize: size } = request
  const ys = panels.map((panel) => uprightAxis(panel, size))
  // A title may overhang its box by half a line at each end.
  const titles = panels.map(({ field, height }) => axisTitle(labels[field], height + size, size))
  const left = Math.max(...ys.map(({ ticks }, i) => sideWidth(ticks, titles[i], size)))
  const right = width - Math.max(reserved, 1.5 * size)
  requireRoom(right - left, size)
  // Named ticks, such as bands, are kept for as long as their labels fit.
  const spacingFor = (ticks: Tick[]): number =>
    Math.max(
      xAxis.ticks || xAxis.step || xAxis.log ? 2 * size : LEVEL_SPACING * size,
      widestOf(ticks, size) + LABEL_GAP * size,
    )
  const x = placeAxis(
    xAxis,
    panels.flatMap(({ series }) => series.flatMap(({ x }) => x)),
    [left, right],
    spacingFor,
  )
  const placed = panels.map(({ axis, series, top, height }, i): PlacedPanel => {
    const frame = { x: left, y: top, width: right - left, height }
    const foot = top + height
    const y = ys[i]
    const rules = [
      ...x.ticks.map(({ value }) => polyline([vec(x.place(value), top), vec(x.place(value), foot)])),
      ...y.ticks.map(({ value }) => polyline([vec(left, y.place(value)), vec(right, y.place(value))])),
    ]
    const under = i === panels.length - 1 ? levelTicks(x, foot, size, width) + drawXTitle(request, frame) : ''
    return {
      frame,
      y,
      rules: stroked(rules.join(''), 0.5, { stroke: RULE }),
      curves: drawSeries(
        series.map((one) => placeSeries(one, [xAxis, x], [axis, y])),
        frame,
      ),
      box: frameBox(frame) + uprightTicks(y, left, size, 'left') + upright(titles[i], 0, foot + size / 2) + under,
    }
  })
  return { x, placed }
}

export const drawPanel = ({ rules, curves, box }: PlacedPanel): string => rules + curves + box

/** Of the height that the plots share. */
const STRIP_SHARE = 0.25

/** The low plot under a chart, down to the x axis. */
export function stripPanel(axis: Axis, series: Series[], request: DrawRequest): Panel {
  const whole = frameHeightOf(request)
  const height = STRIP_SHARE * whole
  const top = HEADROOM * request.fontSize + whole - height
  return { axis, field: 'Second y axis', series: series.filter((one) => one.axis === 'strip'), top, height }
}
