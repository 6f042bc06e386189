import type { FarBoundary } from './far-boundary'
import { Functional, regularised, type Aims } from './functional'
import { foldedCells, lengthsOf, type Mesh } from './mesh'
import { Newton } from './newton'

/** How ε is lowered: from `epsilon`, whenever a step gains less than the share `settledGain` of the functional. */
export interface Schedule {
  epsilon: number
  settledGain: number
  steps: number
}

/** A fold that outlasts a χ this small will not come out. */
const LEAST_CHI = 1e-12
/** A repair frees the nodes within each of these many cells of a fold in turn. */
const REPAIR_MARGINS = [2, 6, 20, Infinity]
const REPAIR: Schedule = { epsilon: 0.2, settledGain: 0.2, steps: 40 }

/** Moves a mesh's nodes until no cell is folded, and says whether that came about. Yields after each step. */
export function* untangle(
  newton: Newton,
  mesh: Mesh,
  aims: Aims,
  { epsilon, settledGain, steps }: Schedule,
): Generator<null, boolean> {
  const functional = new Functional(mesh, { ...aims, orthogonality: aims.orthogonality.map(() => 0) })
  functional.epsilon = epsilon
  for (let step = 0; step < steps; step++) {
    const { before, after } = newton.step(functional)
    yield null
    const { leastJacobian } = functional
    if (leastJacobian > 0) return true
    if (after < (1 - settledGain) * before) continue
    // The ε that halves χ at the worst corner.
    const halved = regularised(leastJacobian, functional.epsilon) / 2
    functional.epsilon = 2 * Math.sqrt(halved * (halved - leastJacobian))
    if (!(halved > LEAST_CHI)) break
  }
  return false
}

/**
 * Unfolds a finished grid, moving as few nodes as will do, and says whether it is then free of folds. Cells fold where
 * rows lie so far apart that their straight edges cut the bends of the smooth grid, as in a narrow bay.
 */
export function* repair(mesh: Mesh, angles: number[], far: FarBoundary): Generator<null, boolean> {
  const folds = foldedCells(mesh)
  if (folds.length === 0) return true
  const { columns, rows } = mesh
  const start = mesh.nodes.slice()
  const weights = Array.from({ length: rows - 1 }, () => 1)
  const aims = { ...lengthsOf(mesh), angles, weights, orthogonality: weights }
  for (const margin of REPAIR_MARGINS) {
    const isNear = new Uint8Array(columns * rows).fill(margin < Infinity ? 0 : 1)
    for (const fold of margin < Infinity ? folds : []) {
      const row = Math.floor(fold / columns)
      for (let j = Math.max(0, row + 1 - margin); j <= Math.min(rows - 1, row + margin); j++) {
        for (let i = fold + 1 - margin; i <= fold + margin; i++)
          isNear[j * columns + ((i + margin * columns) % columns)] = 1
      }
    }
    const newton = new Newton(mesh, far, (i, j) => isNear[j * columns + i] === 1)
    if (yield* untangle(newton, mesh, aims, REPAIR)) return true
    mesh.nodes.set(start)
  }
  return false
}
