import type { Pair } from '@shared/document/schema'
import { complexVector, entry, scaled, times, type Complex, type ComplexVector } from '@workers/math/complex'
import { groupBy } from '@shared/group-by'
import { takes } from '@shared/model/capabilities'
import { spanHolding } from '@workers/solve/reduced/kept-solvers'
import { canReduce, FEWEST_POINTS, repaysModels, spansOf, tryPosing } from '@workers/solve/reduced/spans'
import { Cache } from '@workers/runtime/cache'
import { runMany } from '@workers/runtime/run-many'
import type { FrameAccumulator } from './frame-accumulator'
import { samplingTask, sceneOfSample } from './frequency-sample'
import { airLoss, driveAt, echoPhase, type PulseContext, type PulseProblem } from './problem'
import type { FrequencySample, SampleReading, SamplingSetup } from './sample-types'

export interface SolvedSample extends Omit<SampleReading, 'map'> {
  /** The source's spectrum, and each channel's. */
  drive: Complex
  spectrum: ComplexVector
  /** Its weight in the quadrature rule, and so in the frames. */
  weight: number
}

/** Frequencies share a grid and a tolerance within this fraction of an octave, and all do below half the scene's. */
const BAND = 1 / 2
const LOWEST_OCTAVE = -1
const SOLVE_TOLERANCES = [1e-10, 5e-2]
/** Maps are kept in case a finer rule weighs them anew. One that was dropped is solved again. */
const KEPT_BYTES = 80e6

/** Solves the frequencies that a rule asks for, and keeps the frames weighted as that rule says. */
export class SampleStore {
  solves = 0
  private readonly setup: SamplingSetup
  private readonly solved = new Map<number, SolvedSample>()
  private readonly maps = new Cache<Float32Array>(KEPT_BYTES, ({ byteLength }) => byteLength)

  /** `tolerance` is that of the solves at the spectrum's peak. */
  constructor(
    private readonly problem: PulseProblem,
    watchPoints: Pair[],
    readonly tolerance: number,
    private readonly accumulator?: FrameAccumulator,
  ) {
    const { scene, timeline, film } = problem
    this.setup = { scene, echoAngle: timeline.echo.angle, watchPoints, window: film?.window }
    accumulator?.clear()
  }

  at(wavenumber: number): SolvedSample {
    const sample = this.solved.get(wavenumber)
    if (!sample) throw new Error(`The wavenumber ${wavenumber} has not been solved.`)
    return sample
  }

  /** Each rule must have all the wavenumbers of the one before. */
  async weigh(weights: Map<number, number>, context: PulseContext, activity: string): Promise<void> {
    const samples: FrequencySample[] = []
    for (const [wavenumber, weight] of weights) {
      const known = this.solved.get(wavenumber)
      const map = this.maps.get(String(wavenumber))
      if (known && (map || !this.accumulator || known.weight === weight)) this.reweigh(known, weight, map)
      else samples.push(this.sampleAt(wavenumber))
    }
    let done = 0
    // The highest frequency comes first, since a limit would be met there.
    const jobs = {
      task: samplingTask(context.cache),
      setup: this.setup,
      groups: [...groupBy(samples.toReversed(), (sample) => sample.gridWavenumber).values()].flatMap((band) =>
        this.groupsOf(band),
      ),
    }
    await runMany(context.cache.pool, jobs, async (readings) => {
      for (const { map, ...reading } of readings) {
        const { wavenumber } = reading
        this.reweigh(this.solved.get(wavenumber) ?? this.store(wavenumber, reading), weights.get(wavenumber) ?? 0, map)
        this.maps.releaseAll()
        if (map) this.maps.add(String(wavenumber), map)
        this.solves++
        done++
      }
      await context.progress(done / samples.length, `${activity} ${done} of ${samples.length}`)
    })
  }

  /** The samples of a span that repays a reduced model stay on one thread, which builds it. Series need none. */
  private groupsOf(band: FrequencySample[]): FrequencySample[][] {
    const scene = sceneOfSample(this.problem.scene, band[0])
    const to = band[0].gridWavenumber
    const top = band.length >= FEWEST_POINTS && tryPosing(scene, to)
    const isWanted = top && canReduce(top) && !(takes('multipole', top) && (top.settings.method ?? 'auto') === 'auto')
    const spans = (isWanted ? spansOf(top, { from: to / 2 ** BAND, to }) : []).filter((span) =>
      repaysModels(scene, span, band.filter(({ wavenumber }) => spanHolding([span], wavenumber)).length),
    )
    const modelled = band.map((sample) => ({ ...sample, spans }))
    return [...groupBy(modelled, (sample) => spanHolding(spans, sample.wavenumber) ?? sample).values()]
  }

  private reweigh(sample: SolvedSample, weight: number, map?: Float32Array): void {
    if (map && weight !== sample.weight)
      this.accumulator?.add(sample.wavenumber, scaled(sample.drive, (weight - sample.weight) / Math.PI), map)
    sample.weight = weight
  }

  private store(wavenumber: number, reading: Omit<SampleReading, 'map'>): SolvedSample {
    const { problem } = this
    const { angle, origin } = problem.timeline.echo
    const drive = driveAt(problem, wavenumber)
    const ofEcho = scaled(echoPhase(problem.timeline, wavenumber), airLoss(problem, wavenumber, angle, origin))
    const spectrum = complexVector(reading.re.length)
    reading.re.forEach((_, channel) => {
      const factor = channel === 0 ? times(drive, ofEcho) : drive
      ;({ re: spectrum.re[channel], im: spectrum.im[channel] } = times(factor, entry(reading, channel)))
    })
    const sample = { ...reading, drive, spectrum, weight: 0 }
    this.solved.set(wavenumber, sample)
    return sample
  }

  /** Weak frequencies are solved less accurately. */
  private sampleAt(wavenumber: number): FrequencySample {
    const { band, harmonic } = this.problem
    const octaves = Math.max(LOWEST_OCTAVE, BAND * Math.ceil(Math.log2(wavenumber / harmonic.wavenumber) / BAND))
    const gridWavenumber = harmonic.wavenumber * 2 ** octaves
    const level = band.levelWithin(octaves > LOWEST_OCTAVE ? gridWavenumber / 2 ** BAND : 0, gridWavenumber)
    const [least, most] = SOLVE_TOLERANCES
    return { wavenumber, gridWavenumber, tolerance: Math.max(least, Math.min(most, this.tolerance / level)) }
  }
}
