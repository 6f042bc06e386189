import { cross, distance, norm, rotate, scale, subtract, turn, unit, vec, type Vec } from '@shared/geometry/vec'
import type { Level } from './levels'
import { nodeAt, type Mesh } from './mesh'
import { intervalOf } from './wall-curve'

/** A ray turns through at most this, in radians, to leave the wall squarely; more would crowd the rays beside a corner. */
const GREATEST_TURN = 0.35
/** Passes of the search for the first height; a ray is so nearly straight that a few suffice. */
const HEIGHT_PASSES = 6

/** One column of the smooth grid as a curve, a cubic between its nodes, by nominal distance from the wall. */
export class Ray {
  /** The direction that bisects the wall's two edges. */
  readonly normal: Vec
  private readonly points: Vec[]
  private readonly slopes: Vec[]
  private readonly distances: number[]

  constructor(mesh: Mesh, { distances, angles }: Level, i: number) {
    this.distances = distances
    const points = distances.map((_, j) => nodeAt(mesh, i, j))
    const steps = distances.slice(1).map((along, j) => along - distances[j])
    const chords = steps.map((step, j) => scale(subtract(points[j + 1], points[j]), 1 / step))
    const isLast = !mesh.isClosed && i === mesh.columns - 1
    const edge = isLast
      ? subtract(points[0], nodeAt(mesh, i - 1, 0))
      : subtract(nodeAt(mesh, (i + 1) % mesh.columns, 0), points[0])
    this.normal = rotate(unit(edge), angles[i] / 2)
    this.points = points
    this.slopes = points.map((_, j) => {
      if (j === 0)
        return rotate(chords[0], Math.max(-GREATEST_TURN, Math.min(GREATEST_TURN, turn(chords[0], this.normal))))
      if (j === steps.length) return chords[j - 1]
      // The slope of the parabola through three nodes, kept short enough that the curve cannot double back.
      const share = steps[j - 1] / (steps[j - 1] + steps[j])
      const slope = vec(
        chords[j - 1].x + share * (chords[j].x - chords[j - 1].x),
        chords[j - 1].y + share * (chords[j].y - chords[j - 1].y),
      )
      return scale(slope, Math.min(1, (2 * Math.min(norm(chords[j - 1]), norm(chords[j]))) / norm(slope)))
    })
  }

  /** `curving` is 1 for the cubic and 0 for the straight edges of the smooth grid. */
  at(along: number, curving: number): Vec {
    const { points, slopes, distances } = this
    const j = intervalOf(distances, along)
    const step = distances[j + 1] - distances[j]
    const t = (along - distances[j]) / step
    const leaving = curving * t * (1 - t) * (1 - t)
    const arriving = -curving * t * t * (1 - t)
    const chord = t - leaving - arriving
    return vec(
      points[j].x +
        chord * (points[j + 1].x - points[j].x) +
        step * (leaving * slopes[j].x + arriving * slopes[j + 1].x),
      points[j].y +
        chord * (points[j + 1].y - points[j].y) +
        step * (leaving * slopes[j].y + arriving * slopes[j + 1].y),
    )
  }

  /** The nominal distance at which the ray is `height` along the normal from the wall, or `longest` from its foot. */
  reaching(height: number, longest: number, curving: number): number {
    const [foot] = this.points
    const span = this.distances[this.distances.length - 1]
    let along = height
    for (let pass = 0; pass < HEIGHT_PASSES; pass++) {
      const node = this.at(along, curving)
      const rise = cross(subtract(node, foot), rotate(this.normal, Math.PI / 2))
      along = Math.min(span / 2, along / Math.max(rise / height, distance(node, foot) / longest))
    }
    return along
  }
}
