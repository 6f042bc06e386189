import type { Issue } from '@shared/input-error'
import { isRevolved } from '@shared/document/quantities'
import { marchingIssues } from '@shared/model/marching'
import type { Scene } from '@shared/document/schema'
import { hasFixedCounts } from '@workers/methods/patch/plan'

/** The widest difference of order 4 spans this many rings. */
const LEAST_RINGS_AT_ORDER_4 = 6

/** Settings that are each valid and do not go together. */
export function settingsIssues(scene: Scene): Issue[] {
  const { solver = {}, obstacles } = scene
  const { scheme, grid, order } = solver
  const issues: Issue[] = []
  const refuse = (message: string, ...path: Issue['path']): number => issues.push({ path, message })
  const boundary = solver.boundary?.type ?? 'auto'
  if (!isRevolved(scene) && boundary === 'wilcox')
    refuse("Wilcox's expansion is for axisymmetric scenes; in the plane use karp", 'solver', 'boundary')
  if (isRevolved(scene)) {
    if (!['auto', 'wilcox', 'dtn'].includes(boundary))
      refuse(`an axisymmetric scene takes the boundary auto, wilcox or dtn, not ${boundary}`, 'solver', 'boundary')
    if (solver.method === 'boundary-integral')
      refuse('boundary integrals do not take axisymmetric scenes', 'solver', 'method')
    if (scheme !== 'central' && obstacles.some((obstacle) => obstacle.grid && hasFixedCounts(obstacle.grid))) {
      refuse('the patches of a body of revolution have no rays or rings to count', 'obstacles', 0, 'grid')
    }
    if (scheme === 'central' && obstacles.some(({ shape }) => shape.type !== 'circle'))
      refuse('among bodies of revolution the central scheme takes only the sphere', 'solver', 'scheme')
  }
  obstacles.forEach(({ surface }, i) => {
    if (scheme === 'central' && surface.type === 'penetrable')
      refuse('a penetrable obstacle needs the patch scheme', 'obstacles', i, 'surface')
  })
  if (solver.method === 'time-domain') issues.push(...marchingIssues(scene))
  if (scheme !== 'central') {
    if (grid && grid !== 'controlled')
      refuse(`the ${grid} grid needs "scheme": "central"; the patch scheme's grid is controlled`, 'solver', 'grid')
    return issues
  }
  if (grid === 'controlled')
    refuse('the central scheme takes the grid winslow, elliptic-polar or amsden-hirt, not controlled', 'solver', 'grid')
  if (order !== undefined && order !== 2 && order !== 4)
    refuse(`the central scheme has order 2 or 4, not ${order}`, 'solver', 'order')
  obstacles.forEach((obstacle, i) => {
    if (order === 4 && (obstacle.grid?.rings ?? Infinity) < LEAST_RINGS_AT_ORDER_4)
      refuse(`differences of order 4 need at least ${LEAST_RINGS_AT_ORDER_4} rings`, 'obstacles', i, 'grid', 'rings')
  })
  return issues
}
