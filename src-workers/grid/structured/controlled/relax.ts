import { Functional, regularised, type Aims } from './functional'
import type { FarBoundary } from './far-boundary'
import type { Level } from './levels'
import { foldedColumns, type Mesh } from './mesh'
import { Newton } from './newton'
import { adaptedLengths, type EdgeLengths } from './targets'
import { T } from './tune'

/** Untangling is given up after this many steps. */
const MOST_UNTANGLING_STEPS = 150

/** Moves a mesh's nodes until no cell is folded, and says whether that came about. Yields after each step. */
export function* untangle(newton: Newton, mesh: Mesh, aims: Aims, start: number): Generator<null, boolean> {
  const functional = new Functional(mesh, { ...aims, orthogonality: aims.orthogonality.map(() => 0) })
  functional.epsilon = start
  for (let step = 0; step < MOST_UNTANGLING_STEPS; step++) {
    const { before, after } = newton.step(functional)
    yield null
    const { leastJacobian, epsilon } = functional
    if (leastJacobian > 0) return true
    // Garanzha's rule: χ of the worst corner falls as the functional did, and by no less than a fixed share.
    const gain = 1 - after / before
    if (gain > T.settled) continue
    const wanted = (1 - T.fall) * regularised(leastJacobian, epsilon)
    functional.epsilon = 2 * Math.sqrt(wanted * (wanted - leastJacobian))
  }
  return false
}

/** Minimises the functional on one level, and says whether the mesh is then free of folds. Yields after each step. */
export function* relaxLevel(
  mesh: Mesh,
  level: Level,
  nominal: EdgeLengths,
  far: FarBoundary,
  isFirst: boolean,
  refinement: number,
): Generator<null, boolean> {
  const newton = new Newton(mesh, far)
  const rings = level.rings.slice(0, -1)
  const aims: Aims = {
    ...nominal,
    angles: level.angles,
    weights: rings.map((ring) => 1 + T.wallWeight * Math.exp(-ring / T.wallReach)),
    orthogonality: rings.map((ring) => T.kappa + T.wallKappa * Math.exp(-ring / T.wallReach)),
  }
  const adapted = (): Aims => ({ ...aims, ...adaptedLengths(mesh, level, nominal, refinement) })
  if (
    foldedColumns(mesh).length > 0 &&
    !(yield* untangle(newton, mesh, isFirst ? aims : adapted(), isFirst ? 1 : T.eps))
  )
    return false
  const most = refinement < 1.01 ? T.fineSteps : refinement < 2.5 ? T.midSteps : T.steps
  for (let step = 0; step < most; step++) {
    const { before, after } = newton.step(new Functional(mesh, isFirst && step < 5 ? aims : adapted()))
    yield null
    if (step >= (isFirst ? 6 : 1) && before - after < T.tol * before) break
  }
  return true
}
