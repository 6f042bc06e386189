import { sceneAt, spectralValueAt } from '@shared/analyses/sweep/parameters'
import type { Sweep, SweepPoint } from '@shared/analyses/sweep/sweep'
import type { SceneDocument } from '@shared/document/document'
import { wavenumberOf, withWavenumber } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { extentOf } from '@workers/fields/far-field'
import { PoleFinder } from '@workers/methods/reduced/poles'
import { poseProblem } from '@workers/problem/pose'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { batchTask, runMany, type Batch } from '@workers/runtime/run-many'
import type { Task } from '@workers/runtime/worker-pool'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { spanHolding, spanSolverFor } from '@workers/solve/reduced/kept-solvers'
import { fitsModels, sceneAtWavenumber, spansOf, type Interval } from '@workers/solve/reduced/spans'
import { solvePoint } from './point'
import { roughMiddles } from './roughness'

/** The first round, the one that adds the poles, those that halve steps, and the last. */
const ROUNDS = 25
const FEWEST_STEPS = 12
/** The first steps turn the longest difference between two paths by this many radians. */
const FIRST_PHASE = 1.5
/** In each span. */
const MOST_FIRST_STEPS = 400
const MOST_DIGITS = 13
const MOST_POINTS = 3000
/** A span with models stops sharpening once it has needed this many direct solves. */
const MOST_DIRECT = 40
/** Round a pole, in half-widths. */
const ROUND_POLE = [0, -1, 1, -3, 3]
const NEAR_ENOUGH = 0.05
/** A pole whose mode the grid would change by more belongs to the basis alone. A narrower one than this cannot be hit. */
const MOST_RESIDUAL = 1e-2
const LEAST_WIDTH = 1e-10

interface AdaptiveSetup {
  scene: Scene
  sweep: Sweep
}

/** One round in one span. A span's rounds run in order, on one thread. */
interface Round {
  interval: Interval
  /** Of the first round. */
  steps: number
  hasModels: boolean
  round: number
  /** In the first round: the span's points from a run that was stopped. */
  known: SweepPoint[]
}

const byWavenumber = (a: SweepPoint, b: SweepPoint): number => a.wavenumber - b.wavenumber

/** On each thread: the points of each span so far, rising, by its lower end. */
const sampled = new WeakMap<FactorisationCache, Map<number, SweepPoint[]>>()

/** A sweep's own ends are kept as they were typed. Other values are rounded for its tables, by far less than the `room` around them. */
function valueAt({ scene, sweep }: AdaptiveSetup, wavenumber: number, room: number): number {
  const [{ parameter, values }] = sweep.axes
  const value = spectralValueAt(parameter, withWavenumber(scene.wave, wavenumber))
  const digits = Math.min(MOST_DIGITS, 3 + Math.max(0, Math.ceil(Math.log10(wavenumber / room))))
  return values.find((end) => Math.abs(end / value - 1) < 1e-11) ?? Number(value.toPrecision(digits))
}

/** A peak narrower than the first steps shows as a pole of the models, however little of it those steps saw. */
async function roundPoles(
  { scene }: AdaptiveSetup,
  { interval, steps }: Round,
  points: SweepPoint[],
  cache: FactorisationCache,
): Promise<number[]> {
  const step = (interval.to - interval.from) / steps
  const solver = spanSolverFor(scene, interval, cache)
  // A resumed sweep may have had no point to solve yet.
  if (solver.modelsAt(1).length === 0) await solver.solve(sceneAtWavenumber(scene, (interval.from + interval.to) / 2))
  const isSampled = (k: number, halfWidth: number): boolean =>
    points.some(({ wavenumber }) => Math.abs(wavenumber - k) < NEAR_ENOUGH * halfWidth)
  return solver
    .modelsAt(1)
    .flatMap(({ projection }) => new PoleFinder(projection).within(() => step))
    .filter(({ wavenumber: { re, im }, residual }) => residual < MOST_RESIDUAL && -im > LEAST_WIDTH * re)
    .flatMap(({ wavenumber: { re, im } }) =>
      ROUND_POLE.map((widths) => re - widths * im).filter((k) => !isSampled(k, -im)),
    )
    .filter((k) => k > interval.from && k < interval.to)
}

async function sampleRound(setup: AdaptiveSetup, job: Round, cache: FactorisationCache): Promise<SweepPoint[]> {
  const { interval, steps, hasModels, round } = job
  const spans = sampled.get(cache) ?? new Map<number, SweepPoint[]>()
  sampled.set(cache, spans)
  const points = (round > 0 && spans.get(interval.from)) || job.known
  spans.set(interval.from, points)
  // The last round solves nothing, and only frees the points.
  if (round === ROUNDS - 1) spans.delete(interval.from)
  if (
    !spans.has(interval.from) ||
    points.length > MOST_POINTS ||
    (hasModels && points.filter((point) => !('reduced' in point)).length > MOST_DIRECT)
  )
    return []
  const wavenumbers =
    round === 0
      ? Array.from({ length: steps + 1 }, (_, i) => interval.from + ((interval.to - interval.from) * i) / steps)
      : round === 1 && hasModels
        ? await roundPoles(setup, job, points, cache)
        : roughMiddles(points)

  const known = new Set(points.map(({ values }) => values[0]))
  // The first round's values do not depend on what is known, so that a resumed sweep meets them again.
  const others = [...wavenumbers, ...(round > 0 ? points : []).map(({ wavenumber }) => wavenumber)]
  // A span's ends have no room, since they must stay in it.
  const roomAt = (k: number): number =>
    others.reduce(
      (least, other) => (other === k ? least : Math.min(least, Math.abs(other - k))),
      Math.min(Math.abs(k - interval.from), Math.abs(interval.to - k)),
    )
  const values = [...new Set(wavenumbers.map((k) => valueAt(setup, k, roomAt(k))))].filter((value) => !known.has(value))
  const own = { scene: setup.scene, sweep: { ...setup.sweep, axes: [{ ...setup.sweep.axes[0], values }] } }
  const fresh: SweepPoint[] = []
  for (const index of values.keys()) fresh.push(await solvePoint(own, { index, ...(hasModels && { interval }) }, cache))
  spans.set(interval.from, [...points, ...fresh].sort(byWavenumber))
  return fresh
}

export const adaptiveTask = (cache: FactorisationCache): Task<Batch<AdaptiveSetup, Round>, SweepPoint[][]> =>
  batchTask('adaptive-sweep', (setup: AdaptiveSetup, job: Round) => sampleRound(setup, job, cache))

/** Two paths from the source to a listener differ by up to twice the bodies' extent, with their images in a ground. */
function pathDifference({ bodies, surroundings }: PreparedProblem): number {
  const height = surroundings.ground ? Math.max(0, ...bodies.map(({ bounds }) => bounds.top)) : 0
  return 2 * (extentOf(bodies) + height)
}

/** Samples a spectrum where it needs it. The points have no index yet: see `inOrderOf`. */
export async function runAdaptiveSweep(
  document: SceneDocument,
  sweep: Sweep,
  cache: FactorisationCache,
  onPoints: (points: SweepPoint[]) => unknown,
  known: SweepPoint[],
): Promise<void> {
  const ends = [0, sweep.axes[0].values.length - 1].map((index) => sceneAt(document, sweep, index))
  const [scene] = ends
  const [problem] = ends.map(poseProblem)
  const [from, to] = ends.map(({ wave }) => wavenumberOf(wave)).sort((a, b) => a - b)
  const groups = spansOf(problem, { from, to }).map((interval) => {
    const wanted = Math.ceil(((interval.to - interval.from) * pathDifference(problem)) / FIRST_PHASE)
    const steps = Math.min(MOST_FIRST_STEPS, Math.max(FEWEST_STEPS, wanted))
    const hasModels = fitsModels(scene, interval)
    const own = known.filter(({ wavenumber }) => spanHolding([interval], wavenumber)).sort(byWavenumber)
    return Array.from({ length: ROUNDS }, (_, round) => ({
      interval,
      steps,
      hasModels,
      round,
      known: round === 0 ? own : [],
    }))
  })
  const jobs = { task: adaptiveTask(cache), setup: { scene, sweep }, groups, areGroupsLong: true, streams: true }
  // Neighbouring spans both solve the end between them, and a span whose helper failed is solved again.
  const reported = new Set(known.map(({ values }) => values[0]))
  const isNew = ({ values: [value] }: SweepPoint): boolean => !reported.has(value) && Boolean(reported.add(value))
  await runMany(cache.pool, jobs, (rounds) => {
    const fresh = rounds.flat().filter(isNew)
    return fresh.length > 0 && onPoints(fresh)
  })
}
