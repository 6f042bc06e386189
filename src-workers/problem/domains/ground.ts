import { boundsOf, cornersOf, diagonalOf } from '@shared/geometry/bounds'
import { radians, vec } from '@shared/geometry/vec'
import type { Problem } from '@shared/model/problem'
import { sectorRule } from '@workers/fields/far-field'
import { bareWave, EVERYWHERE, type Enclosure } from '@workers/problem/enclosure'
import type { Domain } from '@workers/problem/prepared-problem'

/** The same symmetry over a ground, or before a baffle. The fluid fills the half turn about `axis`. */
export function overGround(free: Domain): Domain {
  const axis = free.isRevolved ? 0 : 90
  const fluid = { ...EVERYWHERE, ...(free.isRevolved ? { left: 0 } : { bottom: 0 }) }
  const enclosure = ({ surroundings }: Problem): Enclosure => ({ fluid, wall: surroundings.ground ?? null })
  return {
    ...free,
    enclosure,
    axis,
    hasFarField: (angle) => Math.cos(radians((angle - axis) % 360)) > -1e-12,
    incidentWave: (problem) => bareWave(problem, enclosure(problem)),

    // Each value has the root of its weight, so that their mean square is that of F over the whole circle.
    observe({ bodies, wavenumber }, field) {
      const corners = bodies.flatMap(({ bounds }) => cornersOf(bounds))
      const images = corners.map(({ x, y }) => (free.isRevolved ? vec(-x, -y) : vec(x, -y)))
      const size = corners.length > 0 ? wavenumber * diagonalOf(boundsOf([...corners, ...images])) : 0
      const { nodes, weights } = sectorRule(radians(axis - 90), radians(axis + 90), size)
      const { re, im } = field.farField(nodes)
      const weighted = (part: Float64Array): number[] =>
        Array.from(part, (value, i) => value * Math.sqrt((weights[i] * nodes.length) / (2 * Math.PI)))
      return { re: weighted(re), im: weighted(im) }
    },
  }
}
