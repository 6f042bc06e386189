import type { BodyOutline } from '@shared/model/layout'
import type { Body } from '@shared/model/problem'

/** A body with its outline built, in scene coordinates. */
export type OutlinedBody = Body & BodyOutline
