import { isMeasured, type ResolutionStudy, type StudyRow } from '@shared/analyses/study/study'
import { inexactBoundary } from '@shared/model/problem'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { withSettings } from './grids'
import { measure } from './measure'
import type { ReferenceFarField } from './reference'
import { resolutionDesign } from './resolution'

/** A boundary that raises the error by this factor takes about one from the order between two central grids. */
const TELLING = 1.5

/** Solves a resolution study's best row again with the automatic boundary, and warns if the scene's own held it back. */
export async function boundaryWarnings(
  problem: PreparedProblem,
  study: ResolutionStudy,
  rows: StudyRow[][],
  reference: ReferenceFarField,
  cache: FactorisationCache,
): Promise<string[]> {
  const boundary = inexactBoundary(problem)
  // A boundary's error is a floor, so the finest rows, which have reached it, are about level.
  const finest = rows.flatMap((own, series) => {
    const step = own.findLastIndex(isMeasured)
    const row = own[step]
    return row && isMeasured(row) && !row.belowReference ? { row, series, step } : []
  })
  if (!boundary || finest.length === 0) return []
  const { row, series, step } = finest.reduce((best, one) => (one.row.error < best.row.error ? one : best))
  const free = withSettings(problem, { boundary: { type: 'auto' } })
  const control = await measure(
    resolutionDesign(free, study, cache).series[series].trials[step],
    free,
    reference,
    cache,
  )
  if (!isMeasured(control) || row.error < TELLING * control.error) return []
  const errors = `the best row's error of ${row.error.toExponential(1)} falls to ${control.error.toExponential(1)} with the automatic boundary`
  const remedy =
    'terms' in (problem.settings.boundary ?? {}) ? 'change the number of terms, or use that one' : 'use that one'
  return [
    `It is ${boundary}, not the grid, that limits the error and the order: ${errors}. To see the grid's own order, ${remedy}.`,
  ]
}
