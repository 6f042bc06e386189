import { studyIssues } from '@shared/analyses/study/check'
import { observedOrder } from '@shared/analyses/study/errors'
import {
  capabilityOfStudy,
  isMeasured,
  STUDY_TITLES,
  type ReflectionStudy,
  type StraightStudy,
  type Study,
  type StudyProgress,
  type StudyResult,
  type StudyRow,
} from '@shared/analyses/study/study'
import type { Scene } from '@shared/document/schema'
import { InputError } from '@shared/input-error'
import { requireCapability } from '@shared/model/capabilities'
import { problemOf } from '@shared/model/problem'
import { poseProblem } from '@workers/problem/pose'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { boundariesDesign } from './boundaries'
import { boundaryWarnings } from './boundary-share'
import type { Design } from './design'
import { measure } from './measure'
import { referenceFarField } from './reference'
import { reflectionStudy } from './reflection'
import { resolutionDesign } from './resolution'
import { straightStudy } from './straight/run'
import { termsDesign } from './terms'

/** Cells must shrink by this much for the errors to show an order. */
const LEAST_SHRINKING = 1.05

export async function runStudy(
  scene: Scene,
  study: Study,
  cache: FactorisationCache,
  onRow?: (progress: StudyProgress) => unknown,
): Promise<StudyResult> {
  const clock = new ProgressTracker()
  const issues = studyIssues(study)
  if (issues.length > 0) throw new InputError(issues)
  requireCapability(capabilityOfStudy(study.kind), problemOf(scene))
  if (study.kind === 'reflection') return reflectionStudy(scene, study, cache, onRow)
  if (study.kind === 'straight') return straightStudy(study, onRow)
  const problem = poseProblem(scene)
  const { conditions, xAxis, series } = designOf(problem, study, cache)
  const reference = await referenceFarField(problem, cache)
  const { method, name, errorEstimate } = reference

  const rows = series.map((): StudyRow[] => [])
  const resultSoFar = (): StudyResult => ({
    kind: study.kind,
    title: STUDY_TITLES[study.kind],
    conditions,
    xAxis,
    yAxis: { label: 'Relative error of the far field', logarithmic: true },
    reference: { method, name, errorEstimate },
    series: series.map(({ name }, i) => ({ name, rows: [...rows[i]] })),
    warnings:
      method === 'finite-difference'
        ? ['No independent method can take this scene, so the reference shares any fault of the patches.']
        : [],
    seconds: clock.seconds,
  })
  const total = series.reduce((sum, { trials }) => sum + trials.length, 0)
  let done = 0
  await onRow?.({ result: resultSoFar(), done, total })
  // All series advance together, so that the cheap rows come first and rows on one grid follow each other.
  for (let step = 0; done < total; step++) {
    for (const [i, { trials, hasOrder }] of series.entries()) {
      if (step >= trials.length) continue
      const row = await measure(trials[step], problem, reference, cache)
      rows[i].push(hasOrder ? withOrder(row, rows[i].at(-1)) : row)
      done++
      await onRow?.({ result: resultSoFar(), done, total })
    }
  }
  const limits = study.kind === 'resolution' ? await boundaryWarnings(problem, study, rows, reference, cache) : []
  const result = resultSoFar()
  return { ...result, warnings: [...result.warnings, ...limits] }
}

function designOf(
  problem: PreparedProblem,
  study: Exclude<Study, ReflectionStudy | StraightStudy>,
  cache: FactorisationCache,
): Design {
  switch (study.kind) {
    case 'resolution':
      return resolutionDesign(problem, study, cache)
    case 'terms':
      return termsDesign(problem, study, cache)
    case 'boundaries':
      return boundariesDesign(problem, study, cache)
  }
}

function withOrder(row: StudyRow, before?: StudyRow): StudyRow {
  if (!before || !isMeasured(before) || !isMeasured(row) || before.belowReference || row.belowReference) return row
  const shrinking = Math.sqrt(row.cells / before.cells)
  return shrinking < LEAST_SHRINKING ? row : { ...row, order: observedOrder(before.error, row.error, shrinking) }
}
