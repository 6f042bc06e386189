import type { Resonance } from '@shared/analyses/resonances/resonances'
import { frequencyOf, withWavenumber } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { InputError } from '@shared/input-error'
import { minus, modulus, type Complex } from '@workers/math/complex'
import { freeModes } from '@workers/methods/reduced/free-modes'
import type { Pole } from '@workers/methods/reduced/poles'
import { SpanTooWide } from '@workers/methods/reduced/span'
import { RegionOperator } from '@workers/methods/regions/operator/operator'
import { batchTask } from '@workers/runtime/run-many'
import { asBoxRefusal } from '@workers/solve/box-passes'
import type { SpanGrids } from '@workers/solve/reduced/span-grids'
import type { Interval } from '@workers/solve/reduced/spans'
import { gridsAtPhase } from './undriven'

export interface SearchSetup {
  /** See `undriven`. */
  scene: Scene
  leastQ: number
}

export interface SearchJob {
  interval: Interval
  phase: number
}

export interface SearchOutcome extends SearchJob {
  resonances: Resonance[]
  /** The wavenumbers of sharp poles that no two grids agreed on. */
  doubtful: number[]
  failure?: string
}

/**
 * Below the real axis a wave grows on its way out, by exp(2bL) over a box 2L long and back, and the matched layer's own
 * poles begin where that outweighs what it absorbs. bL is kept under this.
 */
export const DEEPEST = 2
/** A span is searched this much beyond its ends and its depth, so that a pole on an edge is seen on both grids. */
const MARGIN = 0.02
const DEPTH_MARGIN = 1.2
const STEPS = [1, 2, 3]
/** The layer's poles move by far more than this share of k between grids, and true ones by about the tolerance. */
const MOST_CHANGE = 3e-3
/** A pole of a higher Q than this is no artefact of the layer, so it is refined for until it is matched. */
const SURE_Q = 25
/** Round-off in a pole, relative to k. */
const ROUND_OFF = 1e-12

const qOf = ({ re, im }: Complex): number => re / (2 * Math.abs(im))

/** What a pole on one grid says of the true one, given the poles of the grid before. Null if none of them is near. */
function compared(k: Complex, earlier: Pole[], mostChange: number): Omit<Resonance, 'frequency'> | null {
  const change = earlier
    .map(({ wavenumber }) => minus(k, wavenumber))
    .sort((a, b) => modulus(a) - modulus(b))
    .at(0)
  if (!change || modulus(change) > mostChange * modulus(k)) return null
  const widthError = Math.abs(change.im) + ROUND_OFF * k.re
  const isWidthKnown = -k.im > 2 * widthError
  return {
    wavenumber: k.re,
    q: k.re / (2 * (isWidthKnown ? -k.im : Math.abs(k.im) + widthError)),
    errorEstimate: modulus(change) / modulus(k) + ROUND_OFF,
    qErrorEstimate: isWidthKnown ? widthError / -k.im : null,
  }
}

/** Raises the degree until the poles of one azimuthal order agree between two grids. */
function searchOrder(
  grids: SpanGrids,
  order: number,
  { interval }: SearchJob,
  leastQ: number,
): Pick<SearchOutcome, 'resonances' | 'doubtful'> {
  const { tolerance } = grids.top
  const depthAt = (k: number): number => Math.min(k / (2 * leastQ), DEEPEST / grids.sizes.tight.frame.length)
  const polesAt = (step: number): Pole[] | null => {
    const system = grids.at(step)?.systems[0]
    if (!system) return null
    const operator = new RegionOperator(system.azimuth === undefined ? system : { ...system, azimuth: order })
    return freeModes(operator, grids.span, (k) => DEPTH_MARGIN * depthAt(k) + MOST_CHANGE * tolerance * k)
  }
  const isWanted = ({ re, im }: Complex): boolean =>
    re >= interval.from * (1 - MARGIN / 2) && re <= interval.to * (1 + MARGIN / 2) && Math.abs(im) <= depthAt(re)
  let found: Pick<SearchOutcome, 'resonances' | 'doubtful'> = { resonances: [], doubtful: [] }
  let earlier = polesAt(0) ?? []
  for (const step of STEPS) {
    const poles = polesAt(step)
    if (!poles) break
    const wanted = poles.map(({ wavenumber }) => wavenumber).filter(isWanted)
    const matches = wanted.map((k) => compared(k, earlier, Math.max(MOST_CHANGE, 3 * tolerance)))
    found = {
      resonances: matches.filter((match) => match !== null),
      doubtful: wanted.filter((k, i) => !matches[i] && qOf(k) > SURE_Q).map(({ re }) => re),
    }
    // A pole of low Q that the first grid lacks gets a second chance, before it is taken for one of the layer's.
    const isMatched = step === STEPS[0] ? matches.every(Boolean) : found.doubtful.length === 0
    if (isMatched && found.resonances.every(({ errorEstimate }) => errorEstimate <= tolerance)) break
    earlier = poles
  }
  return found
}

function search({ scene, leastQ }: SearchSetup, job: SearchJob): SearchOutcome {
  const { interval, phase } = job
  const grids = gridsAtPhase(scene, { from: interval.from * (1 - MARGIN), to: interval.to * (1 + MARGIN) }, phase)
  try {
    const orders = grids.sizes
      .azimuths(0.1)
      .map((azimuth) => ({ azimuth, ...searchOrder(grids, azimuth ?? 0, job, leastQ) }))
    const resonances = orders.flatMap(({ azimuth, resonances }) =>
      resonances.map((resonance): Resonance => {
        const frequency = frequencyOf(withWavenumber(scene.wave, resonance.wavenumber))
        return {
          ...(frequency !== undefined && { frequency }),
          ...resonance,
          ...(azimuth !== undefined && { azimuth }),
        }
      }),
    )
    return { ...job, resonances, doubtful: orders.flatMap(({ doubtful }) => doubtful) }
  } catch (error) {
    const refusal = asBoxRefusal(grids.sizes, error)
    const failure =
      refusal instanceof InputError ? refusal.issues[0].message : 'the resonances are too crowded to tell apart'
    if (refusal instanceof InputError || error instanceof SpanTooWide)
      return { ...job, resonances: [], doubtful: [], failure }
    throw error
  }
}

export const SEARCH = batchTask('resonances', async (setup: SearchSetup, job: SearchJob) => search(setup, job))
