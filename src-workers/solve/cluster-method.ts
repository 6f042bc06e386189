import { HIGHEST_DEGREE } from '@workers/discretisation/cell-sizes'
import { ClusterField } from '@workers/methods/regions/clusters/field'
import { clustersCost, type Cluster } from '@workers/methods/regions/clusters/grouping'
import { ClusterResponse } from '@workers/methods/regions/clusters/response'
import type { FactoredRegions } from '@workers/methods/regions/solve-system'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { HarmonicRefinement } from '@workers/refinement/converge'
import {
  asBoxRefusal,
  boxPass,
  boxRefinement,
  degreeAt,
  hiddenErrors,
  rateOf,
  unseenErrorOf,
  type BoxResolution,
} from './box-passes'
import type { SolveContext } from './solve-at'
import { solveSystems } from './solve-systems'

/** A cluster's T-matrix lasts as long as its factors. */
const responses = new WeakMap<FactoredRegions, ClusterResponse>()

/** Finite differences in a box round each cluster of bodies, with the waves between the clusters passed as modes. */
export function clusterMethod(
  problem: PreparedProblem,
  clusters: Cluster[],
  context: SolveContext,
): HarmonicRefinement<BoxResolution> {
  const { cache, tracker } = context
  const distinct = [...new Map(clusters.map((cluster) => [cluster.sizes, cluster])).values()]

  return boxRefinement(problem, context, clustersCost(clusters), async (resolution, tightening) => {
    const { step } = resolution
    if (step > 1 && distinct.some(({ sizes }) => degreeAt(problem, sizes, step) > HIGHEST_DEGREE)) return null
    tracker.enter('grid')
    const passes = distinct.map(({ sizes, origin }) => {
      try {
        return { sizes, ...boxPass(problem, sizes, resolution, tightening, cache) }
      } catch (error) {
        throw asBoxRefusal(sizes, error, origin)
      }
    })
    const missing = passes.map(({ systems }) => systems[0]).filter(({ key }) => !cache.regionFactors.get(key))
    await solveSystems(missing, context, 'all')

    tracker.enter('coupling')
    const { accuracy } = passes[0]
    const placed = passes.flatMap(({ sizes, boxGrid, systems: [{ system, key }] }) => {
      const factored = cache.regionFactors.get(key)
      if (!factored) throw new Error("A cluster's factors were dropped while in use.")
      const response = responses.get(factored) ?? new ClusterResponse(system, factored, sizes, accuracy)
      responses.set(factored, response)
      return clusters.filter((cluster) => cluster.sizes === sizes).map((cluster) => ({ ...cluster, boxGrid, response }))
    })
    const field = new ClusterField(placed, problem.wavenumber, problem.incident.sample, accuracy)

    tracker.enter('fields')
    const unseen = passes
      .map(({ sizes, boxGrid }) => unseenErrorOf(sizes, boxGrid.plan))
      .reduce((a, b) => (b.error > a.error ? b : a))
    return {
      field,
      observables: problem.domain.observe(problem, field),
      obstacles: [],
      rate: rateOf(passes.map(({ boxGrid }) => boxGrid.plan)),
      sharedGrids: placed.map(({ boxGrid, sizes, obstacles, origin }) =>
        boxGrid.shared(sizes.physics, obstacles, origin),
      ),
      residualHistory: field.residualHistory,
      // The first pass cannot be the answer, so its coupling is not tested for trapped waves.
      ...(step > 0 && hiddenErrors(field, accuracy, unseen)),
    }
  })
}
