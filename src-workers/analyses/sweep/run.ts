import { sweptPartOf } from '@shared/analyses/sweep/document-axes'
import { checkSweep } from '@shared/analyses/sweep/parameters'
import { pointCount, type Sweep, type SweepPoint } from '@shared/analyses/sweep/sweep'
import type { SceneDocument } from '@shared/document/document'
import { runMany } from '@workers/runtime/run-many'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { sweepTask } from './point'

/** Solves a sweep's points, or those at `indices`, and hands them over in no set order. */
export async function runSweep(
  document: SceneDocument,
  sweep: Sweep,
  indices: number[] | undefined,
  cache: FactorisationCache,
  onPoints: (points: SweepPoint[]) => unknown,
): Promise<void> {
  checkSweep(document, sweep)
  const last = sweep.axes[sweep.axes.length - 1]
  const endsInDirections = last.parameter === 'direction'
  // The directions of one layout share its factors, so they stay on one thread if there are layouts enough.
  const rowLength = endsInDirections && sweep.axes.length > 1 ? last.values.length : 1
  const rows = new Map<number, number[]>()
  for (const index of indices ?? Array(pointCount(sweep)).keys()) {
    const key = Math.floor(index / rowLength)
    const row = rows.get(key) ?? []
    row.push(index)
    rows.set(key, row)
  }
  const jobs = {
    task: sweepTask(cache),
    setup: { scene: sweptPartOf(document, sweep), sweep },
    groups: [...rows.values()],
    sharesFirstGroup: endsInDirections && rowLength === 1,
  }
  await runMany(cache.pool, jobs, onPoints)
}
