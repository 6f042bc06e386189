import { LIMITS, roundedPast } from '@shared/limits'
import type { ScattererSpec } from '@workers/discretisation/scheme'
import { forObstacle } from '@workers/grid/lattice/lattice'
import { secondsToFactor, type HelmholtzSystem } from '@workers/methods/system'
import { planMarch } from '@workers/methods/time-domain/plan'
import { MethodRefusal } from '@workers/refinement/refine'
import { CircleRecord, fadeOf } from './circle-record'
import { PACES, recordMarch } from './march-record'
import type { MarchedField } from './marched-frames'
import { marchedTraces, planProbes, type MarchedTraces } from './marched-traces'
import type { PulseContext, PulseProblem } from './problem'
import { silenceOf } from './ringing'

/** Thrown where synthesis would be much quicker than marching. */
export class SlowMarch extends MethodRefusal {}

export type MarchedPulse = MarchedTraces & MarchedField

/** Each pass's step is this much shorter than the last, so that its error, of fourth order, is a quarter. */
const SHORTER = Math.SQRT2
/** Marching gives way to synthesis if it would take this many times as long. */
const SLOWER = 4
/** It does so only if its first pass would take more seconds than this. */
const NOTICEABLE = 0.25

/** Marches one pulse on one grid after another. */
export class Marcher {
  steps = 0
  /** The grids are made for the first wavenumber, and the modes on the circle for the second. */
  readonly strong: number
  readonly top: number
  private readonly bottom: number
  private passes = 0
  private lastStep = Infinity

  constructor(
    private readonly problem: PulseProblem,
    private readonly context: PulseContext,
    private readonly mayGiveWay: boolean,
  ) {
    this.strong = problem.band.edges(0.1).high
    ;({ low: this.bottom, high: this.top } = problem.band.edges(problem.tolerance / 20))
  }

  async pass(
    { obstacle, frame, buildGrid }: ScattererSpec<HelmholtzSystem>,
    accuracy: number,
    isFilmed: boolean,
  ): Promise<MarchedPulse> {
    const { problem } = this
    const { scene, harmonic, timeline, film } = problem
    const { system, reader } = forObstacle(obstacle, buildGrid)
    const circle = { frame, radius: system.grid.radius * frame.length, highestMode: system.boundary.symbols.length - 1 }
    const longest = Math.min(this.accurateStep(circle.radius), this.lastStep / SHORTER)
    const plan = planMarch(system, {
      integrator: scene.solver?.integrator ?? 'leapfrog',
      wavenumber: harmonic.wavenumber * frame.length,
      accuracy,
      longestStep: longest / frame.length,
    })
    const step = (this.lastStep = Math.min(longest, plan.stableStep * frame.length))
    const fade = fadeOf(problem, circle.radius, this.strong, this.top)
    const span = fade.to - timeline.contact
    const frameTimes = isFilmed && film ? film.times : new Float64Array(0)
    checkSize(frameTimes.length, plan.equation.areas.length, (span * fade.highest) / (2 * Math.PI))
    const samples = ((span + silenceOf(problem)) * (this.top - this.bottom)) / (2 * Math.PI)
    this.checkTime(
      ((span / step) * plan.secondsPerStep * (PACES[0] + PACES[1])) / PACES[0],
      samples * secondsToFactor(system),
    )

    const probes = planProbes(problem, reader, circle)
    const activity = `Marching, pass ${++this.passes}`
    const task = { plan, frame, step, end: fade.to, evaluators: probes.evaluators, frameTimes }
    const marched = await recordMarch(problem, task, (fraction) => this.context.progress(fraction, activity))
    this.steps += marched.steps
    const record = new CircleRecord(marched, fade, circle)
    return { ...marchedTraces(problem, record, probes), record, reader, snapshots: marched.snapshots }
  }

  /**
   * Over a path of φ radians leapfrog's phase errs by φ(kΔt)²/24, and extrapolation leaves about the square of that.
   * Either integrator also keeps an error of about φ(kΔt)⁴/30.
   */
  private accurateStep(radius: number): number {
    const { tolerance, timeline, scene } = this.problem
    const path = 1 + 2 * radius * this.strong
    const phaseStep = Math.min(Math.sqrt((24 * Math.sqrt(tolerance)) / path), ((30 * tolerance) / path) ** 0.25)
    return Math.min(
      phaseStep / this.strong,
      1 / timeline.signal.highest,
      timeline.period / (scene.solver?.stepsPerPeriod ?? 1),
    )
  }

  private checkTime(seconds: number, bySynthesis: number): void {
    const message = `marching would take about ${roundedPast(seconds, LIMITS.solveSeconds, 2)} s, and the limit is ${LIMITS.solveSeconds} s; use synthesis, loosen the tolerance or listen for fewer periods`
    const issues = [{ path: ['pulse', 'method'], message }]
    if (this.mayGiveWay && this.passes === 0 && seconds > Math.max(NOTICEABLE, SLOWER * bySynthesis))
      throw new SlowMarch(issues)
    if (seconds > LIMITS.solveSeconds) throw new MethodRefusal(issues)
  }
}

function checkSize(frames: number, nodes: number, frequencies: number): void {
  if (frames * nodes > LIMITS.marchedFilmValues) {
    const size = `${frames} frames on a grid of ${nodes} nodes are over the limit of ${LIMITS.marchedFilmValues} values`
    throw new MethodRefusal([{ path: ['pulse', 'frames'], message: `${size}; ask for fewer, or use synthesis` }])
  }
  if (frequencies > 2 * LIMITS.pulseFrequencies) {
    const size = `the marched record would hold ${Math.ceil(frequencies)} frequencies, and the limit is ${2 * LIMITS.pulseFrequencies}`
    throw new MethodRefusal([{ path: ['pulse', 'periods'], message: `${size}; listen for fewer periods` }])
  }
}
