import type { Problem } from '../../src-shared/input-error'
import type { Scene } from '../../src-shared/scene/schema'

/** The widest difference of order 4 spans this many rings. */
const LEAST_RINGS_AT_ORDER_4 = 6

/** Settings that are each valid and do not go together. */
export function settingsProblems({ solver = {}, obstacles }: Scene): Problem[] {
  const { scheme, grid, order } = solver
  const problems: Problem[] = []
  const refuse = (message: string, ...path: Problem['path']): number => problems.push({ path, message })
  if (scheme !== 'central') {
    if (grid && grid !== 'controlled')
      refuse(`the ${grid} grid needs "scheme": "central"; the patch scheme's grid is controlled`, 'solver', 'grid')
    return problems
  }
  if (grid === 'controlled')
    refuse('the central scheme takes the grid winslow, elliptic-polar or amsden-hirt, not controlled', 'solver', 'grid')
  if (order !== undefined && order !== 2 && order !== 4)
    refuse(`the central scheme has order 2 or 4, not ${order}`, 'solver', 'order')
  obstacles.forEach((obstacle, i) => {
    if (order === 4 && (obstacle.grid?.rings ?? Infinity) < LEAST_RINGS_AT_ORDER_4)
      refuse(`differences of order 4 need at least ${LEAST_RINGS_AT_ORDER_4} rings`, 'obstacles', i, 'grid', 'rings')
  })
  return problems
}
