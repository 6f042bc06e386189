import type { ResolutionStudy } from '@shared/analyses/study/study'
import { inputError } from '@shared/input-error'
import { fixesCounts, inexactBoundary } from '@shared/model/problem'
import { HIGHEST_DEGREE } from '@workers/discretisation/cell-sizes'
import type { GridCounts } from '@workers/grid/structured/structured-grid'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { rising, spread, type Design, type TrialSeries } from './design'
import {
  centralCounts,
  centralSpecs,
  isCentral,
  patchSpecs,
  plannedSizes,
  schemeText,
  withGrids,
  withSettings,
} from './grids'

const LEVELS = 5
/** Each central grid has twice the nodes of the one before. */
const COUNT_RATIO = Math.SQRT2
const LEAST_COUNTS: GridCounts = { rays: 24, rings: 7 }
/** The cells that are to be cut are planned for this error. */
const COARSE_TOLERANCE = 0.03
/** Unless told how many, a study takes fewer levels where the finest grid would have more nodes than this. */
const USUAL_NODES = 120_000

export function resolutionDesign(problem: PreparedProblem, study: ResolutionStudy, cache: FactorisationCache): Design {
  const series = (isCentral(problem) ? centralSeries : patchSeries)(problem, study, cache)
  const scheme = schemeText(withSettings(problem, { order: undefined }))
  return {
    conditions: `${scheme}, with ${inexactBoundary(problem) ?? 'an exact boundary'}.`,
    xAxis: { label: 'Unknowns', logarithmic: true },
    series,
  }
}

const affordable = (levels: number): number => Math.max(2, Math.min(LEVELS, Math.floor(levels)))

function centralSeries(
  problem: PreparedProblem,
  { levels, orders }: ResolutionStudy,
  cache: FactorisationCache,
): TrialSeries[] {
  const wrong = orders?.find((order) => order !== 2 && order !== 4)
  if (wrong) throw inputError(`the central scheme has the orders 2 and 4, not ${wrong}`, ['study', 'orders'])
  const isControlled = problem.settings.grid === 'controlled'
  if (isControlled && orders?.includes(4))
    throw inputError('the controlled grid takes order 2 only', ['study', 'orders'])
  const ladder = countLadder(problem, levels)
  const own = isControlled ? 2 : problem.settings.order
  return rising(orders ?? (own ? [own] : [2, 4])).map((order) => ({
    name: `Order ${order}`,
    hasOrder: true,
    trials: ladder.map((counts) => ({
      setting: `${counts[0].rays} × ${counts[0].rings}`,
      specs: (accuracy) => centralSpecs(withSettings(problem, { order }), counts, accuracy, cache),
    })),
  }))
}

/** The counts of each level. Counts that the scene fixes are one level, and the finest if coarser ones are usable. */
function countLadder(problem: PreparedProblem, wanted?: number): GridCounts[][] {
  const base = centralCounts(problem, 0)
  const nodes = Math.max(...base.map(({ rays, rings }) => rays * rings))
  const levels = wanted ?? (fixesCounts(problem) ? LEVELS : affordable(1 + Math.log2(USUAL_NODES / nodes)))
  const rung = (step: number): GridCounts[] =>
    base.map(({ rays, rings }) => {
      // The rays follow the rounded rings, so that the cells keep their shape.
      const gaps = Math.round((rings - 1) * COUNT_RATIO ** step)
      return { rays: Math.round((rays * gaps) / (rings - 1)), rings: gaps + 1 }
    })
  const isUsable = ({ rays, rings }: GridCounts): boolean => rays >= LEAST_COUNTS.rays && rings >= LEAST_COUNTS.rings
  let below = 0
  while (fixesCounts(problem) && below < levels - 1 && rung(-below - 1).every(isUsable)) below++
  return Array.from({ length: levels }, (_, level) => rung(level - below))
}

function patchSeries(
  given: PreparedProblem,
  { levels, orders }: ResolutionStudy,
  cache: FactorisationCache,
): TrialSeries[] {
  const problem = withGrids(given, ({ grid }) => ({ radius: grid?.radius }))
  function shrinking(order: number): TrialSeries {
    const coarse = withSettings(problem, { order, tolerance: COARSE_TOLERANCE })
    const length = levels ?? affordable(Math.sqrt(USUAL_NODES / plannedSizes(coarse).cells) / order)
    return {
      name: `Smaller cells at degree ${order}`,
      hasOrder: true,
      trials: Array.from({ length }, (_, i) => i + 1).map((cuts) => ({
        setting: cuts === 1 ? 'cells whole' : `cut ${cuts} × ${cuts}`,
        specs: (accuracy) => patchSpecs(coarse, { cuts, degreeOf: () => order }, accuracy, cache),
      })),
    }
  }
  const highest = Math.min(HIGHEST_DEGREE, Math.max(plannedSizes(problem).degree + 5, (levels ?? 0) + 1))
  const raising: TrialSeries = {
    name: 'Higher degree on the same cells',
    trials: spread(2, highest, levels ?? LEVELS).map((degree) => ({
      setting: `degree ${degree}`,
      specs: (accuracy) => patchSpecs(problem, { degreeOf: () => degree }, accuracy, cache),
    })),
  }
  const own = problem.settings.order
  // Low degrees, whose errors stay above round-off long enough to show an order; higher ones on a large body.
  const { degree } = plannedSizes(withSettings(problem, { tolerance: 1e-3 }))
  return [...rising(orders ?? (own ? [own] : [Math.max(2, degree - 2), Math.max(4, degree)])).map(shrinking), raising]
}
