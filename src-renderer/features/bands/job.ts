import type { Bands, BandsProgress, BandsResult } from '@shared/analyses/bands/bands'
import { bandsIssues } from '@shared/analyses/bands/check'
import type { Labelled } from '@shared/analyses/presentation'
import type { Scene } from '@shared/document/schema'
import { shownVariants } from '@shared/document/variants'
import { formatIssue, type Issue } from '@shared/input-error'
import { physicsKey } from '@shared/model/physics-key'
import { connectToWorker } from '@renderer/solver/connect'
import type { JobKind } from '@renderer/solver/job'

export interface BandRuns {
  /** The scene's own, and then its variants'. */
  runs: Labelled<BandsResult>[]
  /** Why each variant that has no run has none, by its name. */
  refusals: { label: string; reason: string }[]
}

/** Bands set the frequency themselves, so the scene's own does not matter. */
const bandsKey = (scene: Scene): string =>
  physicsKey({ ...scene, wave: { wavenumber: 1, soundSpeed: scene.wave.soundSpeed } })

/** Runs the scene and then each variant that is shown. Its result is null until a band has its first values. */
export const BANDS_JOB: JobKind<Bands, BandRuns> = {
  noun: 'band analysis',
  failureNote: 'The bands so far are kept.',
  issues: bandsIssues,

  holdsFor(job, { scene, document }) {
    const ran = shownVariants(job.document)
    const wasRun = (name: string, now: Scene): boolean =>
      ran.some((old) => old.name === name && 'scene' in old && bandsKey(old.scene) === bandsKey(now))
    return (
      bandsKey(job.scene) === bandsKey(scene) &&
      shownVariants(document).every((variant) => !('scene' in variant) || wasRun(variant.name, variant.scene))
    )
  },

  async run(job, { connect, whileRunning, onEnd }) {
    const solver = connect(connectToWorker)
    const designs = [{ name: 'Current', scene: job.scene }, ...shownVariants(job.document)]
    let done: BandRuns = { runs: [], refusals: [] }
    const refuse = (label: string, [issue]: Issue[]): BandRuns => ({
      ...done,
      refusals: [...done.refusals, { label, reason: formatIssue(issue) }],
    })

    onEnd(() => {
      if (job.state === 'finished' || !job.result) return
      const warning = 'The analysis was stopped before every band had its tones.'
      const runs = job.result.runs.map((run) =>
        done.runs.includes(run)
          ? run
          : { ...run, result: { ...run.result, converged: false, warnings: [warning, ...run.result.warnings] } },
      )
      const missed = designs
        .slice(runs.length + done.refusals.length)
        .map(({ name }) => ({ label: name, reason: 'it was not reached' }))
      job.result = { runs, refusals: [...done.refusals, ...missed] }
    })

    for (const [index, design] of designs.entries()) {
      if ('issues' in design) {
        done = refuse(design.name, design.issues)
        continue
      }
      const { name: label, scene } = design
      const onProgress = whileRunning(({ solves, planned, partial }: BandsProgress) => {
        const activity = `${designs.length > 1 ? `${label}: ` : ''}${solves} of ${planned} solves`
        job.progress = { done: index + solves / planned, total: designs.length, activity }
        if (partial) job.result = { ...done, runs: [...done.runs, { label, scene, result: partial }] }
      })
      const outcome = await solver.bands(scene, job.request, onProgress)
      if ('result' in outcome) done = { ...done, runs: [...done.runs, { label, scene, result: outcome.result }] }
      else if (index === 0) return outcome
      else done = refuse(label, outcome.issues)
      if (job.state === 'running') job.result = done
    }
    return { result: done }
  },
}
