import { cellEdges, extremesOf, type MapChart } from '@shared/figures/chart'
import { SHADES, shadesOf } from '@shared/figures/field/colouring'
import { frameHeightOf, HEADROOM } from './axes'
import { colourBarWidth, drawColourBar } from './colour-bar'
import { pixelSize, raster } from './drawing'
import type { PaperPlot } from './layout'
import { layOutPanels } from './panels'
import { seriesLegend } from './series'

export function mapPlot(chart: MapChart): PaperPlot {
  return {
    labels: { 'x axis': chart.x.title, 'y axis': chart.y.title, 'Colour bar': chart.scale.title },
    legend: seriesLegend(chart.series),
    draw(request) {
      const size = request.fontSize
      const scale = { ...chart.scale, title: request.labels['Colour bar'] }
      const columnEdges = cellEdges(chart.columns, chart.x)
      const rowEdges = cellEdges(chart.rows, chart.y)
      const axis = { range: extremesOf(rowEdges), ...chart.y }
      const panel = {
        axis,
        field: 'y axis',
        series: chart.series,
        top: HEADROOM * size,
        height: frameHeightOf(request),
      }
      const xAxis = { range: extremesOf(columnEdges), ...chart.x }
      const { x, placed } = layOutPanels(request, xAxis, [panel], colourBarWidth(scale, request))
      const [{ frame, y, curves, box }] = placed
      const [across, down] = pixelSize(frame, Math.min(request.dpi, request.screenDpi ?? Infinity, MOST_DPI))
      const columns = cellsUnder(columnEdges.map(x.place), frame.x, frame.width, across)
      const rows = cellsUnder(rowEdges.map(y.place), frame.y, frame.height, down)
      const cells = raster(paintCells(chart, rows, columns), across, frame)
      return { content: cells + box + curves + drawColourBar(scale, frame, size) }
    },
  }
}

/** The cells are flat colours, so finer pixels would only place their edges more exactly than print shows. */
const MOST_DPI = 300

/** For each of `count` pixels along a side of the frame, the cell that holds its centre, or −1. */
function cellsUnder(edges: number[], start: number, length: number, count: number): Int32Array {
  const cells = new Int32Array(count).fill(-1)
  const pixelAt = (edge: number): number => Math.max(0, Math.round(((edge - start) / length) * count))
  for (let cell = 0; cell + 1 < edges.length; cell++) {
    const [from, to] = extremesOf([pixelAt(edges[cell]), pixelAt(edges[cell + 1])])
    cells.fill(cell, from, to)
  }
  return cells
}

function paintCells({ values, scale }: MapChart, rows: Int32Array, columns: Int32Array): Uint8ClampedArray {
  const shades = shadesOf(scale.colours)
  const [least, most] = scale.range
  const words = new Uint32Array(rows.length * columns.length)
  for (let j = 0; j < rows.length; j++) {
    if (rows[j] < 0) continue
    for (let i = 0; i < columns.length; i++) {
      const value = columns[i] < 0 ? null : values[rows[j]][columns[i]]
      if (value === null) continue
      const shade = Math.floor((SHADES * (value - least)) / (most - least))
      words[j * columns.length + i] = shades[Math.max(0, Math.min(SHADES - 1, shade))]
    }
  }
  return new Uint8ClampedArray(words.buffer)
}
