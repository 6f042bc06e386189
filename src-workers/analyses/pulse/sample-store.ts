import type { Tone, ToneReading, ToneTask } from './sample-types'
import type { Pair } from '@shared/document/schema'
import { complexVector, entry, scaled, times, type Complex, type ComplexVector } from '@workers/math/complex'
import { Cache } from '@workers/runtime/cache'
import { echoPhase, type PulseMeans, type PulseProblem } from './problem'
import type { Reel } from './frame-accumulator'
import { sweepTones } from './tone-sweep'

export interface SolvedTone extends Omit<ToneReading, 'map'> {
  wavenumber: number
  /** The source's spectrum, and each channel's. */
  drive: Complex
  spectrum: ComplexVector
  /** In the rule, and so in the reel. */
  weight: number
}

/** Frequencies share a grid and a tolerance within this fraction of an octave, and all do below half the scene's. */
const BAND = 1 / 2
const LOWEST_OCTAVE = -1
const SOLVE_TOLERANCES = [1e-10, 5e-2]
/** Maps are kept in case a finer rule weighs them anew. One that was dropped is solved again. */
const KEPT_BYTES = 80e6

/** Solves the frequencies that a rule asks for, and keeps the reel weighted as that rule says. */
export class ToneBank {
  solves = 0
  private readonly task: ToneTask
  private readonly solved = new Map<number, SolvedTone>()
  private readonly maps = new Cache<Float32Array>(KEPT_BYTES, ({ byteLength }) => byteLength)

  /** `tolerance` is that of the solves at the spectrum's peak. */
  constructor(
    private readonly problem: PulseProblem,
    sentinels: Pair[],
    readonly tolerance: number,
    private readonly reel?: Reel,
  ) {
    const { scene, timeline, film } = problem
    this.task = { scene, echoAngle: timeline.echo.angle, sentinels, window: film?.window }
    reel?.clear()
  }

  at(wavenumber: number): SolvedTone {
    const tone = this.solved.get(wavenumber)
    if (!tone) throw new Error(`The wavenumber ${wavenumber} has not been solved.`)
    return tone
  }

  /** Each rule must have all the wavenumbers of the one before. */
  async weigh(weights: Map<number, number>, means: PulseMeans, activity: string): Promise<void> {
    const tones: (Tone & { weight: number })[] = []
    for (const [wavenumber, weight] of weights) {
      const [known, map] = [this.solved.get(wavenumber), this.maps.get(String(wavenumber))]
      if (known && (map || !this.reel || known.weight === weight)) this.reweigh(known, weight, map)
      else tones.push({ ...this.toneOf(wavenumber), weight })
    }
    let done = 0
    await sweepTones(this.task, tones, means, async ({ wavenumber, weight }, { map, ...reading }) => {
      this.reweigh(this.solved.get(wavenumber) ?? this.store(wavenumber, reading), weight, map)
      this.maps.releaseAll()
      if (map) this.maps.add(String(wavenumber), map)
      this.solves++
      await means.progress(++done / tones.length, `${activity} ${done} of ${tones.length}`)
    })
  }

  private reweigh(tone: SolvedTone, weight: number, map?: Float32Array): void {
    if (map && weight !== tone.weight)
      this.reel?.add(tone.wavenumber, scaled(tone.drive, (weight - tone.weight) / Math.PI), map)
    tone.weight = weight
  }

  private store(wavenumber: number, reading: Omit<ToneReading, 'map'>): SolvedTone {
    const { band, source, timeline } = this.problem
    const drive = times(band.at(wavenumber), source.phase(wavenumber))
    const spectrum = complexVector(reading.re.length)
    reading.re.forEach((_, channel) => {
      const factor = channel === 0 ? times(drive, echoPhase(timeline, wavenumber)) : drive
      ;({ re: spectrum.re[channel], im: spectrum.im[channel] } = times(factor, entry(reading, channel)))
    })
    const tone = { ...reading, wavenumber, drive, spectrum, weight: 0 }
    this.solved.set(wavenumber, tone)
    return tone
  }

  /** A weak frequency may be solved loosely. */
  private toneOf(wavenumber: number): Tone {
    const { band, harmonic } = this.problem
    const octaves = Math.max(LOWEST_OCTAVE, BAND * Math.ceil(Math.log2(wavenumber / harmonic.wavenumber) / BAND))
    const gridWavenumber = harmonic.wavenumber * 2 ** octaves
    const level = band.levelWithin(octaves > LOWEST_OCTAVE ? gridWavenumber / 2 ** BAND : 0, gridWavenumber)
    const [least, most] = SOLVE_TOLERANCES
    return { wavenumber, gridWavenumber, tolerance: Math.max(least, Math.min(most, this.tolerance / level)) }
  }
}
