import { inOrderOf } from '@shared/analyses/sweep/adaptive'
import type { SweepRun } from '@shared/analyses/sweep/run'
import type { SweepPoint } from '@shared/analyses/sweep/sweep'
import { Pace } from './pace'

/** Points are handed on no more often than this, and less often once redrawing them takes longer. */
const REPORT_MS = 200
const VALUES_PER_MS = 25
const LONGEST_REPORT_MS = 3000

/** Adds points to a run as they come, and hands the run on at a pace that the page can draw. */
export class PointCollector {
  private readonly points: SweepPoint[]
  private readonly pace: Pace
  private readonly started = performance.now()
  private secondsLeft: number | null = null
  private timer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly begun: SweepRun,
    awaited: number[],
    private readonly onRun: (run: SweepRun, secondsLeft: number | null) => void,
  ) {
    this.points = [...begun.points]
    this.pace = new Pace(begun.sweep, awaited)
  }

  private get seconds(): number {
    return (performance.now() - this.started) / 1000
  }

  get run(): SweepRun {
    return { ...this.begun, ...inOrderOf(this.begun.sweep, this.points), seconds: this.begun.seconds + this.seconds }
  }

  readonly add = (batch: SweepPoint[]): void => {
    for (const point of batch) this.points.push(point)
    const indices = batch.map(({ index }) => index)
    if (!this.begun.sweep.adaptive) this.secondsLeft = this.pace.after(indices, this.seconds)
    const drawing = (this.points.length * Math.sqrt(this.begun.sweep.angles ?? 1)) / VALUES_PER_MS
    this.timer ??= setTimeout(this.report, Math.min(LONGEST_REPORT_MS, REPORT_MS + drawing))
  }

  /** Hands on all that has come, at once. */
  readonly report = (): void => {
    clearTimeout(this.timer)
    this.timer = undefined
    this.onRun(this.run, this.secondsLeft)
  }
}
