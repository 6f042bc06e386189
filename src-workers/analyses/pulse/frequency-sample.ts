import { speedOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { InputError } from '@shared/input-error'
import { setsGridOptions } from '@shared/model/problem'
import { farFieldAt, scatteringCrossSection } from '@workers/fields/far-field'
import { fluidPixels } from '@workers/fields/field-map'
import { probeReader } from '@workers/fields/probes'
import type { ComplexVector } from '@workers/math/complex'
import { poseProblem } from '@workers/problem/pose'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { Answer } from '@workers/refinement/converge'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import { batchTask, type Batch } from '@workers/runtime/run-many'
import type { Task } from '@workers/runtime/worker-pool'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { trySolveBy } from '@workers/solve/methods'
import { solveInSpans } from '@workers/solve/reduced/kept-solvers'
import { sceneAtWavenumber, type Interval } from '@workers/solve/reduced/spans'
import type { FrequencySample, SampleReading, SamplingSetup } from './sample-types'

/** The series' first pass aims at a tenth of its tolerance, which is what its estimate then shows, so it may be given more. */
const SERIES_SLACK = 10
const LOOSEST_SERIES = 0.05

export function samplingTask(cache: FactorisationCache): Task<Batch<SamplingSetup, FrequencySample>, SampleReading[]> {
  return batchTask('pulse', (setup, sample) => solveSample(setup, sample, cache))
}

/** Solves one frequency of a pulse, and reads it wherever the pulse is watched. */
async function solveSample(
  setup: SamplingSetup,
  sample: FrequencySample,
  cache: FactorisationCache,
): Promise<SampleReading> {
  return read(setup, sample, poseSample(setup.scene, sample), cache).catch((error: unknown) =>
    refuseAt(setup.scene, sample, error),
  )
}

export const sceneOfSample = (scene: Scene, { wavenumber, tolerance }: FrequencySample): Scene => ({
  ...sceneAtWavenumber(scene, wavenumber),
  solver: { ...scene.solver, tolerance },
})

export function poseSample(scene: Scene, sample: FrequencySample): PreparedProblem {
  try {
    return {
      ...poseProblem(sceneOfSample(scene, sample)),
      reuse: { directions: 1, gridWavenumber: sample.gridWavenumber },
    }
  } catch (error) {
    return refuseAt(scene, sample, error)
  }
}

/** A limit may be met at a frequency that the user never named. */
function refuseAt({ wave }: Scene, { wavenumber }: FrequencySample, error: unknown): never {
  if (!(error instanceof InputError)) throw error
  const speed = speedOf(wave)
  const [value, unit] = speed ? [(wavenumber * speed) / (2 * Math.PI), 'Hz'] : [wavenumber, 'rad/m']
  const place = `at ${Number(value.toPrecision(3))} ${unit}, which the pulse contains`
  throw new InputError(error.issues.map((problem) => ({ ...problem, message: `${place}, ${problem.message}` })))
}

/** A pulse needs hundreds of solves, so circles get their series, unless the scene asks for another way or it falls short. */
async function solveQuickly(
  scene: Scene,
  spans: Interval[],
  problem: PreparedProblem,
  cache: FactorisationCache,
): Promise<Answer> {
  const context = { tracker: new ProgressTracker(), cache }
  const { method = 'auto' } = problem.settings
  if (method === 'multipole' || (method === 'auto' && !setsGridOptions(problem))) {
    const tolerance = Math.min(LOOSEST_SERIES, SERIES_SLACK * problem.tolerance)
    const series = await trySolveBy('multipole', { ...problem, tolerance }, context)
    if (!(series instanceof InputError) && !series.shortfall) return series
  }
  return (await solveInSpans(scene, spans, () => problem, context)).answer
}

async function read(
  { scene, echoAngle, watchPoints, window }: SamplingSetup,
  sample: FrequencySample,
  problem: PreparedProblem,
  cache: FactorisationCache,
): Promise<SampleReading> {
  const { wavenumber, spans = [] } = sample
  const answer = await solveQuickly(sceneOfSample(scene, sample), spans, problem, cache)
  const { field, observables, errorEstimate, shortfall, warnings = [] } = answer
  const echo = farFieldAt(field, [echoAngle])
  const size = Math.sqrt(scatteringCrossSection(observables) / (2 * Math.PI))
  const points = [...answer.probes, ...probeReader(watchPoints, problem.bodies, problem.incident)(field)]
  const pixels = window && fluidPixels(window, problem.bodies)
  return {
    wavenumber,
    re: Float64Array.from([echo.re[0], ...points.map(({ scattered }) => scattered?.[0] ?? NaN)]),
    im: Float64Array.from([echo.im[0], ...points.map(({ scattered }) => scattered?.[1] ?? NaN)]),
    size,
    errors: Float64Array.from([(errorEstimate ?? 0) * size, ...points.map((point) => point.errorEstimate ?? 0)]),
    map: pixels && packed(field.nearField(pixels.x, pixels.y, problem.tolerance / 4)),
    shortfall,
    warnings,
  }
}

function packed({ re, im }: ComplexVector): Float32Array {
  const map = new Float32Array(2 * re.length)
  map.set(re)
  map.set(im, re.length)
  return map
}
