import type { Pulse, PulseEvent, PulseResult } from '@shared/analyses/pulse/pulse'
import type { Scene } from '@shared/document/schema'
import { InputError } from '@shared/input-error'
import { takes } from '@shared/model/capabilities'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { FrameAccumulator } from './frame-accumulator'
import { SlowMarch } from './marcher'
import { march } from './marching'
import { posePulse, type PulseContext, type PulseProblem, type Recording } from './problem'
import { pulseReport } from './report'
import { synthesise } from './synthesis'

const REPORT_INTERVAL = 40

export async function runPulse(
  scene: Scene,
  pulse: Pulse,
  cache: FactorisationCache,
  onEvent?: (event: PulseEvent) => unknown,
): Promise<PulseResult> {
  const started = performance.now()
  const problem = posePulse(scene, pulse)
  let reported = -Infinity
  async function progress(fraction: number, activity: string): Promise<void> {
    if (performance.now() - reported < REPORT_INTERVAL) return
    reported = performance.now()
    await onEvent?.({ type: 'progress', fraction, activity })
  }
  const accumulator = problem.film && new FrameAccumulator(problem, problem.film)
  const { method, ...recording } = await record(scene, pulse, problem, { cache, progress }, accumulator)
  const report = pulseReport(problem, recording)
  if (onEvent) await accumulator?.play(onEvent)
  return { method, waveform: pulse.waveform, ...report, seconds: (performance.now() - started) / 1000 }
}

/** `auto` marches, unless the scene names a method without grids, or marching is refused or would be far the slower. */
async function record(
  scene: Scene,
  { method = 'auto' }: Pulse,
  problem: PulseProblem,
  context: PulseContext,
  accumulator?: FrameAccumulator,
): Promise<Recording & Pick<PulseResult, 'method'>> {
  const ofScene = scene.solver?.method
  const warnings: string[] = []
  const suitsMarching =
    takes('marched-pulse', problem.harmonic) && ofScene !== 'multipole' && ofScene !== 'boundary-integral'
  if (method === 'marching' || (method === 'auto' && suitsMarching)) {
    try {
      return {
        ...(await march(problem, context, method === 'auto' && ofScene !== 'time-domain', accumulator)),
        method: 'marching',
      }
    } catch (error) {
      if (method === 'marching' || !(error instanceof InputError)) throw error
      if (!(error instanceof SlowMarch)) warnings.push(`The pulse was synthesised instead: ${error.issues[0].message}.`)
    }
  }
  const recording = await synthesise(problem, context, accumulator)
  return { ...recording, warnings: [...warnings, ...recording.warnings], method: 'synthesis' }
}
