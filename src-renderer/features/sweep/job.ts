import { sweptPartOf, variesParameters } from '@shared/analyses/sweep/document-axes'
import { missingFrom, type SweepPlan, type SweepRun } from '@shared/analyses/sweep/run'
import { pointCount } from '@shared/analyses/sweep/sweep'
import { physicsKey } from '@shared/model/physics-key'
import { connectToWorker } from '@renderer/solver/connect'
import type { JobKind } from '@renderer/solver/job'
import { PointCollector } from './collector'
import { givesSameSweep } from './same-sweep'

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
  holdsFor(job, present) {
    const { plan, visited } = job.request
    const isVisited = !variesParameters(plan.sweep) && visited.has(physicsKey(present.scene))
    return isVisited || givesSameSweep(job, present, plan.sweep)
  },
  async run(job, { connect, whileRunning, onEnd }) {
    const begun = job.result ?? { ...job.request.plan, scene: job.scene, points: [], seconds: 0 }
    const indices = missingFrom(begun)
    const collector = new PointCollector(begun, indices, (run, secondsLeft) => {
      job.result = run
      job.progress = { done: run.points.length, total: pointCount(run.sweep), secondsLeft: secondsLeft ?? undefined }
    })
    collector.report()
    onEnd(collector.report)
    // The run of an adaptive sweep has the values so far, and only the plan has its whole range.
    const { sweep } = job.request.plan
    const swept = sweptPartOf(job.document, sweep)
    const known = sweep.adaptive && begun.points
    const outcome = await connect(connectToWorker).sweep(swept, sweep, whileRunning(collector.add), indices, known)
    return 'issues' in outcome ? outcome : { result: collector.run }
  },
}
