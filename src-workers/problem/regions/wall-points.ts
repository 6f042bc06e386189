import { boundsOf, clipped, cornersOf, diagonalOf, widened } from '@shared/geometry/bounds'
import { gentleChords } from '@shared/geometry/chord'
import { add, distance, norm, scale, vec, type Vec } from '@shared/geometry/vec'
import { HARD, type Wall } from '@shared/model/surfaces'
import { gaussLegendre } from '@workers/math/quadrature'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { layersOf } from '@shared/model/painting/layers'
import { wallAt } from '@shared/model/painting/walls'
import { paint } from './paint'

/** A point of a rule for integrals over the obstacles' wetted walls, in scene coordinates. */
export interface WallSample {
  obstacle: number
  wall: Wall
  /** A hair's breadth into the fluid, so that it is on one side of a skin. */
  point: Vec
  /** Into the fluid. */
  normal: Vec
  /** For ∫ ds, or in an axisymmetric scene ∫ 2πρ ds. */
  weight: number
}

const POINTS = 8
/** In radians of the wave's phase. */
const PANEL_PHASE = 2
/** Panels shrink toward an edge's ends, where the field may be singular. */
const END_CUTS = [1 / 512, 1 / 64, 1 / 8, 1 / 2]
const CLEARANCE = 1e-9

export function wallSamples(problem: PreparedProblem, isWanted: (wall: Wall) => boolean): WallSample[] {
  const { domain, bodies, wavenumber } = problem
  const { fluid, wall: bare } = domain.enclosure(problem)
  const around = widened(boundsOf(bodies.flatMap(({ bounds }) => cornersOf(bounds))), 0.1)
  const box = domain.isRevolved ? { ...around, bottom: 0 } : around
  const beyond = widened(
    boundsOf([...cornersOf(around), vec(around.left, 0), vec(fluid.left === 0 ? 0 : around.left, around.top)]),
    0.1,
  )
  const { edges } = paint(problem, layersOf(problem), { box, fluid: bare ? clipped(fluid, beyond) : undefined })
  const clearance = CLEARANCE * diagonalOf(box)
  const { nodes, weights } = gaussLegendre(POINTS)

  return edges.flatMap(({ curve, walls }) =>
    walls.flatMap((index, side) => {
      const wall = index?.owner && wallAt(problem, index, bare ?? HARD)
      if (!index?.owner || !wall || !isWanted(wall)) return []
      const { obstacle } = index.owner
      const even = gentleChords(curve).flatMap(({ from, to, start, end }) => {
        const count = 1 + Math.ceil((wavenumber * distance(start, end)) / PANEL_PHASE)
        return Array.from({ length: count }, (_, i) => from + ((to - from) * i) / count)
      })
      const last = 1 - even[even.length - 1]
      const cuts = [...even, ...END_CUTS.flatMap((cut) => [cut * even[1], 1 - cut * last]), 1].sort((a, b) => a - b)
      return cuts.slice(1).flatMap((to, panel) =>
        Array.from(nodes, (node, q): WallSample => {
          const t = cuts[panel] + node * (to - cuts[panel])
          const tangent = curve.tangent(t)
          const normal = scale(vec(-tangent.y, tangent.x), (side === 0 ? 1 : -1) / norm(tangent))
          const point = add(curve.at(t), scale(normal, clearance))
          const length = weights[q] * (to - cuts[panel]) * norm(tangent)
          return { obstacle, wall, point, normal, weight: length * (domain.isRevolved ? 2 * Math.PI * point.y : 1) }
        }),
      )
    }),
  )
}
