import type { BoundariesStudy } from '@shared/analyses/study/study'
import { distance } from '@shared/geometry/vec'
import { boundaryName, type BoundaryReport } from '@shared/results/result'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { framedOutline } from '@workers/scatterer/frame'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { rising, rounded, type Design } from './design'
import { heldSpecs, plannedSizes, schemeText, withGrids } from './grids'

const RADII = 5
/** The widest gap between body and circle, in the body's radii and in wavelengths; the lesser holds. */
const WIDEST_GAP = { radii: 2, wavelengths: 2 }
const NARROWEST_GAP = 0.025
/** Among more obstacles than this, circles that take in neighbours cost too much. */
const FEW = 3

export function boundariesDesign(problem: PreparedProblem, study: BoundariesStudy, cache: FactorisationCache): Design {
  const { ka } = plannedSizes(withGrids(problem, () => undefined))
  const radii = rising(study.radii ?? usualRadii(problem, ka))
  const at = (ratio: number): PreparedProblem =>
    withGrids(problem, (body) => ({ radius: ratio * framedOutline(body).frame.length }))
  return {
    conditions: `${schemeText(problem)}, with ka ${problem.bodies.length > 1 ? 'up to' : '='} ${rounded(ka)}.`,
    xAxis: { label: "Circle's radius over the body's", logarithmic: false },
    series: (study.boundaries ?? usualBoundaries(ka)).map((boundary) => ({
      name: boundaryName(boundary),
      trials: radii.map((ratio) => ({
        x: ratio,
        setting: `R = ${ratio}a`,
        specs: (accuracy) => heldSpecs(at(ratio), boundary, accuracy, cache),
      })),
    })),
  }
}

/** One of each family. The expansions get about ka terms, which is where they begin to tell. */
function usualBoundaries(ka: number): BoundaryReport[] {
  const terms = Math.min(100, Math.max(4, Math.ceil(ka)))
  return [
    { type: 'bayliss-turkel', order: 1 },
    { type: 'bayliss-turkel', order: 2 },
    { type: 'li-cendes' },
    { type: 'feng', order: 5 },
    { type: 'karp-asymptotic', terms },
    { type: 'karp', terms },
    { type: 'dtn' },
  ]
}

function usualRadii(problem: PreparedProblem, ka: number): number[] {
  const room = Math.min(WIDEST_GAP.radii, (WIDEST_GAP.wavelengths * 2 * Math.PI) / ka, gapToNeighbours(problem))
  const widest = Math.max(6 * NARROWEST_GAP, room)
  const narrowest = Math.max(NARROWEST_GAP, widest / 16)
  return Array.from({ length: RADII }, (_, i) => rounded(1 + narrowest * (widest / narrowest) ** (i / (RADII - 1))))
}

function gapToNeighbours({ bodies }: PreparedProblem): number {
  if (bodies.length <= FEW) return Infinity
  const frames = bodies.map((body) => framedOutline(body).frame)
  let least = Infinity
  for (const own of frames) {
    for (const other of frames) {
      if (other !== own) least = Math.min(least, (distance(own.centre, other.centre) - other.length) / own.length - 1)
    }
  }
  return 0.9 * least
}
