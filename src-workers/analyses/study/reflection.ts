import {
  STUDY_TITLES,
  type ReflectionStudy,
  type StudyProgress,
  type StudyResult,
  type StudySeries,
} from '@shared/analyses/study/study'
import type { Scene } from '@shared/document/schema'
import { boundaryName, type BoundaryReport } from '@shared/results/result'
import { Instability } from '@workers/methods/time-domain/march'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { rising, rounded } from './design'
import { RingListener, SPELLS, type RingRecord } from './ring-listener'

const USUAL_BOUNDARIES: BoundaryReport[] = [
  { type: 'sommerfeld' },
  { type: 'bayliss-turkel', order: 1 },
  { type: 'johnsen-lynch' },
  { type: 'dtn' },
]
/** Round-off in the march. */
const LEAST_ERROR = 1e-12

/** Marches a pulse within each boundary, and within a circle so large that nothing returns from it in time. */
export async function reflectionStudy(
  scene: Scene,
  study: ReflectionStudy,
  cache: FactorisationCache,
  onRow?: (progress: StudyProgress) => unknown,
): Promise<StudyResult> {
  const clock = new ProgressTracker()
  const listener = new RingListener(scene, study.radii && rising(study.radii), cache)
  const { radii, enlarged, ring } = listener
  const trials = radii.flatMap((radius) => (study.boundaries ?? USUAL_BOUNDARIES).map((type) => ({ radius, type })))
  const [roughFar, far, roughNear, fineNear, ...near] = listener.prepare([
    { radius: enlarged, type: USUAL_BOUNDARIES[0], raise: 2 },
    { radius: enlarged, type: USUAL_BOUNDARIES[0], raise: 4 },
    { radius: radii[0], type: USUAL_BOUNDARIES[0], raise: 2 },
    { radius: radii[0], type: USUAL_BOUNDARIES[0], raise: 4 },
    ...trials.map((trial) => ({ ...trial, raise: 4 })),
  ])

  const reference = far()
  const peak = Math.max(...reference.values.map((values) => Math.hypot(...values)))
  const apart = ({ values }: RingRecord, other: RingRecord, of = (value: number): number => value): number[] =>
    values.map((now, i) => Math.hypot(...now.map((value, j) => of(value) - of(other.values[i][j]))) / peak)
  // The two domains have different grids, and the errors of both are in every difference.
  const errorEstimate =
    Math.max(LEAST_ERROR, ...apart(roughFar(), reference)) + Math.max(...apart(roughNear(), fineNear()))

  function rowsOf(record: RingRecord): StudySeries['rows'] {
    const errors = apart(record, reference)
    const ofMagnitude = apart(record, reference, Math.abs)
    const width = errors.length / SPELLS
    return Array.from({ length: SPELLS }, (_, row) => {
      const largest = (all: number[]): number => Math.max(LEAST_ERROR, ...all.slice(row * width, (row + 1) * width))
      const x = rounded(record.periods[(row + 1) * width - 1])
      const error = largest(errors)
      const { cells, unknowns, seconds } = record
      const measured = { error, magnitudeError: largest(ofMagnitude), belowReference: error < errorEstimate }
      return { x, setting: `${x} periods`, ...measured, order: null, cells, unknowns, seconds }
    })
  }

  const series: StudySeries[] = []
  const resultSoFar = (): StudyResult => ({
    kind: study.kind,
    title: STUDY_TITLES[study.kind],
    conditions: `A Ricker pulse, heard on the ring r = ${rounded(ring)}a${radii.length === 1 ? `, with the boundary at ${rounded(radii[0])}a` : ''}.`,
    xAxis: { label: 'Time in periods', logarithmic: false },
    yAxis: { label: "Reflection over the echo's peak", logarithmic: true },
    reference: { method: 'time-domain', name: `a domain enlarged to ${rounded(enlarged)}a`, errorEstimate },
    series: [...series],
    warnings: [],
    seconds: clock.seconds,
  })
  await onRow?.({ result: resultSoFar(), done: 0, total: trials.length })
  for (const [i, { radius, type }] of trials.entries()) {
    const name = boundaryName(type) + (radii.length > 1 ? `, R = ${rounded(radius)}a` : '')
    try {
      series.push({ name, rows: rowsOf(near[i]()) })
    } catch (error) {
      if (!(error instanceof Instability)) throw error
      series.push({ name, rows: [{ x: null, setting: 'all times', failure: `it is unstable: ${error.message}` }] })
    }
    await onRow?.({ result: resultSoFar(), done: i + 1, total: trials.length })
  }
  return resultSoFar()
}
