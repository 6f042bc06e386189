import type { Band, BandResult } from '@shared/analyses/bands/bands'
import { frequencyIn, thirdOf } from '@shared/analyses/bands/frequencies'
import { assessBand, type Goal } from './assess'
import type { Tone, ToneJob, ToneOutcome } from './tone'
import { fejerRule, midpointRule, type ToneRule } from './tone-rule'

/** The fewest of Fejér's tones that have harmonics to spare for an estimate. An octave starts with the next rule. */
const FIRST_TONES = { 'third-octave': 7, octave: 15 }
/** Enough for about 40 ripples in a band. Beyond that the study says that the band has not settled. */
const MOST_TONES = 255

export interface BandPlan extends Goal {
  width: keyof typeof FIRST_TONES
  /** Unless given, tones are added until the band settles. */
  tones?: number
  /** 2 with a reference box, else 1. */
  scenes: number
  receivers: number
}

/** The tones of one band: those that are solved, and those that it wants next. */
export class BandTones {
  /** From the last rule whose tones were all solved. */
  result?: BandResult
  private rule: ToneRule
  /** For each scene, in the rule's order. Empty once the band is finished. */
  private solved: (Tone | undefined)[][]

  constructor(
    private readonly band: Band,
    private readonly index: number,
    private readonly plan: BandPlan,
  ) {
    this.rule = plan.tones ? midpointRule(plan.tones) : fejerRule(FIRST_TONES[plan.width])
    this.solved = Array.from({ length: plan.scenes }, () => this.rule.places.map(() => undefined))
  }

  /** The tones that are wanted, in groups that share grids. */
  wanted(): ToneJob[][] {
    return this.solved.flatMap((tones, scene) => {
      const jobs = this.rule.places
        .map((place, tone) => ({ band: this.index, tone, scene, frequency: frequencyIn(this.band, place) }))
        .filter(({ tone }) => !tones[tone])
      const thirds = new Set(jobs.map(({ frequency }) => thirdOf(frequency)))
      return [...thirds].map((third) => jobs.filter(({ frequency }) => thirdOf(frequency) === third))
    })
  }

  /** Returns whether `result` has changed. */
  add(outcome: ToneOutcome): boolean {
    const { scene, tone, frequency } = outcome.job
    if (this.solved.length === 0) return false
    if ('failure' in outcome) {
      const probes = Array.from({ length: this.plan.receivers }, () => ({ insertionLoss: null, errorEstimate: null }))
      const failure = `at ${Number(frequency.toPrecision(5))} Hz, ${outcome.failure}`
      this.result = { ...this.band, probes, tones: 0, settled: false, failure }
      this.solved = []
      return true
    }
    this.solved[scene][tone] = outcome.tone
    const complete = this.solved.map((tones) => tones.filter((known) => known !== undefined))
    const count = this.rule.places.length
    if (complete.some((tones) => tones.length < count)) return false

    const { result, wantsMore } = assessBand(this.band, this.rule, complete, this.plan)
    this.result = result
    this.solved = []
    if (wantsMore && !this.plan.tones && count < MOST_TONES) {
      this.rule = fejerRule(2 * count + 1)
      this.solved = complete.map((tones) => [...tones.flatMap((known) => [undefined, known]), undefined])
    }
    return true
  }
}
