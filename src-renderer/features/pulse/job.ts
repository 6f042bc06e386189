import { pulseIssues } from '@shared/analyses/pulse/check'
import type { Pulse, PulseEvent, PulseResult } from '@shared/analyses/pulse/pulse'
import type { Viewport } from '@renderer/canvas/viewport'
import { issuesOf } from '@renderer/scene/issues'
import { connectToWorker } from '@renderer/solver/connect'
import type { JobKind } from '@renderer/solver/job'
import { planFilming, type Filming } from './filming'
import { PulseFrames } from './frames'

export interface PulseRequest {
  pulse: Pulse
  /** The frames cover this view. */
  viewport: Viewport
  /** The job puts its frames here while it runs, before their error is known. */
  onDraft?(draft: Omit<FilmedPulse, 'traces'> | null): void
}

export interface FilmedPulse {
  traces: PulseResult
  filming: Filming
  /** Null once another pulse has been run. */
  frames: PulseFrames | null
}

/** The draft is withdrawn when the job ends, so the frames of a run that failed do not stay on show. */
export const PULSE_JOB: JobKind<PulseRequest, FilmedPulse> = {
  noun: 'pulse',
  failureNote: 'Your scene is unharmed.',
  issues(scene, { pulse }) {
    const issues = issuesOf(scene)
    return issues.length > 0 ? issues : pulseIssues(scene, pulse)
  },
  async run(job, { connect, whileRunning, onEnd }) {
    const { pulse, viewport, onDraft } = job.request
    const filming = planFilming(job.scene, pulse, viewport)
    let frames: PulseFrames | null = null
    const onEvent = whileRunning((event: PulseEvent) => {
      if (event.type === 'progress') job.progress = { done: event.fraction, total: 1, activity: event.activity }
      else if (event.type === 'film') frames = new PulseFrames(event.film, pulse.medium?.map)
      else frames?.add(event.frame)
      if (event.type === 'frame' && event.frame.index === 0) onDraft?.({ filming, frames })
    })
    // Comlink keeps the listener alive, and the frames must not stay with it.
    onEnd(() => {
      frames = null
      onDraft?.(null)
    })
    job.progress = { done: 0, total: 1, activity: 'starting' }
    const outcome = await connect(connectToWorker).pulse(job.scene, { ...pulse, frames: filming.frames }, onEvent)
    return 'issues' in outcome ? outcome : { result: { traces: outcome.result, filming, frames } }
  },
}
