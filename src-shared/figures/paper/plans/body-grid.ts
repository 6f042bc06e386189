import { visitEdges } from '@shared/figures/body-grid/lines'
import { projectGrid } from '@shared/figures/body-grid/projection'
import { cellColours, mapPixels, severityColour } from '@shared/figures/body-grid/quality-map'
import { qualityScale, type QualityScale } from '@shared/figures/body-grid/quality-scale'
import { wallPolygon } from '@shared/figures/body-grid/regions'
import type { ColourScale } from '@shared/figures/chart'
import { colourBarWidth, drawColourBar } from '@shared/figures/paper/colour-bar'
import { pixelSize, POINTS_PER_INCH, polyline, raster, shifted, stroked } from '@shared/figures/paper/drawing'
import type { PaperPlot } from '@shared/figures/paper/layout'
import type { BodyGridPlan } from '@shared/figures/plan'
import { widened } from '@shared/geometry/bounds'
import { clipPolygon } from '@shared/geometry/clip-polygon'
import { vec, type Vec } from '@shared/geometry/vec'
import type { BodyFittedGrid } from '@shared/grid/body-fitted-grid'
import type { QualityMeasure } from '@shared/grid/cell-measures'
import { HEIGHT_TOLERANCE, QUALITY_MEASURES } from '@shared/grid/quality'
import { formatLength } from '@shared/units/format'
import { axisLabels, planView, type PlanView } from './plan-view'

// These two are in points.
const LINE_WIDTH = 0.2
const WALL_BAND = 5
/** The lines are one path, so where they merge they make an even tone through which a map can be read. */
const LINE_OPACITY_ON_MAP = 0.5
/** The lines over a map are vectors and hide its cells' edges, so it need be no finer than this. */
const MOST_DPI = 300
const BODY_FILL = '#c9ced6'

export function bodyGridPlot({ bounds, grid, quality, measure }: BodyGridPlan): PaperPlot {
  const scale = measure && qualityScale(grid, quality.summary, measure)
  const bar = measure && scale && colourBarOf(measure, scale, grid.settings.firstHeight)
  return {
    labels: { ...axisLabels(bounds), ...(bar && { 'Colour bar': bar.title }) },
    legend: [],
    draw(request) {
      const titled = bar && { ...bar, title: request.labels['Colour bar'] }
      const view = planView(bounds, request, titled ? colourBarWidth(titled, request) : 0)
      const dpi = Math.min(MOST_DPI, request.dpi, request.screenDpi ?? Infinity)
      const map = measure && scale ? drawMap(grid, cellColours(quality.cells[measure], scale), measure, view, dpi) : ''
      const lines = drawLines(grid, view, measure ? LINE_OPACITY_ON_MAP : 1)
      return {
        content:
          view.framed(map + lines + drawBody(grid, view)) +
          (titled ? drawColourBar(titled, view.frame, request.fontSize) : ''),
      }
    },
  }
}

/** The bar is linear, so it counts an aspect ratio in decades. Heights differ too little to be read except as ratios. */
function colourBarOf(measure: QualityMeasure, scale: QualityScale, firstHeight: number): ColourScale {
  const { label, unit } = QUALITY_MEASURES[measure]
  const [least, most] = scale.range
  const bar = (title: string, from: number, to: number, valueOf: (shown: number) => number): ColourScale => ({
    title,
    colours: (place) => severityColour(scale.severityOf(valueOf(from + place * (to - from)))),
    range: [from, to],
    clipped: [false, false],
  })
  if (scale.isLogarithmic) {
    return bar(`${label}, as a power of ten`, Math.log10(least), Math.log10(most), (power) => 10 ** power)
  }
  if (unit !== 'm') return bar(unit ? `${label} (${unit})` : label, least, most, (value) => value)
  const from = Math.min(least / firstHeight, 1 - HEIGHT_TOLERANCE)
  const to = Math.max(most / firstHeight, 1 + HEIGHT_TOLERANCE)
  return bar(`${label} / ${formatLength(firstHeight, 3)}`, from, to, (ratio) => ratio * firstHeight)
}

function drawMap(
  grid: BodyFittedGrid,
  colours: Uint32Array,
  measure: QualityMeasure,
  view: PlanView,
  dpi: number,
): string {
  const [columns, rows] = pixelSize(view.frame, dpi)
  const band = QUALITY_MEASURES[measure].isOfWall ? (WALL_BAND * dpi) / POINTS_PER_INCH : 0
  return raster(mapPixels(projectGrid(grid, view.bounds, columns, rows), colours, band), columns, view.frame)
}

/** Lines that overlap their neighbours add nothing but size, so of those only every second, fourth or eighth is kept. */
function drawLines(grid: BodyFittedGrid, { bounds, frame }: PlanView, opacity: number): string {
  const paths: Vec[][] = []
  visitEdges(projectGrid(grid, bounds, frame.width, frame.height), (u0, v0, u1, v1, spacing, line) => {
    // The greatest power of two that divides the line's number.
    const stride = line & -line
    if (line > 0 && spacing * stride < LINE_WIDTH / 2) return
    const path = paths.at(-1)
    const end = path?.at(-1)
    if (path && end?.x === u0 && end.y === v0) path.push(vec(u1, v1))
    else paths.push([vec(u0, v0), vec(u1, v1)])
  })
  const d = paths.map((path) => polyline(path)).join('')
  return shifted(frame.x, frame.y, stroked(d, LINE_WIDTH, { 'stroke-linejoin': 'round', 'stroke-opacity': opacity }))
}

function drawBody(grid: BodyFittedGrid, { bounds, toPaper }: PlanView): string {
  const wall = clipPolygon(wallPolygon(grid), widened(bounds, 0.05))
  if (wall.length === 0) return ''
  return stroked(`${polyline(wall.map(toPaper))}Z`, 0.5, { fill: BODY_FILL, 'stroke-linejoin': 'round' })
}
