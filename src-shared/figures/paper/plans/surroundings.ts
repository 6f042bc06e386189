import type { Scene } from '@shared/document/schema'
import { hatchStrokes } from '@shared/figures/bodies/hatch'
import { WALL_BANDS } from '@shared/figures/bodies/looks'
import { GROUND_HATCH, surroundingsPicture } from '@shared/figures/bodies/surroundings'
import { PAPER, polyline, SOFT_INK, stroked } from '@shared/figures/paper/drawing'
import type { LegendEntry } from '@shared/figures/paper/legend'
import { element } from '@shared/figures/paper/markup'
import { boundsOf, widened } from '@shared/geometry/bounds'
import { surroundingWalls } from '@shared/geometry/surrounding-walls'
import { add, vec, type Vec } from '@shared/geometry/vec'
import { isFilling } from '@shared/model/surface-choices'
import { isInFreeSpace } from '@shared/results/subject'
import { SURFACE_KINDS } from '@shared/text/scene-names'
import { wallName } from '@shared/text/surroundings-text'
import { TRACING_SCALE } from './bodies'
import type { PlanView } from './plan-view'

const COPY_FILL = '#c9cdd3'
/** In points. */
const HATCH_SPACING = 5

const hatched = (d: string): string => stroked(d, 0.3, { stroke: SOFT_INK })
const dashed = (d: string): string => stroked(d, 0.5, { 'stroke-dasharray': '3 2' })

/** The ground or a duct's walls as a hatched section, and a row's cell with its neighbours paler. */
export function drawSurroundings(scene: Scene, view: PlanView): string {
  if (isInFreeSpace(scene)) return ''
  const { frame, toPaper } = view
  const { solid, surface, walls, cellEdges, copies } = surroundingsPicture(
    scene,
    widened(view.bounds, 0.01),
    TRACING_SCALE * view.scale,
  )
  const onPaper = (lines: Vec[][]): Vec[][] => lines.map((line) => line.map(toPaper))
  const draw = (lines: Vec[][], pen: (d: string) => string): string =>
    lines.length > 0 ? pen(lines.map(polyline).join('')) : ''
  const filled = (loops: Vec[][], fill: string): string =>
    draw(onPaper(loops), (d) => element('path', { d, fill, 'fill-rule': 'evenodd' }))
  const window = boundsOf([frame, add(frame, vec(frame.width, frame.height))])
  const band = surface.type === 'hard' ? undefined : WALL_BANDS[surface.type]
  return [
    filled(solid, PAPER),
    draw(hatchStrokes(onPaper(solid), GROUND_HATCH, HATCH_SPACING, window), hatched),
    band ? draw(onPaper(walls), (d) => stroked(d, 3, { stroke: band.colour })) : '',
    draw(onPaper(walls), (d) => stroked(d, 0.8)),
    ...copies.faces.map((face) => (isFilling(face.surface) ? '' : filled(face.loops, COPY_FILL))),
    draw(onPaper(copies.lines), (d) => stroked(d, 0.4, { stroke: SOFT_INK })),
    draw(onPaper(cellEdges), dashed),
  ].join('')
}

export function surroundingsLegend(scene: Scene): LegendEntry[] {
  const { surroundings } = scene
  const surface =
    surroundings?.type === 'ground' ? surroundings.surface : surroundings?.type === 'periodic' && surroundings.ground
  const name = wallName(scene) + (surface ? `, ${SURFACE_KINDS[surface.type].label.toLowerCase()}` : '')
  const wall = { name, swatch: hatched('M-5 3l6 -6M0 3l6 -6M5 3l6 -6') + stroked('M-5 -3H11', 0.8) }
  return [
    ...(surroundingWalls(scene).length > 0 ? [wall] : []),
    ...(surroundings?.type === 'periodic' ? [{ name: 'Edge of a cell', swatch: dashed('M-5 0H12') }] : []),
  ]
}
