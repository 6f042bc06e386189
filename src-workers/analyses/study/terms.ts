import { STUDY_LIMITS } from '@shared/analyses/study/check'
import type { TermsStudy } from '@shared/analyses/study/study'
import type { BoundaryChoice } from '@shared/document/schema'
import { usefulLength } from '@workers/boundary/karp-asymptotic'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { rising, rounded, spread, type Design, type Trial } from './design'
import { heldSpecs, plannedSizes, schemeText } from './grids'

const MOST_ROWS = 16

export function termsDesign(problem: PreparedProblem, study: TermsStudy, cache: FactorisationCache): Design {
  const { kR } = plannedSizes(problem)
  // Far enough to see the double expansion settle and, on a small circle, the single one turn back.
  const most = Math.min(STUDY_LIMITS.terms[1], Math.ceil(1.3 * usefulLength(kR)) + 8, Math.ceil(1.3 * kR) + 20)
  const counts = rising(study.terms ?? spread(1, most, MOST_ROWS))
  const trial = (x: number, setting: string, boundary: BoundaryChoice): Trial => ({
    x,
    setting,
    specs: (accuracy) => heldSpecs(problem, boundary, accuracy, cache),
  })
  const expansion = (type: 'karp' | 'karp-asymptotic'): Trial[] =>
    counts.map((terms) => trial(terms, `${terms} term${terms === 1 ? '' : 's'}`, { type, terms }))
  const ends = rising([counts[0], counts[counts.length - 1]])
  return {
    conditions: `${schemeText(problem)}, with kR ${problem.bodies.length > 1 ? 'up to' : '='} ${rounded(kR)}.`,
    xAxis: { label: 'Terms', logarithmic: false },
    series: [
      { name: "Karp's double expansion", trials: expansion('karp') },
      { name: "Karp's single expansion", trials: expansion('karp-asymptotic') },
      // A level line at the error of the grid alone.
      { name: 'Dirichlet-to-Neumann', trials: ends.map((x) => trial(x, 'exact', { type: 'dtn' })) },
    ],
  }
}
