import { resonanceIssues } from '@shared/analyses/resonances/check'
import type {
  Resonance,
  ResonanceSearch,
  ResonancesProgress,
  ResonancesResult,
} from '@shared/analyses/resonances/resonances'
import { withWavenumber } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { physicsKey } from '@shared/model/physics-key'
import type { FieldMap, FieldWindow } from '@shared/solver-api'
import type { SceneState } from '@renderer/scene/scene-state'
import { connectToWorker } from '@renderer/solver/connect'
import type { JobKind } from '@renderer/solver/job'

/** Resonances belong to the bodies and their surroundings, whatever the frequency, the source and the probes are. */
export const resonancesKey = (scene: Scene): string =>
  physicsKey({ ...scene, wave: withWavenumber(scene.wave, 1), source: { type: 'none' }, probes: [] })

const holdsFor = (job: SceneState, present: SceneState): boolean =>
  resonancesKey(job.scene) === resonancesKey(present.scene)

export const RESONANCES_JOB: JobKind<ResonanceSearch, ResonancesResult> = {
  noun: 'search',
  failureNote: 'The resonances so far are kept.',
  issues: resonanceIssues,
  holdsFor,
  run(job, { connect, whileRunning, onEnd }) {
    onEnd(() => {
      if (job.state === 'finished' || !job.result) return
      job.result = {
        ...job.result,
        warnings: ['The search was stopped before it had covered its range.', ...job.result.warnings],
      }
    })
    const onProgress = whileRunning(({ done, total, partial }: ResonancesProgress) => {
      job.progress = { done, total }
      job.result = partial
    })
    return connect(connectToWorker).resonances(job.scene, job.request, onProgress)
  },
}

export const MODE_JOB: JobKind<{ resonance: Resonance; window: FieldWindow }, FieldMap> = {
  noun: 'mode',
  failureNote: 'The list is kept.',
  holdsFor,
  async run({ scene, request }, { connect }) {
    const outcome = await connect(connectToWorker).mode(scene, request.resonance, request.window)
    return 'map' in outcome ? { result: outcome.map } : outcome
  },
}
