import { isRevolved } from '@shared/document/quantities'
import type { Scene, Surface } from '@shared/document/schema'
import { hatchStrokes } from '@shared/figures/bodies/hatch'
import { fillingLook, isSkin, surfaceKeys, TINT_OPACITY, WALL_BANDS } from '@shared/figures/bodies/looks'
import { sectionOf } from '@shared/figures/bodies/section'
import { wallLinesOf } from '@shared/figures/bodies/surroundings'
import { PAPER, polyline, stroked } from '@shared/figures/paper/drawing'
import type { LegendEntry } from '@shared/figures/paper/legend'
import { element } from '@shared/figures/paper/markup'
import { boundsOf, type Bounds } from '@shared/geometry/bounds'
import { add, vec, type Vec } from '@shared/geometry/vec'
import type { PlanView } from './plan-view'

const HARD = '#7d8591'

/** Far enough apart in lightness to be told from one another in grey. */
const WALL_FILLS: Partial<Record<Surface['type'], string>> = {
  hard: HARD,
  lining: HARD,
  vibrating: HARD,
  conductor: '#8c6a52',
  impedance: '#cdb16c',
  robin: '#cfe6d7',
  soft: '#a891dd',
}
/** Outlines are traced as if for this many pixels to the point, which keeps them within 4 µm on paper. */
export const TRACING_SCALE = 15
/** In points. */
const HATCH_SPACING = 4
const ROUND = { 'stroke-linejoin': 'round', 'stroke-linecap': 'round' }
const SWATCH = [vec(-5, -3.5), vec(11, -3.5), vec(11, 3.5), vec(-5, 3.5), vec(-5, -3.5)]

const pathOf = (lines: Vec[][], end = ''): string => lines.map((line) => polyline(line) + end).join('')

function face(scene: Scene, surface: Surface, loops: Vec[][], window: Bounds, isTinted: boolean): string {
  const area = { d: pathOf(loops, 'Z'), 'fill-rule': 'evenodd' }
  const look = fillingLook(scene, surface)
  if (!look) return element('path', { ...area, fill: WALL_FILLS[surface.type] })
  const tint = isTinted ? element('path', { ...area, fill: look.tint, 'fill-opacity': TINT_OPACITY }) : ''
  const strokes = look.hatch ? hatchStrokes(loops, look.hatch, HATCH_SPACING, window) : []
  return tint + (strokes.length > 0 ? stroked(pathOf(strokes), look.hatch?.dash ? 0.4 : 0.25) : '')
}

function band(surface: Surface | undefined, points: Vec[]): string {
  const look = surface && WALL_BANDS[surface.type]
  if (!look) return ''
  const dashes = look.isDashed ? '2.2 1' : undefined
  return stroked(polyline(points), 3, { stroke: look.colour, 'stroke-dasharray': dashes, 'stroke-linejoin': 'round' })
}

/**
 * Walls are opaque, so that they cut whatever lies below along the exact outlines. What lies below a material that the
 * wave enters shows through its hatch, so it is tinted only where there is nothing to show.
 */
export function drawBodies(scene: Scene, view: PlanView, isTinted: boolean): string {
  const { frame, toPaper } = view
  const window = boundsOf([frame, add(frame, vec(frame.width, frame.height))])
  const drawn = scene.obstacles.map((obstacle) => {
    const { faces } = sectionOf(obstacle, isRevolved(scene), TRACING_SCALE * view.scale)
    const lines = wallLinesOf(scene, obstacle, TRACING_SCALE * view.scale)
    const printed = lines.map((line) => ({ ...line, points: line.points.map(toPaper) }))
    const rims = isTinted ? [] : printed.filter(({ bordersFilling }) => bordersFilling).map(({ points }) => points)
    return [
      rims.length > 0 ? stroked(pathOf(rims), 1.6, { stroke: PAPER, ...ROUND }) : '',
      ...faces.map(({ surface, loops }) =>
        face(
          scene,
          surface,
          loops.map((loop) => loop.map(toPaper)),
          window,
          isTinted,
        ),
      ),
      ...printed.map(({ marked, points }) => band(marked, points)),
      lines.length > 0 ? stroked(pathOf(printed.map(({ points }) => points)), 0.8, ROUND) : '',
    ].join('')
  })
  return drawn.join('')
}

export function bodyLegend(scene: Scene, isTinted: boolean): LegendEntry[] {
  return surfaceKeys(scene).map(({ name, surface, isBand }) => {
    const line = isBand ? [vec(-5, 0), vec(11, 0)] : SWATCH
    const look = fillingLook(scene, surface)
    const swatch = [
      isBand ? '' : face(scene, surface, [SWATCH], boundsOf(SWATCH, 1), isTinted),
      look && !look.hatch && !isTinted ? stroked('M-3 0Q0 -4 3 0T9 0', 0.5) : '',
      isBand || isSkin(surface) ? band(surface, line) : '',
      stroked(polyline(line), 0.8, ROUND),
    ]
    return { name, swatch: swatch.join('') }
  })
}
