import type { BoundaryChoice } from '@shared/document/schema'
import { boundaryName, type BoundaryReport } from '@shared/results/result'

/** Whether a boundary has a form in time. Weber's is the first of Bayliss and Turkel's, and of Feng's. */
export function canMarchWith(boundary: BoundaryChoice): boolean {
  return 'order' in boundary
    ? boundary.order <= 1
    : ['auto', 'dtn', 'sommerfeld', 'johnsen-lynch'].includes(boundary.type)
}

export const noFormInTime = (boundary: BoundaryReport): string =>
  `"${boundaryName(boundary)}" has no form in time; marching takes dtn, sommerfeld, johnsen-lynch, or bayliss-turkel of order 1`
