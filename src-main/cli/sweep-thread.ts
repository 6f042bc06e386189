import { Worker } from 'node:worker_threads'
import type { SceneDocument } from '@shared/document/document'
import type { SweepOutcome } from '@shared/solver-api'
import type { Sweep, SweepPoint } from '@shared/analyses/sweep/sweep'
import { withSolver } from './thread-pool'

export interface SweepJob {
  scene: SceneDocument
  sweep: Sweep
  indices: number[]
  /** What an adaptive sweep has solved already. */
  known?: SweepPoint[]
  threads?: number
}

type OnPoints = (points: SweepPoint[]) => void

export function sweepInThisThread(
  { scene, sweep, indices, known, threads }: SweepJob,
  onPoints: OnPoints,
): Promise<SweepOutcome> {
  return withSolver((solver) => solver.sweep(scene, sweep, onPoints, indices, known), threads && threads - 1)
}

/** Leaves this thread idle, so that it can handle Ctrl+C in the middle of a long point. */
export function sweepInWorker(job: SweepJob, onPoints: OnPoints): Promise<SweepOutcome> {
  return new Promise((resolve, reject) => {
    new Worker(new URL('helper-thread.js', import.meta.url), { workerData: job })
      .on('message', (message: SweepPoint[] | SweepOutcome) =>
        Array.isArray(message) ? onPoints(message) : resolve(message),
      )
      .on('error', reject)
      .on('exit', (status) => reject(new Error(`the sweep's thread stopped with status ${status}`)))
  })
}
