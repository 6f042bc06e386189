import { hasPointSources, isRevolved, sourcePoints } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { INK, PAPER, polyline, shifted, stroked } from '@shared/figures/paper/drawing'
import type { LegendEntry } from '@shared/figures/paper/legend'
import { element } from '@shared/figures/paper/markup'
import { tag } from '@shared/figures/paper/text'
import { add, fromPair, polar, radians, scale, vec, type Vec } from '@shared/geometry/vec'
import { probeName } from '@shared/text/scene-names'
import { bodyLegend, drawBodies } from './bodies'
import type { PlanView } from './plan-view'
import { drawSurroundings, surroundingsLegend } from './surroundings'

/** More names than this would hide the picture. */
const MOST_NAMED_PROBES = 12
const SHORTEST_ARROW = 14
const LONGEST_ARROW = 28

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

/** Materials are tinted only where no field or grid has to show through them. */
export function drawObstacles(scene: Scene, view: PlanView, isTinted = false): string {
  const drawn = drawSurroundings(scene, view) + drawBodies(scene, view, isTinted)
  if (!isRevolved(scene)) return drawn
  const { x, width } = view.frame
  const { y } = view.toPaper(vec(0, 0))
  return drawn + centreLine(polyline([vec(x, y), vec(x + width, y)]))
}

export function drawMarkers(scene: Scene, view: PlanView, size: number): string {
  const { source, probes = [] } = scene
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
  const row = scene.surroundings?.type === 'duct' ? view.toPaper(vec(0, 0)).y : middle.y
  return marks.join('') + shifted(middle.x, row, arrow(heading, length))
}

export function surfaceLegend(scene: Scene, isTinted = false): LegendEntry[] {
  const surfaces = [...bodyLegend(scene, isTinted), ...surroundingsLegend(scene)]
  return isRevolved(scene) ? [...surfaces, { name: 'Axis of revolution', swatch: centreLine('M-6 0H13') }] : surfaces
}

export function markerLegend({ source, probes = [] }: Scene): LegendEntry[] {
  const name = hasPointSources(source) ? 'Point source' : 'Enclosed source'
  return [
    ...(source.type === 'plane' ? [{ name: 'Incident wave', swatch: shifted(3, 0, arrow(0, 17)) }] : []),
    ...(sourcePoints(source).length > 0 ? [{ name, swatch: shifted(7, 0, SOURCE) }] : []),
    ...(probes.length > 0 ? [{ name: 'Probe', swatch: shifted(8, 0, PROBE) }] : []),
  ]
}
