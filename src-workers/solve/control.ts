import { farFieldDifference } from '../../src-shared/result'
import { evenAngles, farFieldAt, quadratureAngles } from '../fields/far-field'
import { probeReader } from '../fields/probes'
import type { ScatteredField } from '../waves/scattered-field'
import { sumOfDoubts } from './estimate'
import type { Doubt } from './method'
import type { ScatteringProblem } from './problem'
import { pinnedBoundary } from './scheme'

/** What a setting costs is how far its answer lies from one that is free of it, on the same grids. */
export function costOfSetting(
  { scene, bodies, wavenumber, incident }: ScatteringProblem,
  setting: string,
  own: ScatteredField,
  free: ScatteredField,
): Required<Doubt> {
  const angles = evenAngles(quadratureAngles(bodies, wavenumber))
  const error = farFieldDifference(farFieldAt(own, angles), farFieldAt(free, angles))
  const [probes, freeProbes] = [own, free].map(probeReader(scene.probes ?? [], bodies, incident))
  const atProbes = probes.reduce((most, { scattered }, i) => {
    const other = freeProbes[i].scattered
    return scattered && other ? Math.max(most, Math.hypot(scattered[0] - other[0], scattered[1] - other[1])) : most
  }, 0)
  return { error, cause: `the scene asks for ${setting}`, atProbes }
}

export const withBoundaryShare = (
  problem: ScatteringProblem,
  doubt: Doubt,
  own: ScatteredField,
  free: ScatteredField,
): Doubt => sumOfDoubts([doubt, costOfSetting(problem, pinnedBoundary(problem.scene) ?? 'its boundary', own, free)])
