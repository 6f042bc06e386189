import { inputError } from '../../../src-shared/input-error'
import type { ResolutionStudy } from '../../../src-shared/study/study'
import type { GridCounts } from '../../grid/structured/structured-grid'
import { HIGHEST_DEGREE } from '../../scatterer/resolution'
import type { ScatteringProblem } from '../problem'
import { fixesCounts, pinnedBoundary } from '../scheme'
import type { Workshop } from '../workshop'
import { rising, spread, type Design, type TrialSeries } from './design'
import {
  centralBlueprints,
  centralCounts,
  isCentral,
  patchBlueprints,
  plannedSizes,
  schemeText,
  withGrids,
  withSettings,
} from './grids'

const LEVELS = 5
/** Each central grid has twice the nodes of the one before. */
const COUNT_RATIO = Math.SQRT2
const LEAST_COUNTS: GridCounts = { rays: 24, rings: 7 }
/** The coarsest patches are planned for this error. */
const COARSE_TOLERANCE = 0.1
/** A step of fineness shrinks cells by 0.62, so this many double their number. */
const FINENESS_STEP = 0.72

export function resolutionDesign(problem: ScatteringProblem, study: ResolutionStudy, workshop: Workshop): Design {
  const { levels = LEVELS, orders } = study
  const series = (isCentral(problem) ? centralSeries : patchSeries)(problem, levels, orders && rising(orders), workshop)
  const scheme = schemeText(withSettings(problem, { order: undefined }))
  return {
    conditions: `${scheme}, with ${pinnedBoundary(problem.scene) ?? 'an exact boundary'}.`,
    xAxis: { label: 'Unknowns', logarithmic: true },
    series,
  }
}

type Orders = number[] | undefined

function centralSeries(problem: ScatteringProblem, levels: number, orders: Orders, workshop: Workshop): TrialSeries[] {
  const wrong = orders?.find((order) => order !== 2 && order !== 4)
  if (wrong) throw inputError(`the central scheme has the orders 2 and 4, not ${wrong}`, ['study', 'orders'])
  const ladder = countLadder(problem, levels)
  const own = problem.scene.solver?.order
  return (orders ?? (own ? [own] : [2, 4])).map((order) => ({
    name: `Order ${order}`,
    hasOrder: true,
    trials: ladder.map((counts) => ({
      setting: `${counts[0].rays} × ${counts[0].rings}`,
      blueprints: (accuracy) => centralBlueprints(withSettings(problem, { order }), counts, accuracy, workshop),
    })),
  }))
}

/** Counts that the scene fixes are a rung, and the highest one if there is room below. */
function countLadder(problem: ScatteringProblem, levels: number): GridCounts[][] {
  const base = centralCounts(problem, 0)
  const rung = (step: number): GridCounts[] =>
    base.map(({ rays, rings }) => {
      // The rays follow the rounded rings, so that the cells keep their shape.
      const gaps = Math.round((rings - 1) * COUNT_RATIO ** step)
      return { rays: Math.round((rays * gaps) / (rings - 1)), rings: gaps + 1 }
    })
  const isUsable = ({ rays, rings }: GridCounts): boolean => rays >= LEAST_COUNTS.rays && rings >= LEAST_COUNTS.rings
  let below = 0
  while (fixesCounts(problem.scene) && below < levels - 1 && rung(-below - 1).every(isUsable)) below++
  return Array.from({ length: levels }, (_, level) => rung(level - below))
}

function patchSeries(given: ScatteringProblem, levels: number, orders: Orders, workshop: Workshop): TrialSeries[] {
  const problem = withGrids(given, ({ grid }) => ({ radius: grid?.radius }))
  const { degree: planned } = plannedSizes(problem)
  const own = problem.scene.solver?.order
  const shrinking = (order: number): TrialSeries => ({
    name: `Smaller cells at degree ${order}`,
    hasOrder: true,
    trials: Array.from({ length: levels }, (_, level) => ({
      setting: `level ${level + 1}`,
      blueprints(accuracy) {
        // Fineness 0 would allow a ring, and all the levels must be grids of one kind.
        const choice = { fineness: FINENESS_STEP * level + 1e-6, degreeOf: () => order }
        return patchBlueprints(
          withSettings(problem, { order, tolerance: COARSE_TOLERANCE }),
          choice,
          accuracy,
          workshop,
        )
      },
    })),
  })
  const highest = Math.min(HIGHEST_DEGREE, Math.max(planned + 5, levels + 1))
  const raising: TrialSeries = {
    name: 'Higher degree on the same cells',
    trials: spread(2, highest, levels).map((degree) => ({
      setting: `degree ${degree}`,
      blueprints: (accuracy) => patchBlueprints(problem, { fineness: 0, degreeOf: () => degree }, accuracy, workshop),
    })),
  }
  const usual = own ? [own] : rising([Math.max(2, planned - 3), Math.max(3, planned - 2)])
  return [...(orders ?? usual).map(shrinking), raising]
}
