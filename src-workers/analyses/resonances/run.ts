import { resonanceIssues, searchedWavenumbers } from '@shared/analyses/resonances/check'
import {
  DEFAULT_LEAST_Q,
  type Resonance,
  type ResonanceSearch,
  type ResonancesProgress,
  type ResonancesResult,
} from '@shared/analyses/resonances/resonances'
import type { Scene } from '@shared/document/schema'
import { InputError } from '@shared/input-error'
import { formatNumber } from '@shared/units/format'
import { BoxSizes } from '@workers/methods/regions/plan/sizes'
import { physicsOf } from '@workers/methods/regions/system'
import { poseProblem } from '@workers/problem/pose'
import { runMany } from '@workers/runtime/run-many'
import { checkBoxCost } from '@workers/solve/box-passes'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { sceneAtWavenumber, spansOf } from '@workers/solve/reduced/spans'
import { DEEPEST, SEARCH, type SearchOutcome } from './search'
import { undriven } from './undriven'

/** Noise drives more modes than a source does, so the spans are narrower than a sweep's: see `spansOf`. */
const WIDEST_PHASE = 5
/** Two poles closer than this many times their estimates are one resonance, such as a circle's cos mθ and sin mθ. */
const SAME = 3

/** Rising. Of each that was found twice, the better is kept. */
function distinct(found: Resonance[]): Resonance[] {
  const kept: Resonance[] = []
  for (const one of found.toSorted((a, b) => a.errorEstimate - b.errorEstimate)) {
    const isSame = (other: Resonance): boolean =>
      other.azimuth === one.azimuth &&
      Math.hypot(one.wavenumber / other.wavenumber - 1, (1 / one.q - 1 / other.q) / 2) <=
        SAME * (one.errorEstimate + other.errorEstimate)
    if (!kept.some(isSame)) kept.push(one)
  }
  return kept.sort((a, b) => a.wavenumber - b.wavenumber)
}

function scopeWarnings({ geometry, surroundings, source }: Scene): string[] {
  const isOblique =
    surroundings?.type === 'periodic' && source.type === 'plane' && Math.abs(source.direction % 180) !== 90
  return [
    ...(geometry === 'axisymmetric' && surroundings?.type === 'duct'
      ? ['In a round pipe only the modes that are alike all round the axis are found.']
      : []),
    ...(isOblique
      ? [
          'The list is for a wave that falls square on the row. The band diagram shows how the resonances move with its direction.',
        ]
      : []),
  ]
}

/** Finds the scene's poles, span by span, and for a band diagram phase by phase. */
export async function runResonances(
  scene: Scene,
  search: ResonanceSearch,
  cache: FactorisationCache,
  onProgress?: (progress: ResonancesProgress) => unknown,
): Promise<ResonancesResult> {
  const started = performance.now()
  const issues = resonanceIssues(scene, search)
  const wavenumbers = searchedWavenumbers(scene, search)
  if (issues.length > 0 || !wavenumbers) throw new InputError(issues)
  const [from, to] = wavenumbers
  const setup = { scene: undriven(scene), leastQ: search.leastQ ?? DEFAULT_LEAST_Q }
  // A range that is past a limit is refused now, and not after the rest of it has been searched.
  const [, top] = wavenumbers.map((k) => poseProblem(sceneAtWavenumber(setup.scene, k)))
  const sizes = new BoxSizes(physicsOf(top), top)
  checkBoxCost(sizes.cost())
  const { tolerance } = top
  const leastQ = Math.max(setup.leastQ, Math.ceil(sizes.wavenumber / (2 * DEEPEST)))

  const phases = search.phases
    ? Array.from({ length: search.phases }, (_, i) => (180 * i) / ((search.phases ?? 2) - 1))
    : [0]
  const intervals = spansOf(top, { from, to }, WIDEST_PHASE).reverse()
  const groups = phases.flatMap((phase) => intervals.map((interval) => [{ interval, phase }]))
  const outcomes: SearchOutcome[] = []
  const place = (k: number): string => `k = ${formatNumber(k, 6)} /m`

  function resultSoFar(): ResonancesResult {
    const modes = phases.map((phase) => ({
      phase,
      resonances: distinct(outcomes.flatMap((outcome) => (outcome.phase === phase ? outcome.resonances : []))).filter(
        ({ wavenumber }) => wavenumber >= from && wavenumber <= to,
      ),
    }))
    const rough = modes.flatMap(({ resonances }) => resonances).filter(({ errorEstimate }) => errorEstimate > tolerance)
    const shortfalls = [
      ...outcomes.flatMap(({ interval, failure }) =>
        failure ? `From ${place(interval.from)} to ${place(interval.to)} nothing was searched: ${failure}.` : [],
      ),
      ...outcomes.flatMap(({ doubtful }) =>
        doubtful.map((k) => `There may be a resonance near ${place(k)}, but no two grids agreed on it.`),
      ),
      ...(rough.length > 0
        ? [`${rough.length} of the resonances missed the tolerance, the first at ${place(rough[0].wavenumber)}.`]
        : []),
    ]
    return {
      resonances: modes[0].resonances,
      wavenumbers: [from, to],
      leastQ,
      ...(search.phases && { bandDiagram: modes }),
      tolerance,
      converged: shortfalls.length === 0 && outcomes.length === groups.length,
      seconds: (performance.now() - started) / 1000,
      warnings: [...new Set([...top.warnings, ...scopeWarnings(scene), ...shortfalls])],
    }
  }

  await runMany(cache.pool, { task: SEARCH, setup, groups, areGroupsLong: true }, (found) => {
    outcomes.push(...found)
    return onProgress?.({ done: outcomes.length, total: groups.length, partial: resultSoFar() })
  })
  return resultSoFar()
}
