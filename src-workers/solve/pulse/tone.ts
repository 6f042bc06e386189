import { InputError } from '../../../src-shared/input-error'
import type { Tone, ToneReading, ToneTask } from '../../../src-shared/pulse/tone'
import type { Scene } from '../../../src-shared/scene/schema'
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

function packed({ re, im }: ComplexVector): Float32Array {
  const map = new Float32Array(2 * re.length)
  map.set(re)
  map.set(im, re.length)
  return map
}
