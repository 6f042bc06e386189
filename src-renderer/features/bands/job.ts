import type { Bands, BandsProgress, BandsResult } from '@shared/analyses/bands/bands'
import { bandsIssues } from '@shared/analyses/bands/check'
import type { Labelled } from '@shared/analyses/presentation'
import { withFrequency } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { ownName } from '@shared/document/variants'
import { physicsKey } from '@shared/model/physics-key'
import { issueText } from '@shared/text/places'
import { comparedDesigns } from '@renderer/solver/compared-designs'
import { connectToWorker } from '@renderer/solver/connect'
import type { JobKind } from '@renderer/solver/job'

export interface BandRuns {
  /** The scene's own, and then its variants' and pins'. */
  runs: Labelled<BandsResult>[]
  /** Why each variant and pin that has no run has none, by its name. */
  refusals: { label: string; reason: string }[]
}

/** Bands set the frequency themselves, so the scene's own does not matter. */
const bandsKey = (scene: Scene): string => physicsKey({ ...scene, wave: withFrequency(scene.wave, 1) ?? scene.wave })

/** Runs the scene and then each variant and pin that is shown. Its result is null until a band has its first values. */
export const BANDS_JOB: JobKind<Bands, BandRuns> = {
  noun: 'band analysis',
  failureNote: 'The bands so far are kept.',
  issues: bandsIssues,

  holdsFor(job, present) {
    const ran = comparedDesigns(job)
    const wasRun = (name: string, now: Scene): boolean =>
      ran.some((old) => old.name === name && 'scene' in old && bandsKey(old.scene) === bandsKey(now))
    return (
      bandsKey(job.scene) === bandsKey(present.scene) &&
      comparedDesigns(present).every((design) => !('scene' in design) || wasRun(design.name, design.scene))
    )
  },

  async run(job, { connect, whileRunning, onEnd }) {
    const solver = connect(connectToWorker)
    const designs = [{ name: ownName(job.scene), scene: job.scene, stroke: undefined }, ...comparedDesigns(job)]
    let done: BandRuns = { runs: [], refusals: [] }
    const refuse = (label: string, reason: string): BandRuns => ({
      ...done,
      refusals: [...done.refusals, { label, reason }],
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
      if ('reason' in design) {
        done = refuse(design.name, design.reason)
        continue
      }
      const { name: label, scene, stroke } = design
      const onProgress = whileRunning(({ solves, planned, partial }: BandsProgress) => {
        const activity = `${designs.length > 1 ? `${label}: ` : ''}${solves} of ${planned} solves`
        job.progress = { done: index + solves / planned, total: designs.length, activity }
        if (partial) job.result = { ...done, runs: [...done.runs, { label, scene, stroke, result: partial }] }
      })
      const outcome = await solver.bands(scene, job.request, onProgress)
      if ('result' in outcome)
        done = { ...done, runs: [...done.runs, { label, scene, stroke, result: outcome.result }] }
      else if (index === 0) return outcome
      else done = refuse(label, issueText(outcome.issues[0], job.scene))
      if (job.state === 'running') job.result = done
    }
    return { result: done }
  },
}
