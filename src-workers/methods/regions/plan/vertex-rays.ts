import { parameterAtDistance } from '@shared/geometry/outline'
import { directionAt, reversed, type Piece } from '@shared/geometry/piece'
import { angleOf, subtract } from '@shared/geometry/vec'
import type { WallIndex } from '@shared/model/painting/walls'
import { extentOf } from '@workers/grid/lattice/wall/singular-terms'
import type { PaintedEdge, Painting } from '@workers/problem/regions/paint'

/** An edge as it leaves a vertex. */
export interface Ray {
  edge: PaintedEdge
  curve: Piece
  angle: number
  /** The region counter-clockwise of it, and the walls that it shows that way and the other. */
  ahead: number
  wallAhead: WallIndex | null
  wallBehind: WallIndex | null
}

/** Rays whose directions differ by less than this form a cusp, and are told apart a little way along. */
const CUSP = 1e-4

/** The rays at each vertex, counter-clockwise. */
export function raysAt({ vertices, edges }: Painting): Ray[][] {
  const rays = vertices.map((): Ray[] => [])
  for (const edge of edges) {
    const { from, to, curve, left, right, walls } = edge
    const back = reversed(curve)
    rays[from].push({
      edge,
      curve,
      angle: angleOf(directionAt(curve, 0)),
      ahead: left,
      wallAhead: walls[0],
      wallBehind: walls[1],
    })
    rays[to].push({
      edge,
      curve: back,
      angle: angleOf(directionAt(back, 0)),
      ahead: right,
      wallAhead: walls[1],
      wallBehind: walls[0],
    })
  }
  for (const around of rays) {
    const isCusp = around.some((a, i) =>
      around.some((b, j) => j < i && Math.abs(Math.sin((a.angle - b.angle) / 2)) < CUSP),
    )
    if (isCusp) {
      const reach = 1e-4 * Math.min(...around.map(({ curve }) => extentOf(curve)))
      for (const ray of around)
        ray.angle = angleOf(subtract(ray.curve.at(parameterAtDistance(ray.curve, reach, 0.25)), ray.curve.at(0)))
    }
    around.sort((a, b) => a.angle - b.angle)
  }
  return rays
}
