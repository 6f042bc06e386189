import { stridesFor, traceBlock, traceCells, type Pen } from '@shared/figures/field/block-tracing'
import { GRID_MEASURES, qualityColour, type GridMeasure } from '@shared/figures/field/grid-quality'
import { FIELD_QUANTITIES } from '@shared/figures/field/quantities'
import { boundsOf, type Bounds } from '@shared/geometry/bounds'
import { add, subtract, vec } from '@shared/geometry/vec'
import type { GridBlock, GridView } from '@shared/solver-api'
import type { Layer } from '@renderer/canvas/layers/layer'
import { stroke, type Painter } from '@renderer/canvas/painting'
import { toScreen, type Viewport } from '@renderer/canvas/viewport'
import { useAnalysisStore } from '@renderer/features/analysis/drawer-store'
import { useGridPreviewStore } from '@renderer/features/results/grid-preview-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { useSettingsStore } from '@renderer/ui/settings-store'

/** Lines closer together than this would only darken the field. */
const LEAST_LINE_SPACING_PIXELS = 2.5
const LEAST_BLOCK_SPACING_PIXELS = 3
const LEAST_PATCH_PIXELS = 5
/** The wave is to be seen first. */
const OPACITY_OVER_FIELD = 0.5

export const gridsLayer: Layer = {
  id: 'grids',
  isStale: () => useSolutionStore().wavesStale && !useGridPreviewStore().previews,
  paint(painter) {
    const { showGrids, gridMeasure, shownPart, fieldQuantity } = useSettingsStore()
    const { previews, views: grids } = useGridPreviewStore()
    // A pulse is computed on grids of its own.
    if ((!showGrids || useAnalysisStore().hasCanvas) && !gridMeasure && !previews) return
    const onDark =
      shownPart !== 'none' && !(previews && !useSolutionStore().current) && FIELD_QUANTITIES[fieldQuantity].dark
    if (gridMeasure) return paintQuality(painter, grids, GRID_MEASURES[gridMeasure])
    painter.context.globalAlpha = shownPart === 'none' || previews ? 1 : OPACITY_OVER_FIELD
    for (const grid of grids) {
      traceGrid(painter, grid, 'inner')
      stroke(painter, onDark ? 'grid-line-on-dark' : 'grid-line', 0.5)
      traceGrid(painter, grid, 'edges')
      stroke(painter, onDark ? 'grid-edge-on-dark' : 'grid-edge', 0.75)
    }
    painter.context.globalAlpha = 1
  },
}

/** The fills are pale in either theme, so the lines over them are dark. */
function paintQuality(painter: Painter, grids: GridView[], measure: GridMeasure): void {
  const { context } = painter
  for (const grid of grids) {
    if (grid.block) paintCells(painter, grid.block, measure)
    else
      measure.of(grid).forEach((value, patch) => {
        tracePatch(painter, grid, patch)
        context.fillStyle = qualityColour(measure, value)
        context.fill()
      })
    context.strokeStyle = '#0003'
    context.lineWidth = 0.5
    traceGrid(painter, grid, 'inner')
    context.stroke()
    context.strokeStyle = '#0009'
    traceGrid(painter, grid, 'edges')
    context.stroke()
  }
}

function visibleIn({ centre, width, height, scale }: Viewport): Bounds {
  const half = vec(width / (2 * scale), height / (2 * scale))
  return boundsOf([subtract(centre, half), add(centre, half)])
}

function penOn(path: Pen, view: Viewport): Pen {
  const origin = toScreen(view, vec(0, 0))
  return {
    moveTo: (x, y) => path.moveTo(origin.x + x * view.scale, origin.y - y * view.scale),
    lineTo: (x, y) => path.lineTo(origin.x + x * view.scale, origin.y - y * view.scale),
  }
}

function paintCells({ context, view }: Painter, block: GridBlock, measure: GridMeasure): void {
  const fills: [string, Path2D][] = []
  traceCells(block, measure, stridesFor(block, LEAST_BLOCK_SPACING_PIXELS / view.scale), visibleIn(view), (colour) => {
    const path = new Path2D()
    fills.push([colour, path])
    return penOn(path, view)
  })
  for (const [colour, path] of fills) {
    context.fillStyle = colour
    context.fill(path)
  }
}

function tracePatch({ context, view }: Painter, { side, x, y }: GridView, patch: number): void {
  const origin = toScreen(view, vec(0, 0))
  let node = patch * side * side
  context.beginPath()
  for (const stride of [1, side, -1, -side]) {
    for (let step = 1; step < side; step++, node += stride) {
      context.lineTo(origin.x + x[node] * view.scale, origin.y - y[node] * view.scale)
    }
  }
}

/** Traces either the edges of the visible patches or the node lines inside them. */
function traceGrid({ context, view }: Painter, { side, x, y, block }: GridView, lines: 'edges' | 'inner'): void {
  context.beginPath()
  if (block) {
    const strides = stridesFor(block, LEAST_BLOCK_SPACING_PIXELS / view.scale)
    return traceBlock(block, lines, strides, visibleIn(view), penOn(context, view))
  }
  const origin = toScreen(view, vec(0, 0))
  const last = side - 1
  const traceLine = (start: number, stride: number): void => {
    context.moveTo(origin.x + x[start] * view.scale, origin.y - y[start] * view.scale)
    for (let node = start + stride; node <= start + last * stride; node += stride) {
      context.lineTo(origin.x + x[node] * view.scale, origin.y - y[node] * view.scale)
    }
  }
  const span = (a: number, b: number): number => Math.hypot(x[a] - x[b], y[a] - y[b]) * view.scale

  for (let first = 0; first < x.length; first += side * side) {
    const size = Math.max(span(first, first + side * side - 1), span(first + last, first + last * side))
    const offCentre = Math.hypot(x[first] - view.centre.x, y[first] - view.centre.y) * view.scale
    if (offCentre > Math.hypot(view.width, view.height) / 2 + 2 * size || size < LEAST_PATCH_PIXELS) continue
    if (lines === 'inner' && size < Math.SQRT2 * last * LEAST_LINE_SPACING_PIXELS) continue
    for (let line = 0; line <= last; line++) {
      if ((line === 0 || line === last) !== (lines === 'edges')) continue
      traceLine(first + line * side, 1)
      traceLine(first + line, side)
    }
  }
}
