import { farFieldDifference } from '@shared/results/result'
import { evenAngles, farFieldAt, quadratureAngles } from '@workers/fields/far-field'
import { probeReader } from '@workers/fields/probes'
import type { ScatteredField } from '@workers/waves/scattered-field'
import { sumOfTerms } from './estimate'
import type { ErrorTerm } from './pass'
import type { PreparedProblem } from '@workers/problem/prepare'
import { pinnedBoundary } from '@workers/discretisation/scheme'

/** How far two answers to one problem lie apart, in the far field and at the probes. */
export function gapBetween(
  { scene, bodies, wavenumber, incident }: PreparedProblem,
  own: ScatteredField,
  free: ScatteredField,
): { error: number; atProbes: number } {
  const angles = evenAngles(quadratureAngles(bodies, wavenumber))
  const error = farFieldDifference(farFieldAt(own, angles), farFieldAt(free, angles))
  const [probes, freeProbes] = [own, free].map(probeReader(scene.probes ?? [], bodies, incident))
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
  const cause = `the scene asks for ${pinnedBoundary(problem.scene) ?? 'its boundary'}`
  return sumOfTerms([unseenError, { ...gapBetween(problem, own, free), cause }])
}
