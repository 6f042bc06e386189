import type { FarBoundary } from './far-boundary'
import { Functional, type Aims } from './functional'
import type { Level } from './levels'
import { foldedCells, type EdgeLengths, type Mesh } from './mesh'
import { Newton } from './newton'
import { adaptedLengths } from './targets'
import { untangle } from './untangle'

// The weights were chosen on six airfoils, a star and a channel, for the least area jump at a mean skew under 2°.
/** κ away from the wall. */
const ORTHOGONALITY = 1
/** What κ and the weight of the cells gain at the wall, which sets lines square to it. */
const WALL_ORTHOGONALITY = 30
const WALL_WEIGHT = 5
/** The rings over which that gain falls by e. */
const WALL_RINGS = 2

/** ε at the start of untangling straight rays, and of untangling a mesh made from a coarser one. */
const EPSILON_OF_RAYS = 1
const EPSILON_OF_REFINED = 0.2
const MOST_UNTANGLING_STEPS = 150
/** Straight rays take this many steps toward the nominal lengths before those are adapted to the mesh. */
const NOMINAL_STEPS = 5
/** The finest level takes no more steps than this, and a coarser one more in proportion. */
const FINEST_STEPS = 5
const MOST_STEPS = 25
/** A level is done when a step gains less than this share of the functional. */
const LEAST_GAIN = 1e-4

/** Minimises the functional on one level, and says whether the mesh is then free of folds. Yields after each step. */
export function* relaxLevel(
  mesh: Mesh,
  level: Level,
  nominal: EdgeLengths,
  far: FarBoundary,
  isStraight: boolean,
): Generator<null, boolean> {
  const newton = new Newton(mesh, far)
  const nearness = level.rings.slice(0, -1).map((ring) => Math.exp(-ring / WALL_RINGS))
  const aims: Aims = {
    ...nominal,
    angles: level.angles,
    weights: nearness.map((near) => 1 + WALL_WEIGHT * near),
    orthogonality: nearness.map((near) => ORTHOGONALITY + WALL_ORTHOGONALITY * near),
  }
  const nominalSteps = isStraight ? NOMINAL_STEPS : 0
  const aimsAt = (step: number): Aims =>
    step < nominalSteps ? aims : { ...aims, ...adaptedLengths(mesh, level, nominal) }
  if (foldedCells(mesh).length > 0) {
    if (
      !(yield* untangle(
        newton,
        mesh,
        aimsAt(0),
        isStraight ? EPSILON_OF_RAYS : EPSILON_OF_REFINED,
        MOST_UNTANGLING_STEPS,
      ))
    )
      return false
  }
  const steps = isStraight ? MOST_STEPS : Math.min(MOST_STEPS, FINEST_STEPS * level.coarseness)
  for (let step = 0; step < steps; step++) {
    const { before, after } = newton.step(new Functional(mesh, aimsAt(step)))
    yield null
    if (step > nominalSteps && before - after < LEAST_GAIN * before) break
  }
  return true
}
