import type { Study, StudyKind, StudyProgress, StudyResult } from '@shared/analyses/study/study'
import { wavesKey } from '@shared/model/physics-key'
import { connectToWorker } from '@renderer/solver/connect'
import type { Job, JobKind } from '@renderer/solver/job'

const COUNTED: Partial<Record<StudyKind, string>> = { reflection: 'marches', straight: 'boundaries' }

/** How far a study has come. One march gives a whole series of rows. */
export function extentOf({ request, progress }: Job<Study, StudyResult>): string {
  return `${progress.done} of ${progress.total} ${COUNTED[request.kind] ?? 'rows'}`
}

/** Its result is null until the reference is known. */
export const STUDY_JOB: JobKind<Study, StudyResult> = {
  noun: 'study',
  failureNote: 'The rows so far are kept.',
  holdsFor: (job, { scene }) => job.request.kind === 'straight' || wavesKey(job.scene) === wavesKey(scene),
  run(job, { connect, whileRunning, onEnd }) {
    onEnd(() => {
      if (job.state === 'finished' || !job.result) return
      // A file made of this result must say that rows are missing.
      const warning = `The study was stopped after ${extentOf(job)}.`
      job.result = { ...job.result, warnings: [...job.result.warnings, warning] }
    })
    const onRow = whileRunning(({ result, done, total }: StudyProgress) => {
      job.result = result
      job.progress = { done, total }
    })
    return connect(connectToWorker).study(job.scene, job.request, onRow)
  },
}
