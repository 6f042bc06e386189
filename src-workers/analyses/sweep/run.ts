import { sweptPartOf } from '@shared/analyses/sweep/document-axes'
import { checkSweep } from '@shared/analyses/sweep/parameters'
import { pointCount, type Sweep, type SweepPoint } from '@shared/analyses/sweep/sweep'
import type { SceneDocument } from '@shared/document/document'
import { groupBy } from '@shared/group-by'
import { runMany } from '@workers/runtime/run-many'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { reducedGroups } from './groups'
import { sweepTask } from './point'

/** Solves a sweep's points, or those at `indices`, and hands them over in no set order. */
export async function runSweep(
  document: SceneDocument,
  sweep: Sweep,
  indices: number[] | undefined,
  cache: FactorisationCache,
  onPoints: (points: SweepPoint[]) => unknown,
  known: SweepPoint[] = [],
): Promise<void> {
  checkSweep(document, sweep)
  if (sweep.adaptive) return (await import('./adaptive')).runAdaptiveSweep(document, sweep, cache, onPoints, known)
  const wanted = indices ?? [...Array(pointCount(sweep)).keys()]
  const task = sweepTask(cache)
  const setup = { scene: sweptPartOf(document, sweep), sweep }
  const reduced = reducedGroups(document, sweep, wanted)
  const taken = new Set(reduced.flat().map(({ index }) => index))
  await runMany(cache.pool, { task, setup, groups: reduced, areGroupsLong: true }, onPoints)

  const last = sweep.axes[sweep.axes.length - 1]
  const endsInDirections = last.parameter === 'direction'
  // The directions of one layout share its factors, so they stay on one thread if there are layouts enough.
  const rowLength = endsInDirections && sweep.axes.length > 1 ? last.values.length : 1
  const rows = groupBy(
    wanted.filter((index) => !taken.has(index)).map((index) => ({ index })),
    ({ index }) => Math.floor(index / rowLength),
  )
  const sharesFirstGroup = endsInDirections && rowLength === 1
  await runMany(cache.pool, { task, setup, groups: [...rows.values()], sharesFirstGroup }, onPoints)
}
