import { add, scale, unit, vec, type Vec } from '@shared/geometry/vec'
import { sideOfLoops } from './inside'
import type { Medium } from './medium'
import type { Panel } from './panel'

/** k times the depths to try. Below π, the wall and the surface under it cannot both be nodes of one wave. */
const DEPTHS = [1.2, 0.5]
/** Faber and Krahn: no body resonates below k²·area = π j₀,₁² = 18.2. */
const LEAST_RESONANT_AREA = 12
/** Panels this much shorter than the mean, deep in a corner, would damp next to nothing. */
const NEGLIGIBLE_LENGTH = 0.1
/** Nothing resonates in a medium whose index has an imaginary part of this share: its Q is below 3. */
const DAMPED = 0.2

/** The point behind a node as one medium sees it, or null where what lies there is too small or thin to resonate. */
export function pointUnder(panel: Panel, node: number, medium: Medium, meanLength: number): Vec | null {
  const { wall, arc, nodes } = panel
  const { area, borders, enclosing } = wall.body
  const { wavenumber, index, isSurrounding } = medium
  if (!enclosing.has(medium) || index.im > DAMPED * Math.abs(index.re)) return null
  if (wavenumber ** 2 * area < LEAST_RESONANT_AREA) return null
  if (arc.length < NEGLIGIBLE_LENGTH * Math.min(meanLength, wall.scale)) return null
  const onWall = add(arc.start, vec(nodes.x[node], nodes.y[node]))
  const normal = scale(unit(vec(nodes.normalX[node], nodes.normalY[node])), medium === wall.front ? 1 : -1)
  for (const phase of DEPTHS) {
    const depth = phase / wavenumber
    const point = add(onWall, scale(normal, -depth))
    if (sideOfLoops(borders.get(medium) ?? [], point, depth / 2) === (isSurrounding ? 'inside' : 'outside'))
      return point
  }
  return null
}
