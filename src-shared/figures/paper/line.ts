import type { Axis, LineChart } from '@shared/figures/chart'
import { vec } from '@shared/geometry/vec'
import { axisTitle, frameHeightOf, HEADROOM, sideWidth, uprightTicks, type PlacedAxis } from './axes'
import type { Box } from './drawing'
import type { DrawRequest, PaperPlot } from './layout'
import { drawPanel, layOutPanels, placeSeries, stripPanel, uprightAxis, type Panel } from './panels'
import { drawArrow, drawSeries, seriesLegend } from './series'
import { upright } from './text'

/** In font sizes. */
const STRIP_GAP = 1.4
const ARROW_LENGTH = 2

export function linePlot(chart: LineChart): PaperPlot {
  const { x, y, strip, right, series } = chart
  return {
    labels: {
      'x axis': x.title,
      'y axis': y.title,
      ...(strip && { 'Second y axis': strip.title }),
      ...(right && { 'Right y axis': right.title }),
    },
    legend: seriesLegend(series),
    draw: (request) => ({ content: drawLineChart(chart, request) }),
  }
}

function drawLineChart(chart: LineChart, request: DrawRequest): string {
  const { series, arrow } = chart
  const size = request.fontSize
  const top = HEADROOM * size
  const strip = chart.strip && stripPanel(chart.strip, series, request)
  const height = strip ? strip.top - STRIP_GAP * size - top : frameHeightOf(request)
  const main = { axis: chart.y, field: 'y axis', series: series.filter(({ axis }) => !axis), top, height }
  const right =
    chart.right &&
    rightSide({ ...main, axis: chart.right, series: series.filter(({ axis }) => axis === 'right') }, request)
  const { x, placed } = layOutPanels(request, chart.x, strip ? [main, strip] : [main], right?.width)
  const pointer =
    arrow === undefined ? '' : drawArrow(vec(x.place(arrow), top), vec(x.place(arrow), top + ARROW_LENGTH * size))
  return placed.map(drawPanel).join('') + (right?.draw([chart.x, x], placed[0].frame) ?? '') + pointer
}

/** The second upright axis of the main box, with its own curves. */
function rightSide(
  panel: Panel,
  request: DrawRequest,
): { width: number; draw(x: [Axis, PlacedAxis], frame: Box): string } {
  const size = request.fontSize
  const y = uprightAxis(panel, size)
  const title = axisTitle(request.labels['Right y axis'], panel.height, size)
  return {
    width: sideWidth(y.ticks, title, size),
    draw: (x, frame) =>
      drawSeries(
        panel.series.map((one) => placeSeries(one, x, [panel.axis, y])),
        frame,
      ) +
      uprightTicks(y, frame.x + frame.width, size, 'right') +
      upright(title, request.width - title.height, frame.y + frame.height),
  }
}
