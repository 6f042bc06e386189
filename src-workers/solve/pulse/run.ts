import type { Pulse, PulseEvent, PulseResult } from '../../../src-shared/pulse/pulse'
import type { Scene } from '../../../src-shared/scene/schema'
import { posePulse, type PulseMeans } from './problem'
import { Reel } from './reel'
import { pulseReport } from './report'
import { synthesise } from './synthesis'

const REPORT_INTERVAL = 40

export async function runPulse(
  scene: Scene,
  pulse: Pulse,
  { pool, workshop }: Omit<PulseMeans, 'progress'>,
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
  const reel = problem.film && new Reel(problem, problem.film)
  const recording = await synthesise(problem, { pool, workshop, progress }, reel)
  const report = pulseReport(problem, recording)
  if (onEvent) await reel?.play(onEvent)
  return { method: 'synthesis', waveform: pulse.waveform, ...report, seconds: (performance.now() - started) / 1000 }
}
