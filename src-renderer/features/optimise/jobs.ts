import { proxy } from 'comlink'
import type { OptimiseProgress, Sensitivity } from '@shared/analyses/optimise/optimise'
import { withSolutions, type OptimiseRun } from '@shared/analyses/optimise/presentation'
import type { SceneDocument } from '@shared/document/document'
import { resolveUnchecked } from '@shared/document/resolve'
import { orIssues, unlessIssues } from '@shared/input-error'
import { physicsKey } from '@shared/model/physics-key'
import type { SceneState } from '@renderer/scene/scene-state'
import { connectToWorker } from '@renderer/solver/connect'
import type { JobKind } from '@renderer/solver/job'

/** The best design so far. `run` comes once it has been solved afresh. */
export interface Search extends OptimiseProgress {
  run?: OptimiseRun
}

/** Asked after each step. */
export interface SearchRequest {
  shouldStop(): boolean
}

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)

/** Whether a document has this very design, formulas and all. */
export function hasDesign({ document, scene }: SceneState, design: SceneDocument): boolean {
  const isWrittenAlike = same(document.parameters, design.parameters) && same(document.obstacles, design.obstacles)
  return isWrittenAlike && physicsKey(scene) === physicsKey(resolveUnchecked(design))
}

/** Its result holds for the design that it began with, and for the one that it found. */
export const SEARCH_JOB: JobKind<SearchRequest, Search> = {
  noun: 'optimisation',
  failureNote: 'The best design so far is kept.',
  holdsFor: ({ document, result }, present) =>
    same(document.optimise, present.document.optimise) &&
    (hasDesign(present, document) || (result !== null && hasDesign(present, result.scene))),
  run(job, { connect, whileRunning }) {
    const solver = connect(connectToWorker)
    const show = whileRunning((progress: OptimiseProgress) => (job.result = progress))
    const onProgress = proxy((progress: OptimiseProgress) => (show(progress), job.request.shouldStop()))
    return orIssues(async () => {
      const { result } = unlessIssues(await solver.optimise(job.document, onProgress))
      const run = await withSolutions(result, job.scene, solver)
      const { scene, history, solves } = run
      return { result: { stage: 'manufacture', scene, history, solves, fraction: 1, run } satisfies Search }
    })
  },
}

/** What may vary has no part in it. */
export const sensitivityKey = ({ scene, document }: SceneState): string =>
  physicsKey(scene) + JSON.stringify({ ...document.optimise, vary: undefined, constraints: undefined })

export const SENSITIVITY_JOB: JobKind<null, Sensitivity> = {
  noun: 'sensitivity',
  failureNote: '',
  holdsFor: (job, present) => sensitivityKey(job) === sensitivityKey(present),
  run: (job, { connect }) => connect(connectToWorker).sensitivity(job.document),
}
