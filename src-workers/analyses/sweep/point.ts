import { isSpectral, sceneAt } from '@shared/analyses/sweep/parameters'
import { valuesAt, type SolvedPoint, type Sweep, type SweepPoint } from '@shared/analyses/sweep/sweep'
import { checkScene } from '@shared/document/check'
import type { SceneDocument } from '@shared/document/document'
import { frequencyOf, wavenumberOf } from '@shared/document/quantities'
import { resolve } from '@shared/document/resolve'
import type { Scene } from '@shared/document/schema'
import { excitationOf } from '@shared/model/excitation'
import type { SolveResult } from '@shared/results/result'
import { isInFreeSpace } from '@shared/results/subject'
import { poseProblem } from '@workers/problem/pose'
import type { PreparedProblem, Reuse } from '@workers/problem/prepared-problem'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import { batchTask, type Batch } from '@workers/runtime/run-many'
import type { Task } from '@workers/runtime/worker-pool'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { solveInSpans } from '@workers/solve/reduced/kept-solvers'
import type { Interval } from '@workers/solve/reduced/spans'
import { report } from '@workers/solve/report'

/** Frequencies share a grid within this fraction of an octave. */
const BAND = 1 / 3

export interface PointJob {
  index: number
  /** The span whose reduced models are to be tried first. */
  interval?: Interval
}

export interface SweepSetup {
  scene: SceneDocument
  sweep: Sweep
}

/** The problem at the first point of each run that only turns a plane wave. */
const firstPosed = new WeakMap<SweepSetup, PreparedProblem>()

/** In an endless plane, neither the outlines nor their checks depend on the wave's direction, so they are made once. */
function posePoint(scene: Scene, setup: SweepSetup): PreparedProblem {
  const first = firstPosed.get(setup)
  if (first) {
    const turned = { ...first, excitation: excitationOf(scene.source) }
    return { ...turned, incident: first.domain.incidentWave(turned) }
  }
  const problem = poseProblem(scene)
  const onlyTurns =
    setup.sweep.axes.every(({ parameter }) => parameter === 'direction') && scene.source.type === 'plane'
  if (onlyTurns && isInFreeSpace(scene) && problem.symmetry === 'plane' && problem.attenuation === 0)
    firstPosed.set(setup, problem)
  return problem
}

/** Never throws: a point that cannot be solved carries its cause. */
export async function solvePoint(
  setup: SweepSetup,
  { index, interval }: PointJob,
  cache: FactorisationCache,
): Promise<SweepPoint> {
  const { scene, sweep } = setup
  const values = valuesAt(sweep, index)
  let varied: Scene | undefined
  try {
    const own = (varied = sceneAt(scene, sweep, index))
    // In free space a direction can be any number, and checking a large scene again would cost more than solving it.
    if (sweep.axes[0].parameter !== 'direction' || !isInFreeSpace(varied)) checkScene(varied)
    const pose = (): PreparedProblem => ({ ...posePoint(own, setup), reuse: reuseOf(sweep, wavenumberOf(own.wave)) })
    const tracker = new ProgressTracker()
    const { problem, answer } = await solveInSpans(own, interval ? [interval] : [], pose, { tracker, cache })
    const result = report(problem, answer, { angles: sweep.angles ?? 1 }, tracker)
    return { ...solvedPoint(varied, sweep, index, result), ...(answer.isReduced && { reduced: true }) }
  } catch (error) {
    const failure = error instanceof Error ? error.message : String(error)
    return {
      index,
      values,
      ...waveOf(varied ?? resolve(scene)),
      backscatter: null,
      crossSection: null,
      errorEstimate: null,
      failure,
    }
  }
}

/** What a sweep keeps of the result at one of its points, whose scene is given. */
export function solvedPoint(scene: Scene, sweep: Sweep, index: number, result: SolveResult): SolvedPoint {
  const { monostatic, crossSection, errorEstimate, converged, method, warnings, probes, farField } = result
  const { transfer, radiation, loads } = result
  return {
    index,
    values: valuesAt(sweep, index),
    ...waveOf(scene),
    direction: result.direction ?? excitationOf(scene.source).direction,
    backscatter: monostatic?.backscatter ?? null,
    forward: (isInFreeSpace(scene) && monostatic?.forward) || null,
    crossSection,
    errorEstimate,
    converged,
    method,
    warnings,
    ...(probes.length > 0 && {
      probes: probes.map(({ total }) => total),
      insertionLoss: probes.map(({ insertionLoss }) => insertionLoss),
    }),
    ...(sweep.angles && { farField }),
    ...(transfer && { transfer }),
    ...(radiation && { radiation }),
    ...(loads && { loads }),
  }
}

export function sweepTask(cache: FactorisationCache): Task<Batch<SweepSetup, PointJob>, SweepPoint[]> {
  return batchTask('sweep', (setup, job) => solvePoint(setup, job, cache))
}

/** What is known of a point even if its outlines are invalid. */
function waveOf({ wave, source }: Scene): Pick<SweepPoint, 'wavenumber' | 'frequency' | 'source' | 'direction'> {
  return {
    wavenumber: wavenumberOf(wave),
    ...(!('wavenumber' in wave) && { frequency: frequencyOf(wave) }),
    source: source.type,
    direction: excitationOf(source).direction,
  }
}

/** It depends on the whole sweep alone, so a point's answer is the same whichever thread or part computes it. */
function reuseOf({ axes }: Sweep, wavenumber: number): Reuse {
  const directions = axes.find(({ parameter }) => parameter === 'direction')?.values.length ?? 1
  if (!axes.some(({ parameter }) => isSpectral(parameter))) return { directions }
  return { directions, gridWavenumber: 2 ** (BAND * Math.ceil(Math.log2(wavenumber) / BAND)) }
}
