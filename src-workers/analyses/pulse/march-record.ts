import { wallPoints } from '@workers/coupling/placed-scatterer'
import { realMatrix, type Matrix } from '@workers/linalg/matrix'
import { complexVector } from '@workers/math/complex'
import type { MarchPlan } from '@workers/methods/time-domain/plan'
import type { BodyFrame } from '@workers/scatterer/frame'
import type { PointEvaluator } from '@workers/scatterer/grid-reader'
import type { PulseProblem } from './problem'
import { evenStencil, wallDrive } from './wall-drive'

/** Two marches run abreast, and take this many steps in the same time. */
export const PACES = [2, 3]
/** The order of each integrator's error in the step. */
const ORDERS = { leapfrog: 2, 'runge-kutta': 3 }
const FRAME_STENCIL = 6
const SAMPLES_PER_CHECK = 8

/** Times are the scene's. */
export interface MarchTask {
  plan: MarchPlan
  frame: BodyFrame
  /** The longer of the two. */
  step: number
  end: number
  evaluators: PointEvaluator[]
  /** When to keep the whole field. */
  frameTimes: Float64Array
}

export interface MarchRecord {
  times: Float64Array
  /** A row for each time: the real modes on the circle, then the evaluators. */
  samples: Matrix
  /** The field at the nodes, at each of the frames' times. */
  snapshots: Float64Array[]
  steps: number
}

/** Marches with two steps, and extrapolates to a step of zero as Richardson did. Throws an Instability. */
export async function recordMarch(
  problem: PulseProblem,
  { plan, frame, step, end, evaluators, frameTimes }: MarchTask,
  onProgress: (fraction: number) => Promise<void>,
): Promise<MarchRecord> {
  const { signal, headStart } = problem.timeline
  const { wall, circle, areas } = plan.equation
  const points = wallPoints({ scatterer: { wallNodes: wall }, frame })
  const start =
    points.reduce((least, { point }) => Math.min(least, problem.source.rangeOf(point)), Infinity) - headStart
  const drive = wallDrive(problem, points, start, frame.length)

  const rounds = Math.max(1, Math.floor(2 / (signal.highest * PACES[0] * step)))
  const interval = rounds * PACES[0] * step
  const times = new Float64Array(Math.ceil((end - start) / interval)).map((_, i) => start + (i + 1) * interval)
  const samples = realMatrix(times.length, circle.projection.columns + evaluators.length)
  const snapshots = Array.from(frameTimes, () => new Float64Array(areas.length))

  const gain = 1 / ((PACES[1] / PACES[0]) ** ORDERS[plan.integrator] - 1)
  const runs = PACES.map((pace, i) => {
    const own = (step * PACES[0]) / pace
    const share = i === 0 ? -gain : 1 + gain
    const exposures = exposuresOf(frameTimes.map((time) => (time - start) / own))
    return { march: plan.start(own / frame.length, drive), steps: rounds * pace, share, exposures }
  })
  const silence = new Float64Array(areas.length)
  const read = complexVector(samples.columns)
  const slopes = complexVector(samples.columns)

  for (const [row, time] of times.entries()) {
    for (const { march, steps, share, exposures } of runs) {
      for (let n = 0; n < steps; n++) {
        march.advance()
        for (const { index, weight } of exposures.get(march.steps) ?? [])
          addTo(snapshots[index], 0, march.field, share * weight)
      }
      // Until the pulse has arrived there is no wave to hold the field against.
      if (time > start + signal.length / 2 && (times.length - 1 - row) % SAMPLES_PER_CHECK === 0) march.check()
      read.re.fill(0).set(march.modes())
      evaluators.forEach((evaluate, i) =>
        evaluate({ re: march.field, im: silence }, read, slopes, circle.projection.columns + i),
      )
      addTo(samples.re, row * samples.columns, read.re, share)
    }
    await onProgress((row + 1) / times.length)
  }
  return { times, samples, snapshots, steps: runs.reduce((sum, { march }) => sum + march.steps, 0) }
}

/** For each step, the frames that are interpolated from it. `places` are the frames' times, in steps. */
function exposuresOf(places: Float64Array): Map<number, { index: number; weight: number }[]> {
  const exposures = new Map<number, { index: number; weight: number }[]>()
  places.forEach((place, index) => {
    const { first, weights } = evenStencil(place, FRAME_STENCIL)
    weights.forEach((weight, a) => exposures.set(first + a, [...(exposures.get(first + a) ?? []), { index, weight }]))
  })
  return exposures
}

function addTo(sum: Float64Array, from: number, term: Float64Array, factor: number): void {
  for (let i = 0; i < term.length; i++) sum[from + i] += factor * term[i]
}
