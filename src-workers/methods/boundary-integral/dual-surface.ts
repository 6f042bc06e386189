import { sideOf } from '@shared/geometry/chord'
import { add, scale, unit, vec, type Vec } from '@shared/geometry/vec'
import type { Panel } from './panel'

/** k times the depths to try. Below π, the wall and the surface under it cannot both be nodes of one wave. */
const DEPTHS = [1.2, 0.5]
/** Faber and Krahn: no body resonates below k²·area = π j₀,₁² = 18.2. */
const LEAST_RESONANT_AREA = 12
/** Panels this much shorter than the mean, deep in a corner, would damp next to nothing. */
const NEGLIGIBLE_LENGTH = 0.1

/** The point inside the body under a node, or null where the body is too small or thin to resonate. */
export function pointUnder(panel: Panel, node: number, meanLength: number): Vec | null {
  const { wall, arc, nodes, layers } = panel
  if (layers.wavenumber ** 2 * wall.area < LEAST_RESONANT_AREA) return null
  if (arc.length < NEGLIGIBLE_LENGTH * Math.min(meanLength, wall.scale)) return null
  const onWall = add(arc.start, vec(nodes.x[node], nodes.y[node]))
  const normal = unit(vec(nodes.normalX[node], nodes.normalY[node]))
  for (const phase of DEPTHS) {
    const depth = phase / layers.wavenumber
    const point = add(onWall, scale(normal, -depth))
    if (sideOf(wall.outline.chords, point, depth / 2) === 'inside') return point
  }
  return null
}
