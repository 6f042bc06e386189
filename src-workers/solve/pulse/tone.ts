import { InputError } from '../../../src-shared/input-error'
import type { Tone, ToneReading, ToneTask } from '../../../src-shared/pulse/tone'
import { farFieldAt } from '../../fields/far-field'
import { fluidPixels } from '../../fields/field-map'
import { probeReader } from '../../fields/probes'
import type { ComplexVector } from '../../math/complex'
import { solveAsAsked } from '../methods'
import { poseProblem, type ScatteringProblem } from '../problem'
import { Tracker } from '../tracker'
import type { Workshop } from '../workshop'

/** Solves one frequency of a pulse, and reads it wherever the pulse is watched. */
export async function solveTone(task: ToneTask, tone: Tone, workshop: Workshop): Promise<ToneReading> {
  try {
    return await read(task, poseTone(task, tone), workshop)
  } catch (error) {
    throw error instanceof InputError ? atTone(error, task, tone) : error
  }
}

function poseTone({ scene }: ToneTask, { wavenumber, tolerance, gridWavenumber }: Tone): ScatteringProblem {
  const problem = poseProblem({ ...scene, wave: { wavenumber }, solver: { ...scene.solver, tolerance } })
  return { ...problem, reuse: { directions: 1, gridWavenumber } }
}

function atTone({ problems }: InputError, { scene: { wave } }: ToneTask, { wavenumber }: Tone): InputError {
  const [value, unit] =
    'frequency' in wave ? [(wavenumber * wave.soundSpeed) / (2 * Math.PI), 'Hz'] : [wavenumber, 'rad/m']
  const place = `at ${Number(value.toPrecision(3))} ${unit}, which the pulse contains`
  return new InputError(problems.map((problem) => ({ ...problem, message: `${place}, ${problem.message}` })))
}

async function read(
  { echoAngle, sentinels, window }: ToneTask,
  problem: ScatteringProblem,
  workshop: Workshop,
): Promise<ToneReading> {
  const answer = await solveAsAsked(problem, { tracker: new Tracker(), workshop })
  const { field, farField, errorEstimate, shortfall, warnings = [] } = answer
  const echo = farFieldAt(field, [echoAngle])
  const size = Math.sqrt(
    farField.re.reduce((sum, re, i) => sum + re ** 2 + farField.im[i] ** 2, 0) / farField.re.length,
  )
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

export function packed({ re, im }: ComplexVector): Float32Array {
  const map = new Float32Array(2 * re.length)
  map.set(re)
  map.set(im, re.length)
  return map
}
