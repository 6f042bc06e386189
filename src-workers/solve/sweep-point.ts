import { angleOf, degrees, fromPair, scale } from '@shared/geometry/vec'
import { checkScene } from '@shared/scene/parse'
import { sourcePoints, wavenumberOf } from '@shared/scene/quantities'
import type { Scene } from '@shared/scene/schema'
import { isSpectral, sceneAt } from '@shared/sweep/parameters'
import { valuesAt, type Sweep, type SweepPoint } from '@shared/sweep/sweep'
import { solveAsAsked } from './methods'
import { poseProblem, type Reuse } from './problem'
import { monostaticOf, report } from './report'
import { Tracker } from './tracker'
import type { Workshop } from './workshop'

/** Frequencies share a grid within this fraction of an octave. */
const BAND = 1 / 3

/** Never throws: a point that cannot be solved carries its cause. */
export async function solvePoint(scene: Scene, sweep: Sweep, index: number, workshop: Workshop): Promise<SweepPoint> {
  const values = valuesAt(sweep, index)
  let varied = scene
  try {
    varied = sceneAt(scene, sweep, index)
    // A direction can be any number, and checking a large scene again would cost more than solving it.
    if (sweep.axes[0].parameter !== 'direction') checkScene(varied)
    const problem = { ...poseProblem(varied), reuse: reuseOf(sweep, wavenumberOf(varied.wave)) }
    const tracker = new Tracker()
    const answer = await solveAsAsked(problem, { tracker, workshop })
    const { crossSection, errorEstimate, converged, method, warnings, probes, farField } = report(
      problem,
      answer,
      { angles: sweep.angles ?? 1 },
      tracker,
    )
    const wave = waveOf(varied)
    return {
      index,
      values,
      ...wave,
      ...monostaticOf(answer.field, wave.direction),
      crossSection,
      errorEstimate,
      converged,
      method,
      warnings,
      ...(probes.length > 0 && { probes: probes.map(({ total }) => total) }),
      ...(sweep.angles && { farField }),
    }
  } catch (error) {
    const failure = error instanceof Error ? error.message : String(error)
    return { index, values, ...waveOf(varied), backscatter: null, crossSection: null, errorEstimate: null, failure }
  }
}

export async function solvePoints(
  scene: Scene,
  sweep: Sweep,
  indices: number[],
  workshop: Workshop,
): Promise<SweepPoint[]> {
  const points: SweepPoint[] = []
  for (const index of indices) points.push(await solvePoint(scene, sweep, index, workshop))
  return points
}

function waveOf({ wave, source }: Scene): Pick<SweepPoint, 'wavenumber' | 'frequency' | 'direction'> {
  const direction =
    source.type === 'plane' ? source.direction : degrees(angleOf(scale(fromPair(sourcePoints(source)[0]), -1)))
  return { wavenumber: wavenumberOf(wave), ...('frequency' in wave && { frequency: wave.frequency }), direction }
}

/** It depends on the whole sweep alone, so a point's answer is the same whichever thread or part computes it. */
function reuseOf({ axes }: Sweep, wavenumber: number): Reuse {
  const directions = axes.find(({ parameter }) => parameter === 'direction')?.values.length ?? 1
  if (!axes.some(({ parameter }) => isSpectral(parameter))) return { directions }
  return { directions, gridWavenumber: 2 ** (BAND * Math.ceil(Math.log2(wavenumber) / BAND)) }
}
