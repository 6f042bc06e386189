import { inexactBoundary } from '@shared/model/problem'
import { farFieldDifference } from '@shared/results/result'
import { probeReader } from '@workers/fields/probes'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { ScatteredField } from '@workers/waves/scattered-field'
import { sumOfTerms, type ErrorTerm } from './error-terms'

/** How far two answers to one problem lie apart, in the far field and at the probes. */
export function gapBetween(
  problem: PreparedProblem,
  own: ScatteredField,
  free: ScatteredField,
): { error: number; atProbes: number } {
  const { domain, bodies, incident } = problem
  const error = farFieldDifference(domain.observe(problem, own), domain.observe(problem, free))
  const [probes, freeProbes] = [own, free].map(probeReader(problem.probes, bodies, incident))
  const atProbes = probes.reduce((most, { scattered }, i) => {
    const other = freeProbes[i].scattered
    return scattered && other ? Math.max(most, Math.hypot(scattered[0] - other[0], scattered[1] - other[1])) : most
  }, 0)
  return { error, atProbes }
}

/** What the scene's boundary costs is how far its answer lies from one that is `free` of it, on the same grids. */
export function withBoundaryShare(
  problem: PreparedProblem,
  unseenError: ErrorTerm,
  own: ScatteredField,
  free: ScatteredField,
): ErrorTerm {
  const cause = `the scene asks for ${inexactBoundary(problem) ?? 'its boundary'}`
  return sumOfTerms([unseenError, { ...gapBetween(problem, own, free), cause }])
}
