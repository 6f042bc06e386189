import { frequencyOfThird, thirdOf } from '@shared/analyses/bands/frequencies'
import { wavenumberOf, withFrequency } from '@shared/document/quantities'
import type { Scene, Wave } from '@shared/document/schema'
import { InputError, rethrowUnless } from '@shared/input-error'
import type { Transfer } from '@shared/results/quantities'
import type { Method, ProbeReading } from '@shared/results/result'
import { farFieldAt } from '@workers/fields/far-field'
import { poseProblem } from '@workers/problem/pose'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import { batchTask, type Batch } from '@workers/runtime/run-many'
import type { Task } from '@workers/runtime/worker-pool'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { solveInSpans } from '@workers/solve/reduced/kept-solvers'
import type { Interval } from '@workers/solve/reduced/spans'
import { report } from '@workers/solve/report'

export interface ToneSetup {
  /** The scene, and then its reference box if it has one. */
  scenes: Scene[]
  /** Where the far field is kept, in degrees. */
  angles: number[]
}

export interface ToneJob {
  band: number
  /** Among the band's tones. */
  tone: number
  /** An index into `scenes`. */
  scene: number
  frequency: number
}

/** Squared magnitudes at a receiver; NaN where there is no finite field. */
export interface ReceiverEnergy {
  without: number
  with: number
  /** A bound on the error of `with`. */
  error: number
}

/** One solve's part in a band. Its errors are zero unless it `isEstimated`. */
export interface Tone {
  receivers: ReceiverEnergy[]
  re: number[]
  im: number[]
  /** The root-mean-square error of F at one angle. */
  farFieldError: number
  /** In a duct or a grating, with a bound on the error of its amplitudes. */
  transfer?: Pick<Transfer, 'reflectance' | 'transmittance' | 'absorptance'> & { error: number }
  isEstimated: boolean
  /** Why the solve missed the scene's tolerance, if it did. */
  shortfall?: string
  method: Method
  isReduced?: boolean
}

export type ToneOutcome = { job: ToneJob } & ({ tone: Tone } | { failure: string })

const waveAt = ({ wave }: Scene, hertz: number): Wave => withFrequency(wave, hertz) ?? { wavenumber: NaN }

/** The tones of a third octave share the grids of its upper edge. Throws an InputError past a limit. */
export function poseTone(scene: Scene, frequency: number): PreparedProblem {
  const gridWavenumber = wavenumberOf(waveAt(scene, frequencyOfThird(thirdOf(frequency) + 0.5)))
  return { ...poseProblem({ ...scene, wave: waveAt(scene, frequency) }), reuse: { directions: 1, gridWavenumber } }
}

function energyAt({ scattered, total, errorEstimate }: ProbeReading): ReceiverEnergy {
  if (!scattered || !total) return { without: NaN, with: NaN, error: NaN }
  const size = Math.hypot(...total)
  const error = errorEstimate ?? 0
  return {
    without: (total[0] - scattered[0]) ** 2 + (total[1] - scattered[1]) ** 2,
    with: size ** 2,
    error: error * (2 * size + error),
  }
}

async function solveTone(
  scene: Scene,
  frequency: number,
  angles: number[],
  intervals: Interval[],
  cache: FactorisationCache,
): Promise<Tone> {
  const tracker = new ProgressTracker()
  const own = { ...scene, wave: waveAt(scene, frequency) }
  const { problem, answer } = await solveInSpans(own, intervals, () => poseTone(scene, frequency), { tracker, cache })
  const { probes, crossSection, errorEstimate, method, transfer } = report(problem, answer, { angles: 1 }, tracker)
  const { re, im } = angles.length > 0 ? farFieldAt(answer.field, angles) : { re: [], im: [] }
  return {
    receivers: probes.map(energyAt),
    re,
    im,
    // The estimate is relative to F all round, and the whole error may lie on the half circle that is kept.
    farFieldError: (errorEstimate ?? 0) * Math.sqrt(crossSection.scattering / Math.PI),
    ...(transfer && { transfer: { ...transfer, error: errorEstimate ?? 0 } }),
    isEstimated: errorEstimate !== null,
    shortfall: errorEstimate === null ? undefined : answer.shortfall,
    method,
    isReduced: answer.isReduced,
  }
}

/** A tone that is refused carries its cause, so that the other bands are not lost. */
export const solveToneJob = (
  { scenes, angles }: ToneSetup,
  job: ToneJob,
  intervals: Interval[],
  cache: FactorisationCache,
): Promise<ToneOutcome> =>
  solveTone(scenes[job.scene], job.frequency, angles, intervals, cache).then(
    (tone): ToneOutcome => ({ job, tone }),
    (error: unknown) => ({ job, failure: rethrowUnless(InputError, error).message }),
  )

export function toneTask(cache: FactorisationCache): Task<Batch<ToneSetup, ToneJob>, ToneOutcome[]> {
  return batchTask('bands', (setup: ToneSetup, job: ToneJob) => solveToneJob(setup, job, [], cache))
}
