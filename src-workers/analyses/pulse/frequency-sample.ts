import { InputError } from '@shared/input-error'
import type { Tone, ToneReading, ToneTask } from './sample-types'
import { hasOnlyCircles } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { farFieldAt, scatteringCrossSection } from '@workers/fields/far-field'
import { fluidPixels } from '@workers/fields/field-map'
import { probeReader } from '@workers/fields/probes'
import type { ComplexVector } from '@workers/math/complex'
import type { Answer } from '@workers/refinement/converge'
import { only, setsGridOptions, solveAsAsked, solveBy } from '@workers/solve/methods'
import { poseProblem, type ScatteringProblem } from '@workers/problem/prepare'
import { Tracker } from '@workers/runtime/progress-tracker'
import type { Workshop } from '@workers/solve/factorisation-cache'

/** Solves one frequency of a pulse, and reads it wherever the pulse is watched. */
export async function solveTone(task: ToneTask, tone: Tone, workshop: Workshop): Promise<ToneReading> {
  return read(task, poseTone(task.scene, tone), workshop).catch((error: unknown) => refuseAt(task.scene, tone, error))
}

export function poseTone(scene: Scene, tone: Tone): ScatteringProblem {
  const { wavenumber, tolerance, gridWavenumber } = tone
  try {
    const problem = poseProblem({ ...scene, wave: { wavenumber }, solver: { ...scene.solver, tolerance } })
    return { ...problem, reuse: { directions: 1, gridWavenumber } }
  } catch (error) {
    return refuseAt(scene, tone, error)
  }
}

/** A limit may be met at a frequency that the user never named. */
function refuseAt({ wave }: Scene, { wavenumber }: Tone, error: unknown): never {
  if (!(error instanceof InputError)) throw error
  const [value, unit] =
    'frequency' in wave ? [(wavenumber * wave.soundSpeed) / (2 * Math.PI), 'Hz'] : [wavenumber, 'rad/m']
  const place = `at ${Number(value.toPrecision(3))} ${unit}, which the pulse contains`
  throw new InputError(error.problems.map((problem) => ({ ...problem, message: `${place}, ${problem.message}` })))
}

/** A pulse needs hundreds of solves, so circles get their series, unless the scene asks for another way or it falls short. */
async function solveQuickly(problem: ScatteringProblem, workshop: Workshop): Promise<Answer> {
  const { scene } = problem
  const means = { tracker: new Tracker(), workshop }
  if ((scene.solver?.method ?? 'auto') === 'auto' && hasOnlyCircles(scene) && !setsGridOptions(scene)) {
    const series = await solveBy('multipole', problem, means).catch((error: unknown) => only(InputError, error))
    if (!(series instanceof InputError) && !series.shortfall) return series
  }
  return solveAsAsked(problem, means)
}

async function read(
  { echoAngle, sentinels, window }: ToneTask,
  problem: ScatteringProblem,
  workshop: Workshop,
): Promise<ToneReading> {
  const answer = await solveQuickly(problem, workshop)
  const { field, farField, errorEstimate, shortfall, warnings = [] } = answer
  const echo = farFieldAt(field, [echoAngle])
  const size = Math.sqrt(scatteringCrossSection(farField) / (2 * Math.PI))
  const points = [...answer.probes, ...probeReader(sentinels, problem.bodies, problem.incident)(field)]
  const pixels = window && fluidPixels(window, problem.bodies)
  return {
    re: Float64Array.from([echo.re[0], ...points.map(({ scattered }) => scattered?.[0] ?? NaN)]),
    im: Float64Array.from([echo.im[0], ...points.map(({ scattered }) => scattered?.[1] ?? NaN)]),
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
