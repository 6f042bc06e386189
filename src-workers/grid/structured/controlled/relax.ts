import type { FarBoundary } from './far-boundary'
import { Functional, type Aims } from './functional'
import type { Level } from './levels'
import { foldedCells, type EdgeLengths, type Mesh } from './mesh'
import { Newton } from './newton'
import { adaptedLengths } from './targets'
import { untangle, type Schedule } from './untangle'

// The weights were chosen on six airfoils, a star and a channel, for the least area jump at a mean skew under 2°.
/** κ away from the wall. */
const ORTHOGONALITY = 1
/** What κ and the weight of the cells gain at the wall, which sets lines square to it. */
const WALL_ORTHOGONALITY = 30
const WALL_WEIGHT = 5
/** The rings over which that gain falls by e. */
const WALL_RINGS = 2

/** Straight rays have far to go. Lowering ε at a gain of 0.2 left them caught in a cavity with a mouth of 0.1 %. */
const FROM_RAYS: Schedule = { epsilon: 1, settledGain: 0.02, steps: 1000 }
const FROM_COARSER: Schedule = { epsilon: 0.2, settledGain: 0.2, steps: 150 }
/** Nodes times steps: a fine level that will not unfold is given up sooner, though not before `FROM_COARSER` would be. */
const MOST_UNTANGLING_WORK = 1e6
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
    const affordable = Math.max(FROM_COARSER.steps, MOST_UNTANGLING_WORK / (mesh.columns * mesh.rows))
    const schedule = isStraight ? { ...FROM_RAYS, steps: Math.min(FROM_RAYS.steps, affordable) } : FROM_COARSER
    if (!(yield* untangle(newton, mesh, aimsAt(0), schedule))) return false
  }
  const steps = isStraight ? MOST_STEPS : Math.min(MOST_STEPS, FINEST_STEPS * level.coarseness)
  for (let step = 0; step < steps; step++) {
    const { before, after } = newton.step(new Functional(mesh, aimsAt(step)))
    yield null
    if (step > nominalSteps && before - after < LEAST_GAIN * before) break
  }
  return true
}
