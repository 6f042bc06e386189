import {
  STUDY_TITLES,
  type MeasuredRow,
  type StraightStudy,
  type StudyProgress,
  type StudyResult,
  type StudySeries,
} from '@shared/analyses/study/study'
import { radians } from '@shared/geometry/vec'
import { oneWayConditions, oneWayReflection } from '@workers/boundary/one-way'
import { layerReflection, TABEI_LAYER } from '@workers/methods/k-space/grid'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import { DIFFERENCE_POINTS, K_SPACE_POINTS, measureLayer, measureOneWay, type Measured } from './measure'

interface Boundary {
  name: string
  measure(angle: number): Measured
  theory(angle: number): number
}

/** In degrees. Nearer grazing, the tone would have to last for thousands of periods. */
const ANGLES = Array.from({ length: 17 }, (_, i) => 5 * i)

/** Measures how much of a plane wave each straight boundary sends back, at each angle. It reads no scene. */
export async function straightStudy(
  { kind, orders = [2, 3] }: StraightStudy,
  onRow?: (progress: StudyProgress) => unknown,
): Promise<StudyResult> {
  const clock = new ProgressTracker()
  const conditions = ([2, 3] as const).filter((order) => orders.includes(order)).flatMap(oneWayConditions)
  const boundaries: Boundary[] = [
    ...conditions.map((condition) => ({
      name: `${condition.family}, order ${condition.order}`,
      measure: (angle: number) => measureOneWay(condition, angle),
      theory: (angle: number) => Math.abs(oneWayReflection(condition, angle)),
    })),
    {
      name: `Matched layer of ${TABEI_LAYER} cells`,
      measure: (angle) => measureLayer(angle),
      theory: (angle) => layerReflection(TABEI_LAYER, angle),
    },
  ]
  const series: StudySeries[] = []
  const resultSoFar = (): StudyResult => ({
    kind,
    title: STUDY_TITLES[kind],
    conditions: `A plane wave, marched at ${DIFFERENCE_POINTS} points to a wavelength onto each one-way condition, and at ${K_SPACE_POINTS} or more in k-space onto the layer.`,
    xAxis: { label: 'Angle from the normal (°)', logarithmic: false },
    yAxis: { label: 'Reflection coefficient', logarithmic: true },
    reference: { method: 'exact', name: 'the theory of each boundary without a grid', errorEstimate: 0 },
    series: [...series],
    warnings: [],
    seconds: clock.seconds,
  })
  for (const boundary of boundaries) {
    await onRow?.({ result: resultSoFar(), done: series.length, total: boundaries.length })
    series.push({ name: boundary.name, rows: ANGLES.map((angle) => rowOf(boundary, angle)) })
  }
  await onRow?.({ result: resultSoFar(), done: series.length, total: boundaries.length })
  return resultSoFar()
}

function rowOf({ measure, theory }: Boundary, angle: number): MeasuredRow {
  const clock = new ProgressTracker()
  const { reflection, cells } = measure(radians(angle))
  return {
    x: angle,
    setting: `${angle}°`,
    error: reflection,
    magnitudeError: reflection,
    theory: theory(radians(angle)),
    order: null,
    belowReference: false,
    cells,
    unknowns: cells,
    seconds: clock.seconds,
  }
}
