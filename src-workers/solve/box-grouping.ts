import { vec } from '@shared/geometry/vec'
import type { Cost } from '@workers/discretisation/cost'
import { clustersCost, clustersOf, type Cluster } from '@workers/methods/regions/clusters/grouping'
import { BoxSizes } from '@workers/methods/regions/plan/sizes'
import { physicsOf } from '@workers/methods/regions/system'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { HarmonicRefinement } from '@workers/refinement/converge'
import type { SharedGrid } from '@workers/refinement/pass'
import { boxMethod } from './box-method'
import { asBoxRefusal, boxPass, checkBoxCost } from './box-passes'
import { clusterMethod } from './cluster-method'
import type { FactorisationCache } from './factorisation-cache'
import type { SolveContext } from './solve-at'

/** Clusters keep their factors when they move, so they are kept apart unless one box would save this many seconds. */
const WORTH_JOINING = 1

/** A problem's bodies in close boxes: one for them all, or one for each cluster, whichever is expected to cost less. */
export class BoxGrouping {
  readonly cost: Cost
  private readonly clusters: Cluster[]

  constructor(private readonly problem: PreparedProblem) {
    const { surroundings, symmetry, attenuation, bodies } = problem
    const sizes = new BoxSizes(physicsOf(problem), problem)
    // Modes pass between clusters only in a free plane fluid that absorbs nothing.
    const apart =
      surroundings.type === 'free' && symmetry === 'plane' && attenuation === 0 && bodies.length > 1
        ? clustersOf(problem)
        : []
    const isApart = apart.length > 1 && clustersCost(apart).seconds < sizes.cost().seconds + WORTH_JOINING
    this.clusters = isApart ? apart : [{ obstacles: [...bodies.keys()], origin: vec(0, 0), sizes }]
    this.cost = isApart ? clustersCost(apart) : sizes.cost()
  }

  method(context: SolveContext): HarmonicRefinement {
    const { problem, clusters } = this
    return clusters.length > 1
      ? clusterMethod(problem, clusters, context)
      : boxMethod(problem, clusters[0].sizes, context)
  }

  /** The grids of the first answer that a solve could return. */
  unsolvedGrids(cache: FactorisationCache): SharedGrid[] {
    checkBoxCost(this.cost)
    return this.clusters.map(({ sizes, obstacles, origin }) => {
      try {
        return boxPass(this.problem, sizes, { fineness: 0, step: 1 }, 1, cache).boxGrid.shared(
          sizes.physics,
          obstacles,
          origin,
        )
      } catch (error) {
        throw asBoxRefusal(sizes, error, origin)
      }
    })
  }
}
