import type { Issue } from '@shared/input-error'
import { boundaryName, type BoundaryReport } from '@shared/results/result'
import { isRevolved } from '@shared/document/quantities'
import type { BoundaryChoice, Scene } from '@shared/document/schema'

/** Whether a boundary has a form in time. Weber's is the first of Bayliss and Turkel's, and of Feng's. */
export function canMarchWith(boundary: BoundaryChoice): boolean {
  return 'order' in boundary
    ? boundary.order <= 1
    : ['auto', 'dtn', 'sommerfeld', 'johnsen-lynch'].includes(boundary.type)
}

export const noFormInTime = (boundary: BoundaryReport): string =>
  `"${boundaryName(boundary)}" has no form in time; marching takes dtn, sommerfeld, johnsen-lynch, or bayliss-turkel of order 1`

/** Why a scene cannot be marched in time, if it cannot. */
export function marchingIssues(scene: Scene): Issue[] {
  const { obstacles, solver: { boundary } = {} } = scene
  const refused = (message: string, ...path: Issue['path']): Issue[] => [{ path, message }]
  if (isRevolved(scene)) return refused('marching takes plane scenes only', 'geometry')
  if (obstacles.length !== 1) return refused(`marching takes one obstacle, not ${obstacles.length}`, 'obstacles')
  const { type } = obstacles[0].surface
  if (type !== 'soft' && type !== 'hard')
    return refused(`marching takes a soft or a hard surface, not ${type}`, 'obstacles', 0, 'surface')
  if (!boundary || boundary.type === 'auto' || canMarchWith(boundary)) return []
  return refused(noFormInTime(boundary), 'solver', 'boundary')
}
