import { senseOf } from '@shared/analyses/optimise/goal'
import type { ManufacturingScores } from '@shared/analyses/optimise/optimise'
import type { Goal, VariedOutline } from '@shared/analyses/optimise/schema'
import type { Scene } from '@shared/document/schema'
import { outlineOf } from '@shared/geometry/shapes'
import { Candidate } from './design/candidate'
import { DesignSpace } from './design/design-space'
import type { Objective } from './gradient/objective'
import { whyNoAdjoint } from './gradient/variation'

/** Unless the goal states an error, it is this share of the largest shape's size, to one digit. */
const DEFAULT_ERROR = 1e-3
/** Enough points to follow a simple shape, where so many are made that more would be costly. */
const FEW_POINTS = 12
const MANY_SHAPES = 4

/**
 * Solves a design with the walls of some parts out of place: all outward, all inward, and each place the way that the
 * gradient says does harm. The changes are added to `score`. Throws an InputError if such a design is no valid scene.
 */
export async function manufacturingScores(
  scene: Scene,
  goal: Goal,
  parts: number[],
  objective: Objective,
  score: number,
): Promise<ManufacturingScores> {
  const candidate = new Candidate(scene)
  const shapes = parts.length > 0 ? parts : [...candidate.parts.keys()]
  const size = Math.max(...shapes.map((index) => outlineOf(candidate.parts[index].shape).size))
  const { manufacturingError: error = Number((DEFAULT_ERROR * size).toPrecision(1)) } = goal
  const vary = shapes.map((index): VariedOutline => {
    const outline = candidate.obstacles[index]
    const part = index - candidate.obstacles.indexOf(outline) - 1
    const { shape } = candidate.parts[index]
    const points =
      shape.type === 'spline' ? 2 * shape.points.length : shapes.length > MANY_SHAPES ? FEW_POINTS : undefined
    return { outline, part: part < 0 ? undefined : part, reach: error, points }
  })
  const space = new DesignSpace(scene, { ...goal, vary })
  const sense = senseOf(goal)
  // The splines differ a little from the design, so each score is measured from their own.
  const drawn = await objective.evaluate(space, space.start)
  const scoreAt = async (x: Float64Array): Promise<number> =>
    score + (await objective.score(space.checkedAt(x).scene)) - drawn.score
  const outward = await scoreAt(space.start.map(() => 1))
  const inward = await scoreAt(space.start.map(() => -1))
  const all = [score, outward, inward]
  if (!whyNoAdjoint(goal, scene)) {
    const slopes = await drawn.gradient()
    // The error passes smoothly through zero, so that the spline does not overshoot it.
    const mean = slopes.reduce((sum, slope) => sum + Math.abs(slope), 0) / slopes.length
    all.push(await scoreAt(slopes.map((slope) => Math.tanh((3 * sense * slope) / mean) || 0)))
  }
  return { error, oversize: outward, undersize: inward, worst: sense * Math.max(...all.map((each) => sense * each)) }
}
