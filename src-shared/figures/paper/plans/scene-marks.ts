import { isRevolved, sourcePoints } from '@shared/document/quantities'
import type { Scene, Surface } from '@shared/document/schema'
import { INK, PAPER, polyline, shifted, stroked } from '@shared/figures/paper/drawing'
import type { LegendEntry } from '@shared/figures/paper/legend'
import { element } from '@shared/figures/paper/markup'
import { tag } from '@shared/figures/paper/text'
import { polygonOf } from '@shared/geometry/traced-outlines'
import { add, fromPair, polar, radians, scale, vec, type Vec } from '@shared/geometry/vec'
import { probeName, SURFACE_KINDS } from '@shared/text/scene-names'
import type { PlanView } from './plan-view'

/** Far enough apart in lightness to be told from one another in grey. */
const FILLS: Record<Surface['type'], string> = {
  hard: '#7d8591',
  impedance: '#cdb16c',
  robin: '#cfe6d7',
  soft: PAPER,
  lining: '#cdb16c',
  vibrating: '#7d8591',
  conductor: '#7d8591',
  penetrable: 'none',
  porous: 'none',
  elastic: 'none',
  dielectric: 'none',
}
/** Outlines are traced as if for this many pixels to the point, which keeps them within 4 µm on paper. */
const TRACING_SCALE = 15
/** More names than this would hide the picture. */
const MOST_NAMED_PROBES = 12
const SHORTEST_ARROW = 14
const LONGEST_ARROW = 28

const outlined = (d: string, fill: string): string => stroked(`${d}Z`, 0.8, { fill, 'stroke-linejoin': 'round' })
const centreLine = (d: string): string => stroked(d, 0.5, { 'stroke-dasharray': '7 2 1 2' })
const dot = (r: number, fill: string): string => element('circle', { r, fill })
// Each has a white rim, to show on any field.
const PROBE = dot(3.2, PAPER) + dot(2.5, INK) + dot(1.6, PAPER)
const SOURCE = dot(4.6, PAPER) + dot(3.9, INK) + dot(3.1, PAPER) + dot(1.9, INK)

/** Centred on the origin. */
function arrow(heading: number, length: number): string {
  const along = (reach: number, aside = 0): Vec => add(polar(reach, heading), polar(aside, heading + Math.PI / 2))
  const tail = -length / 2
  const neck = length / 2 - 7
  const tip = length / 2
  const half = [along(tail, 0.55), along(neck, 0.55), along(neck, 2.6)]
  const d = `${polyline([...half, along(tip), along(neck, -2.6), along(neck, -0.55), along(tail, -0.55)])}Z`
  return stroked(d, 2, { stroke: PAPER, 'stroke-linejoin': 'round' }) + element('path', { d, fill: INK })
}

/** Opaque, so that they cut whatever lies below along the exact outlines; what is inside a penetrable one shows. */
export function drawObstacles(scene: Scene, view: PlanView): string {
  const drawn = scene.obstacles.map((obstacle) => {
    const polygon = polygonOf(obstacle, TRACING_SCALE * view.scale)
    if (polygon.length === 0) return ''
    const d = polyline(polygon.map(view.toPaper))
    const rim =
      obstacle.surface.type === 'penetrable' ? stroked(`${d}Z`, 1.6, { stroke: PAPER, 'stroke-linejoin': 'round' }) : ''
    return rim + outlined(d, FILLS[obstacle.surface.type])
  })
  if (!isRevolved(scene)) return drawn.join('')
  const { x, width } = view.frame
  const { y } = view.toPaper(vec(0, 0))
  return drawn.join('') + centreLine(polyline([vec(x, y), vec(x + width, y)]))
}

export function drawMarkers({ source, probes = [] }: Scene, view: PlanView, size: number): string {
  const marks = probes.map((probe, i) => {
    const { x, y } = view.toPaper(fromPair(probe))
    const name = probes.length > MOST_NAMED_PROBES ? '' : tag(probeName(i), vec(4 + size, -0.7 * size), size - 1)
    return shifted(x, y, PROBE, name)
  })
  if (source.type !== 'plane') {
    const places = sourcePoints(source).map((point) => view.toPaper(fromPair(point)))
    return marks.join('') + places.map(({ x, y }) => shifted(x, y, SOURCE)).join('')
  }
  // Just inside the frame, on the side that the wave comes from.
  const { x, y, width, height } = view.frame
  const heading = -radians(source.direction)
  const way = polar(1, heading)
  const length = Math.max(SHORTEST_ARROW, Math.min(LONGEST_ARROW, 0.1 * Math.min(width, height)))
  const inset = length / 2 + 3
  const back = Math.min((width / 2 - inset) / Math.abs(way.x), (height / 2 - inset) / Math.abs(way.y))
  const middle = add(vec(x + width / 2, y + height / 2), scale(way, -Math.max(0, back)))
  return marks.join('') + shifted(middle.x, middle.y, arrow(heading, length))
}

export function surfaceLegend(scene: Scene): LegendEntry[] {
  const surfaces = [...new Set(scene.obstacles.map(({ surface }) => surface.type))].map((type) => ({
    name: SURFACE_KINDS[type].label,
    swatch:
      outlined('M-3 -3.5H11V3.5H-3', FILLS[type]) + (type === 'penetrable' ? stroked('M-2 0Q1 -4 4 0T10 0', 0.5) : ''),
  }))
  return isRevolved(scene) ? [...surfaces, { name: 'Axis of revolution', swatch: centreLine('M-6 0H13') }] : surfaces
}

export function markerLegend({ source, probes = [] }: Scene): LegendEntry[] {
  return [
    source.type === 'plane'
      ? { name: 'Incident wave', swatch: shifted(3, 0, arrow(0, 17)) }
      : { name: source.type === 'point' ? 'Point source' : 'Enclosed source', swatch: shifted(7, 0, SOURCE) },
    ...(probes.length > 0 ? [{ name: 'Probe', swatch: shifted(8, 0, PROBE) }] : []),
  ]
}
