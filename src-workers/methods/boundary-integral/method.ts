import { fromPair, subtract, type Vec } from '@shared/geometry/vec'
import type { Pair } from '@shared/document/schema'
import { solutions, type WallProblem } from './solve'
import { unresolvedShare } from './surface-wave'
import { roundOffError, wallOf, type Wall } from './wall'
import type { Pass, Refinement } from '@workers/refinement/pass'
import type { PreparedProblem } from '@workers/problem/prepare'
import type { ProgressTracker } from '@workers/runtime/progress-tracker'

/** The accuracy that each pass aims at, in tolerances. */
const MARGINS = [0.5, 0.08, 1e-2, 1e-3, 1e-4]
/** Coarser meshes than this asks for save no time, and their differences say little. */
const LOOSEST = 1e-3
const TIGHTEST = 1e-13

export function boundaryIntegralMethod(problem: PreparedProblem, tracker: ProgressTracker): Refinement {
  function* passes(): Generator<Pass> {
    const posed = wallProblemOf(problem)
    const worst = (error: (wall: Wall) => number): number => Math.max(0, ...posed.walls.map(error))
    const [unseenError] = [
      { error: worst(roundOffError), cause: 'round-off blurs the tip of a corner' },
      { error: worst(unresolvedShare), cause: 'a nearly soft wall carries a surface wave too short to resolve' },
    ].sort((a, b) => b.error - a.error)
    const goal = Math.min(LOOSEST, Math.max(problem.tolerance, unseenError.error))
    const accuracies = MARGINS.map((margin) => Math.max(TIGHTEST, margin * goal))
    for (const field of solutions(posed, accuracies, tracker)) yield { field, obstacles: [], unseenError }
  }
  return { method: 'boundary-integral', series: [passes()] }
}

function wallProblemOf({ scene, wavenumber, incident }: PreparedProblem): WallProblem {
  const origin = fromPair(scene.obstacles[0]?.position ?? [0, 0])
  const local = (place: Pair): Vec => subtract(fromPair(place), origin)
  return {
    origin,
    wavenumber,
    walls: scene.obstacles.map((obstacle) => wallOf(obstacle, origin, wavenumber)),
    incident: (x, y, out) => incident.sample(x + origin.x, y + origin.y, out),
    sources: scene.source.type === 'point' ? [local(scene.source.position)] : [],
    probes: (scene.probes ?? []).map(local),
  }
}
