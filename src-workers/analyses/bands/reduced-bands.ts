import type { Band } from '@shared/analyses/bands/bands'
import { wavenumberOf, withFrequency } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { batchTask, type Batch } from '@workers/runtime/run-many'
import type { Task } from '@workers/runtime/worker-pool'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { canReduce, repaysModels, spansOf, tryPosing, type Interval } from '@workers/solve/reduced/spans'
import { BandTones, type BandPlan } from './band-tones'
import { solveToneJob, type ToneOutcome, type ToneSetup } from './tone'

/** A whole band, whose rounds of tones stay on the thread that holds its reduced models. */
export interface BandJob {
  index: number
  band: Band
  intervals: Interval[]
}

/** Most bands settle at the second of Fejér's rules. */
const USUAL_TONES = 15

/** Neighbouring bands that fit in one span share it, and a wider band has several. The dearest group comes first. */
export function reducedBands(scene: Scene, bands: Band[], { tones = USUAL_TONES }: BandPlan): BandJob[][] {
  const wavenumberAt = (frequency: number): number => wavenumberOf(withFrequency(scene.wave, frequency) ?? scene.wave)
  const lowest = tryPosing(scene, wavenumberAt(bands[0].lower))
  if (!lowest || !canReduce(lowest)) return []
  const spansOver = (first: number, last: number): Interval[] =>
    spansOf(lowest, { from: wavenumberAt(bands[first].lower), to: wavenumberAt(bands[last].upper) })

  const groups: BandJob[][] = []
  for (let last = bands.length - 1; last >= 0;) {
    let first = last
    while (first > 0 && spansOver(first - 1, last).length === 1) first--
    const spans = spansOver(first, last)
    // A band that is wider than a span has many ripples, and needs as many tones in each span as another does in all.
    const points = (last - first + 1) * (tones === USUAL_TONES ? tones : tones / spans.length)
    const intervals = spans.filter((span) => repaysModels(scene, span, points))
    const own = bands.map((band, index) => ({ index, band, intervals })).slice(first, last + 1)
    if (intervals.length > 0) groups.push(own)
    last = first - 1
  }
  return groups
}

/** Gives a band's tones in the order that its rounds asked for them. */
export function bandTask(
  cache: FactorisationCache,
): Task<Batch<ToneSetup & { plan: BandPlan }, BandJob>, ToneOutcome[][]> {
  return batchTask(
    'whole-bands',
    async (setup: ToneSetup & { plan: BandPlan }, { index, band, intervals }: BandJob) => {
      const tones = new BandTones(band, index, setup.plan)
      const outcomes: ToneOutcome[] = []
      for (let jobs = tones.wanted().flat(); jobs.length > 0; jobs = tones.wanted().flat()) {
        for (const job of jobs) {
          const outcome = await solveToneJob(setup, job, intervals, cache)
          outcomes.push(outcome)
          tones.add(outcome)
          if ('failure' in outcome) break
        }
      }
      return outcomes
    },
  )
}
