import { setsGridOptions } from '@shared/model/problem'
import { needsOneGrid } from '@shared/model/requirements'
import { ringCost } from '@workers/discretisation/cost'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { BoxGrouping } from './box-grouping'

/** Rings that take less than this many seconds are kept, since moving or turning a body then costs nothing. */
const QUICK = 0.6
/** Otherwise the box must be expected to cost this many times less. */
const ADVANTAGE = 1.5
/** Beyond this many bytes, memory decides. Rings keep the factors of every azimuthal order, and a box those of one at a time. */
const ROOMY = 1e9
/** Each further direction costs a box this share of its first, and rings, with their T-matrices, next to nothing. */
const FURTHER_DIRECTION = 0.1

/** The boxes to solve in, or null for a ring round each body. The boxes' code is loaded only if it may be needed. */
export async function chooseBoxes(problem: PreparedProblem): Promise<BoxGrouping | null> {
  const isNeeded = needsOneGrid(problem)
  if (!isNeeded && (setsGridOptions(problem) || problem.excitation.enclosedSources.length > 0)) return null
  const { seconds, bytes } = isNeeded ? { seconds: Infinity, bytes: Infinity } : ringCost(problem)
  if (seconds < QUICK) return null
  const boxes = new (await import('./box-grouping')).BoxGrouping(problem)
  const directions = problem.reuse?.directions ?? 1
  if (isNeeded || (bytes > ROOMY && ADVANTAGE * boxes.cost.bytes < bytes)) return boxes
  return (ADVANTAGE + FURTHER_DIRECTION * (directions - 1)) * boxes.cost.seconds < seconds ? boxes : null
}
