import { ANGLE_AXIS, angleAxisOver, discExtent, plottable, type PolarChart } from '@shared/figures/chart'
import { add, polar, radians, vec, type Vec } from '@shared/geometry/vec'
import { WHOLE_TURN } from '@shared/results/subject'
import { formatNumber } from '@shared/units/format'
import { multiples } from '@shared/units/rounding'
import { axisLine, axisTitle, placeAxis, requireRoom, sideWidth, uprightTicks, type PlacedAxis } from './axes'
import { INK, polyline, RULE, stroked } from './drawing'
import type { DrawRequest, PaperPlot } from './layout'
import { element } from './markup'
import { drawPanel, layOutPanels, stripPanel } from './panels'
import { drawArrow, drawSeries, seriesLegend } from './series'
import { tag, textWidth, upright } from './text'

/** In degrees. */
const SPOKE_STEP = 30

/** In font sizes: the room for the angles above and below the disc, and beside it. */
const RIM_HEIGHT = 1.6
const RIM_WIDTH = 3.3
const RING_SPACING = 1.2

/** Of the radius. */
const ARROW_LENGTH = 0.14

export function polarPlot(chart: PolarChart): PaperPlot {
  const { radial, strip, series } = chart
  return {
    labels: { 'Radial axis': radial.title, ...(strip && { 'x axis': ANGLE_AXIS.title, 'Second y axis': strip.title }) },
    legend: seriesLegend(series),
    draw(request) {
      if (!strip) return { content: drawDisc(chart, request) }
      const panel = stripPanel(strip, series, request)
      const { placed } = layOutPanels(request, angleAxisOver(chart.sector ?? WHOLE_TURN), [panel])
      return { content: drawDisc(chart, { ...request, height: panel.top - request.fontSize }) + drawPanel(placed[0]) }
    },
  }
}

/** The radial scale stands to the left of the disc, with a dotted line to the top of each ring, so no label covers a curve. */
function drawDisc(
  { radial, series, arrow, sector }: PolarChart,
  { width, height, labels, fontSize: size }: DrawRequest,
): string {
  const extent = discExtent(sector)
  const across = extent.right - extent.left
  const up = extent.top - extent.bottom
  const middleFor = (radius: number): number => height / 2 + (radius * (extent.top + extent.bottom)) / 2
  const scaleFor = (radius: number): PlacedAxis =>
    placeAxis(radial, [], [middleFor(radius), middleFor(radius) - radius], () => RING_SPACING * size)
  const largest = Math.min((height - 2 * RIM_HEIGHT * size) / up, (width - 2 * RIM_WIDTH * size) / across)
  const titleLength = Math.max(largest + 2 * RIM_HEIGHT * size, 0.7 * height)
  const title = axisTitle(labels['Radial axis'], titleLength, size)
  const side = sideWidth(scaleFor(largest).ticks, title, size)
  const radius = Math.min(largest, (width - side - 2 * RIM_WIDTH * size) / across)
  requireRoom(2 * radius, size)
  const scale = scaleFor(radius)
  const reach = RIM_WIDTH * size - radius * extent.left
  const centre = vec(Math.max(width / 2 - (radius * (extent.left + extent.right)) / 2, side + reach), middleFor(radius))
  const axisX = centre.x - reach
  const at = (angle: number, distance: number): Vec => add(centre, polar(distance, -radians(angle)))
  const distanceOf = (value: number): number => Math.max(0, centre.y - scale.place(value))

  const circle = (r: number, stroke: string): string =>
    sector
      ? stroked(`${polyline(multiples(1, ...sector).map((angle) => at(angle, r)))}Z`, 0.5, { stroke })
      : element('circle', { cx: centre.x, cy: centre.y, r, fill: 'none', stroke, 'stroke-width': 0.5 })
  const rings = scale.ticks.map(({ value }) => distanceOf(value)).filter((r) => r > 0.5)
  const guides = rings.map((r) => polyline([vec(axisX, centre.y - r), at(90, r)]))
  const angles = multiples(SPOKE_STEP, ...(sector ?? [0, 359]))
  const curves = series
    .filter(({ axis }) => !axis)
    .map((one) => ({
      series: one,
      points: plottable(one.y, radial).map((value, i) => (value === null ? null : at(one.x[i], distanceOf(value)))),
    }))
  return [
    stroked(guides.join(''), 0.5, { stroke: '#9a9a9a', 'stroke-dasharray': '0.6 2' }),
    ...rings.map((r) => circle(r, RULE)),
    stroked(angles.map((angle) => polyline([centre, at(angle, radius)])).join(''), 0.5, { stroke: RULE }),
    circle(radius, INK),
    ...angles.map((angle) => angleLabel(angle, at(angle, radius + 2), size)),
    axisLine(vec(axisX, centre.y), vec(axisX, centre.y - radius)),
    uprightTicks(scale, axisX, size, 'left'),
    upright(title, axisX - side, Math.max(titleLength, centre.y - radius / 2 + titleLength / 2)),
    drawSeries(curves),
    arrow === undefined ? '' : drawArrow(at(arrow, radius), at(arrow, radius - Math.max(10, ARROW_LENGTH * radius))),
  ].join('')
}

/** Pushed outward from a point of the rim until its patch is clear of it. */
function angleLabel(angle: number, rim: Vec, size: number): string {
  const text = `${formatNumber(angle)}°`
  const outward = polar(1, -radians(angle))
  const clearance = Math.abs(outward.x) * (textWidth(text, { size }) / 2 + 1.5) + Math.abs(outward.y) * 0.55 * size
  return tag(text, add(rim, polar(clearance, -radians(angle))), size)
}
