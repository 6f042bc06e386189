import type { Scene } from '@shared/document/schema'
import type { GridView } from '@shared/solver-api'
import type { SolveResult, Verification } from './result'

/** A result with the scene that it belongs to. The reference follows later, if at all. */
export interface SolvedScene {
  scene: Scene
  result: SolveResult
  grids: GridView[]
  reference: Verification | null
  /** Why the last attempt at a reference gave none. */
  unverifiable?: string
}
