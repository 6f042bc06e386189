import { produce } from 'immer'
import type { Issue } from '@shared/input-error'
import type { SolveResult } from '@shared/results/result'
import type { FieldMap } from '@shared/solver-api'
import { toleranceOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { isMarched, setMethod } from '@renderer/scene/advanced'
import { physicsKey } from '@shared/model/physics-key'
import { issuesOf } from '@renderer/scene/issues'
import { Interrupted, type SolverClient } from './solver-client'

const DRAFT_TOLERANCE = 1e-2

export interface Draft {
  scene: Scene
  result: SolveResult
  map?: FieldMap
}

interface DraftListener {
  latest(): Scene
  /** The field of the draft that was just solved, if one is wanted. The next draft waits for it. */
  mapOf?(scene: Scene): Promise<FieldMap> | undefined
  onDraft(draft: Draft): void
  onIssues(issues: Issue[]): void
  onFailure(error: unknown): void
}

/** The scene at a loose tolerance and without probes, which would make the solver refine further. */
export function draftOf(scene: Scene): Scene {
  const tolerance = Math.max(DRAFT_TOLERANCE, toleranceOf(scene))
  const draft = { ...scene, probes: [], solver: { ...scene.solver, tolerance } }
  // Marching is too slow to follow a drag, and settles to the field that the same grid gives directly.
  return isMarched(scene) ? produce(draft, (next) => setMethod(next, 'finite-difference')) : draft
}

/**
 * Keeps one coarse solve in flight while a scene changes. Each is left to finish and is shown, and the next takes the
 * scene as it is by then: were each dropped for a newer one, a steady drag would never see any.
 */
export class Drafter {
  private run: symbol | null = null
  private drafted: string | null = null

  constructor(
    private readonly client: Pick<SolverClient, 'solve'>,
    private readonly listener: DraftListener,
  ) {}

  /** To be called after every change. */
  follow(): void {
    if (!this.run) void this.catchUp((this.run = Symbol()))
  }

  /** Nothing more is reported until the next `follow`. */
  stop(): void {
    this.run = this.drafted = null
  }

  private async catchUp(run: symbol): Promise<void> {
    try {
      // One move of the pointer may make several edits.
      await Promise.resolve()
      while (this.run === run) {
        const scene = draftOf(this.listener.latest())
        const key = physicsKey(scene)
        if (key === this.drafted || scene.obstacles.length === 0) break
        this.drafted = key
        const issues = issuesOf(scene)
        const outcome = issues.length > 0 ? { issues } : await this.client.solve(scene, () => {})
        const mapping = this.run === run && 'result' in outcome ? this.listener.mapOf?.(scene) : undefined
        const map = mapping && (await mapping)
        if (this.run !== run) return
        if ('issues' in outcome) this.listener.onIssues(outcome.issues)
        else this.listener.onDraft({ scene, result: outcome.result, ...(map && { map }) })
      }
    } catch (error) {
      if (this.run === run && !(error instanceof Interrupted)) this.listener.onFailure(error)
    }
    if (this.run === run) this.run = null
  }
}
