import { needsKSpace, type Pulse, type PulseEvent, type PulseResult } from '@shared/analyses/pulse/pulse'
import type { Scene } from '@shared/document/schema'
import { InputError, rethrowUnless } from '@shared/input-error'
import { takes } from '@shared/model/capabilities'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { quickerKSpace, suitsKSpace } from './choice'
import { FrameAccumulator } from './frame-accumulator'
import { planKSpace } from './k-space/plan'
import { recordInKSpace } from './k-space/record'
import { SlowMarch } from './marcher'
import { march } from './marching'
import { posePulse, withBodies, type PosedPulse, type PulseContext, type PulseProblem, type Recording } from './problem'
import { pulseReport } from './report'
import { synthesise } from './synthesis'

const REPORT_INTERVAL = 40

type Recorded = Recording & Pick<PulseResult, 'method'>

export async function runPulse(
  scene: Scene,
  pulse: Pulse,
  cache: FactorisationCache,
  onEvent?: (event: PulseEvent) => unknown,
): Promise<PulseResult> {
  const started = performance.now()
  const posed = posePulse(scene, pulse)
  let reported = -Infinity
  const send = async (event: PulseEvent): Promise<void> => void (await onEvent?.(event))
  async function progress(fraction: number, activity: string): Promise<void> {
    if (performance.now() - reported < REPORT_INTERVAL) return
    reported = performance.now()
    await send({ type: 'progress', fraction, activity })
  }
  const { method, ...recording } = await record(scene, pulse, posed, { cache, progress, send })
  const report = pulseReport(posed, recording)
  return { method, waveform: pulse.waveform, ...report, seconds: (performance.now() - started) / 1000 }
}

async function record(scene: Scene, pulse: Pulse, posed: PosedPulse, context: PulseContext): Promise<Recorded> {
  if (needsKSpace(pulse)) return { ...(await recordInKSpace(posed, planKSpace(posed), context)), method: 'k-space' }
  const isOpen = (pulse.method ?? 'auto') === 'auto' && suitsKSpace(scene, posed)
  const quicker = isOpen && (await tryKSpace(posed, context))
  if (quicker) return { ...quicker, method: 'k-space' }
  const problem = withBodies(posed)
  const accumulator = problem.film && new FrameAccumulator(problem, problem.film)
  const recorded = await recordOnBodies(scene, pulse, problem, context, accumulator)
  await accumulator?.play(context)
  return recorded
}

/** Null unless it is expected to be quicker than synthesis, and then meets the tolerance. */
async function tryKSpace(posed: PosedPulse, context: PulseContext): Promise<Recording | null> {
  try {
    const plan = quickerKSpace(posed)
    const recording = plan && (await recordInKSpace(posed, plan, context))
    return (recording?.errorEstimate?.error ?? Infinity) <= posed.tolerance ? recording : null
  } catch (error) {
    rethrowUnless(InputError, error)
    return null
  }
}

/** `auto` marches, unless the scene names a method without grids, or marching is refused or would be far the slower. */
async function recordOnBodies(
  scene: Scene,
  { method = 'auto' }: Pulse,
  problem: PulseProblem,
  context: PulseContext,
  accumulator?: FrameAccumulator,
): Promise<Recorded> {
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
