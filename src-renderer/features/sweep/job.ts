import { missingFrom, type SweepPlan, type SweepRun } from '@shared/analyses/sweep/run'
import { pointCount } from '@shared/analyses/sweep/sweep'
import { physicsKey } from '@renderer/scene/physics-key'
import { connectToWorker } from '@renderer/solver/connect'
import type { JobKind } from '@renderer/solver/job'
import { PointCollector } from './collector'
import { describesScene } from './describes-scene'

export interface SweepRequest {
  plan: SweepPlan
  /**
   * The index of each point that has been put into the scene, by that scene's key. A gap is set by iteration, so such
   * a scene cannot be recognised from its numbers.
   */
  visited: Map<string, number>
}

/** A job that starts with a result solves only the points that it lacks. */
export const SWEEP_JOB: JobKind<SweepRequest, SweepRun> = {
  noun: 'sweep',
  failureNote: 'The points so far are kept.',
  holdsFor: ({ scene: swept, request: { plan, visited } }, { scene }) =>
    visited.has(physicsKey(scene)) || describesScene({ scene: swept, sweep: plan.sweep }, scene),
  async run(job, { connect, whileRunning, onEnd }) {
    const begun = job.result ?? { ...job.request.plan, scene: job.scene, points: [], seconds: 0 }
    const indices = missingFrom(begun)
    const collector = new PointCollector(begun, indices, (run, secondsLeft) => {
      job.result = run
      job.progress = { done: run.points.length, total: pointCount(run.sweep), secondsLeft: secondsLeft ?? undefined }
    })
    collector.report()
    onEnd(collector.report)
    const outcome = await connect(connectToWorker).sweep(job.scene, begun.sweep, whileRunning(collector.add), indices)
    return 'issues' in outcome ? outcome : { result: collector.run }
  },
}
