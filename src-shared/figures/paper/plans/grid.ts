import type { ColourScale } from '@shared/figures/chart'
import { stridesFor, traceBlock, traceCells, type Pen } from '@shared/figures/field/block-tracing'
import { qualityColour, type GridMeasure } from '@shared/figures/field/grid-quality'
import { colourBarWidth, drawColourBar } from '@shared/figures/paper/colour-bar'
import { polyline, stroked } from '@shared/figures/paper/drawing'
import type { PaperPlot } from '@shared/figures/paper/layout'
import { element } from '@shared/figures/paper/markup'
import type { GridPlan } from '@shared/figures/plan'
import { boundsOf } from '@shared/geometry/bounds'
import { cross, distance, subtract, vec, type Vec } from '@shared/geometry/vec'
import { patchesOf, type GridPatch } from '@shared/io/export/grid-patches'
import type { GridView } from '@shared/solver-api'
import { axisLabels, planView, type PlanView } from './plan-view'
import { drawObstacles, surfaceLegend } from './scene-marks'

interface Tracing {
  /** Markup; the other two are path data. */
  fills: string
  edges: string
  nodes: string
  isThinned: boolean
  edgeWidth?: number
}

/** In points. Lines closer than this would print as a solid area. */
const LEAST_LINE_SPACING = 0.7
/** In points. Patches smaller than this have their edges drawn finely, or they would be half ink. */
const LEAST_BOLD_PATCH = 2
const FINE_EDGE_WIDTH = 0.15
/** The share of a grid's area on paper that may be denser than those limits, as it is beside corners. */
const DENSE_SHARE = 0.25

const edgeLines = (d: string, width = 0.4): string => stroked(d, width, { 'stroke-linejoin': 'round' })
const nodeLines = (d: string): string => stroked(d, 0.2, { stroke: '#7f96b8' })
const NODE_SWATCH = nodeLines('M-6 -2H11M-6 0H11M-6 2H11')

export function gridPlot({ bounds, scene, grids, isCentral, measure }: GridPlan): PaperPlot {
  return {
    labels: {
      ...axisLabels(bounds),
      ...(measure && { 'Colour bar': measure.unit ? `${measure.label} (${measure.unit})` : measure.label }),
    },
    legend: [
      { name: isCentral ? 'Wall and circle' : 'Patch edges', swatch: edgeLines('M-6 0H11') },
      { name: isCentral ? 'Rays and rings' : 'Node lines', swatch: NODE_SWATCH },
      ...surfaceLegend(scene),
    ],
    draw(request) {
      const { fontSize, labels } = request
      const scale = measure && scaleOf(measure, labels['Colour bar'])
      const view = planView(bounds, request, scale && colourBarWidth(scale, request))
      const values = measure ? grids.flatMap((grid) => [...measure.of(grid)]) : []
      const { fills, edges, nodes, isThinned, edgeWidth } = isCentral
        ? traceBlocks(grids, view, measure)
        : trace(patchesOf(grids), view, (i) => measure && qualityColour(measure, values[i]))
      const picture = fills + nodeLines(nodes) + edgeLines(edges, edgeWidth) + drawObstacles(scene, view)
      return {
        content: view.framed(picture) + (scale ? drawColourBar(scale, view.frame, fontSize) : ''),
        note: isThinned ? 'Lines too close to print are left out.' : undefined,
        unusedSwatch: nodes === '' ? NODE_SWATCH : undefined,
      }
    },
  }
}

function scaleOf(measure: GridMeasure, title: string): ColourScale {
  const [least, most] = [measure.best, measure.worst].sort((a, b) => a - b)
  const colours = (place: number): string => qualityColour(measure, least + place * (most - least))
  return { title, colours, range: [least, most], clipped: [false, false] }
}

function traceBlocks(grids: GridView[], view: PlanView, measure?: GridMeasure): Tracing {
  function penOn(lines: Vec[][]): Pen {
    return {
      moveTo: (x, y) => lines.push([view.toPaper(vec(x, y))]),
      lineTo: (x, y) => lines[lines.length - 1].push(view.toPaper(vec(x, y))),
    }
  }
  const pathOf = (lines: Vec[][]): string => lines.map((line) => polyline(line)).join('')
  const edges: Vec[][] = []
  const nodes: Vec[][] = []
  const fills: { fill: string; cells: Vec[][] }[] = []
  let isThinned = false
  for (const block of grids.flatMap((grid) => grid.block ?? [])) {
    const strides = stridesFor(block, LEAST_LINE_SPACING / view.scale)
    isThinned ||= strides.rays * strides.rings > 1
    traceBlock(block, 'edges', strides, view.bounds, penOn(edges))
    traceBlock(block, 'inner', strides, view.bounds, penOn(nodes))
    if (!measure) continue
    traceCells(block, measure, strides, view.bounds, (fill) => {
      const cells: Vec[][] = []
      fills.push({ fill, cells })
      return penOn(cells)
    })
  }
  return {
    fills: fills.map(({ fill, cells }) => element('path', { d: pathOf(cells), fill })).join(''),
    edges: pathOf(edges),
    nodes: pathOf(nodes),
    isThinned,
  }
}

/** A patch on paper. Its width is that across its narrower way. */
interface PrintedPatch {
  index: number
  side: number
  points: Vec[]
  area: number
  width: number
}

function printedPatches(patches: GridPatch[], { frame, toPaper }: PlanView): PrintedPatch[] {
  return patches.flatMap(({ side, x, y }, index) => {
    const points = Array.from(x, (_, node) => toPaper(vec(x[node], y[node])))
    const box = boundsOf(points)
    const isBeside = box.right < frame.x || box.left > frame.x + frame.width
    if (isBeside || box.top < frame.y || box.bottom > frame.y + frame.height) return []
    const [a, b, c, d] = [0, side - 1, side * side - 1, side * (side - 1)].map((node) => points[node])
    const area = Math.abs(cross(subtract(c, a), subtract(d, b))) / 2
    const length = Math.max(distance(a, b) + distance(c, d), distance(b, c) + distance(d, a)) / 2
    return { index, side, points, area, width: area / length }
  })
}

/**
 * The whole figure has one level of detail. Chosen patch by patch, it would print neighbours of nearly one size
 * as dark and light blotches, and the finest parts of the grid as the emptiest.
 */
function trace(patches: GridPatch[], view: PlanView, colourOf: (patch: number) => string | undefined): Tracing {
  const printed = printedPatches(patches, view)
  const areaOf = (some: PrintedPatch[]): number => some.reduce((sum, { area }) => sum + area, 0)
  const isRare = (isDense: (patch: PrintedPatch) => boolean): boolean =>
    areaOf(printed.filter(isDense)) <= DENSE_SHARE * areaOf(printed)
  const showsNodes = isRare(({ width, side }) => width < LEAST_LINE_SPACING * (side - 1))
  const edgeWidth = isRare(({ width }) => width < LEAST_BOLD_PATCH) ? undefined : FINE_EDGE_WIDTH

  const paths = { fills: '', edges: '', nodes: '', isThinned: !showsNodes, edgeWidth }
  for (const { index, side, points } of printed) {
    const row = (j: number): Vec[] => points.slice(j * side, (j + 1) * side)
    const column = (i: number): Vec[] => Array.from({ length: side }, (_, j) => points[j * side + i])
    const fill = colourOf(index)
    if (fill) {
      const rim = [...row(0), ...column(side - 1), ...row(side - 1).reverse(), ...column(0).reverse()]
      paths.fills += element('path', { d: polyline(rim), fill })
    }
    for (let line = 0; line < side; line++) {
      const isEdge = line === 0 || line === side - 1
      if (isEdge || showsNodes) paths[isEdge ? 'edges' : 'nodes'] += polyline(row(line)) + polyline(column(line))
    }
  }
  return paths
}
