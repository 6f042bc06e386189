import { STAGES, type Stage } from '@shared/results/result'
import type { Progress } from '@shared/solver-api'

/** Where in a pass each stage begins, as a fraction of its usual time. */
const STARTS = [0, 0.1, 0.2, 0.7, 0.95, 1]
/** In milliseconds. */
const REPORT_INTERVAL = 40
/** The time left is told once a stage has run for this many milliseconds, and has done this share of its work. */
const LEAST_RECORD = 1000
const LEAST_SHARE = 0.03

/** Times the stages of a solve and reports its progress. */
export class ProgressTracker {
  readonly timings: Record<Stage, number> = { grid: 0, assembly: 0, factorisation: 0, coupling: 0, fields: 0 }
  expectedSeconds?: number
  private readonly started = performance.now()
  private since = this.started
  private reported = -Infinity
  private stage: Stage = 'grid'
  private activity: Progress['activity']
  private pass = 1
  private errorEstimate?: number

  constructor(private readonly onProgress?: (progress: Progress) => void) {}

  get seconds(): number {
    return (performance.now() - this.started) / 1000
  }

  /** Ends the stage in hand, and returns its seconds. */
  enter(stage: Stage, activity?: Progress['activity']): number {
    const now = performance.now()
    const seconds = (now - this.since) / 1000
    this.timings[this.stage] += seconds
    ;[this.stage, this.activity, this.since] = [stage, activity, now]
    this.advance(0)
    return seconds
  }

  /** Reports how much of the stage in hand is done. */
  advance(fraction: number): void {
    const now = performance.now()
    if (!this.onProgress || now - this.reported < REPORT_INTERVAL) return
    this.reported = now
    const share = Math.min(1, Math.max(0, fraction || 0))
    const [from, to] = STARTS.slice(STAGES.indexOf(this.stage))
    const { stage, activity, pass, errorEstimate, expectedSeconds = 0 } = this
    const hasPace = now - this.since >= LEAST_RECORD && share >= LEAST_SHARE && share < 1
    const secondsLeft = hasPace ? ((now - this.since) * (1 - share)) / share / 1000 : undefined
    this.onProgress({
      stage,
      ...(activity && { activity }),
      pass,
      errorEstimate,
      // An expectation that the pace has overtaken says nothing.
      expectedSeconds: expectedSeconds > this.seconds + (secondsLeft ?? 0) ? expectedSeconds : undefined,
      secondsLeft,
      fraction: from + (to - from) * share,
    })
  }

  nextPass(errorEstimate?: number): void {
    this.pass++
    this.errorEstimate = errorEstimate
  }

  /** Patches are assembled as the factorisation reaches them, so their time is split off afterwards. */
  creditAssembly(seconds: number): void {
    this.timings.factorisation -= seconds
    this.timings.assembly += seconds
  }
}
