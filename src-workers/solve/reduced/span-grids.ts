import type { Scene } from '@shared/document/schema'
import { problemOf } from '@shared/model/problem'
import { HIGHEST_DEGREE } from '@workers/discretisation/cell-sizes'
import { LEAST_ACCURACY } from '@workers/discretisation/scheme'
import type { Span } from '@workers/methods/reduced/span'
import { BoxGrid } from '@workers/methods/regions/box-grid'
import { planBox, type BoxPlan } from '@workers/methods/regions/plan/plan'
import { BoxSizes } from '@workers/methods/regions/plan/sizes'
import { physicsOf, type Physics, type RegionSystem } from '@workers/methods/regions/system'
import { poseProblem, poserLike } from '@workers/problem/pose'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { sceneAtWavenumber, type Interval } from './spans'

/** Most of a model's unknowns lie in its layer, so it is tightened less at each step than a direct solve's is. */
const LAYER_STEP = 0.2

/** One degree on a span's cells. */
export interface SpanGrid {
  boxGrid: BoxGrid
  /** What its boundary may reflect. */
  accuracy: number
  /** For each azimuthal order. */
  systems: RegionSystem[]
}

/** The grids that all the frequencies of a span share: the cells of its top frequency, at rising degrees. */
export class SpanGrids {
  readonly top: PreparedProblem
  readonly sizes: BoxSizes
  readonly span: Span
  /** For the span's scene at any of its frequencies. */
  readonly pose: (scene: Scene) => PreparedProblem
  private knownPlan?: BoxPlan
  private readonly grids: SpanGrid[] = []

  /** `adapt` changes the physics at every frequency. Each step multiplies the layer's reflection by `layerStep`. */
  constructor(
    scene: Scene,
    { from, to }: Interval,
    adapt = (physics: Physics): Physics => physics,
    private readonly layerStep = LAYER_STEP,
  ) {
    const top = (this.top = poseProblem(sceneAtWavenumber(scene, to)))
    const physicsAt = (k: number): Physics =>
      adapt(physicsOf({ ...problemOf(sceneAtWavenumber(scene, k)), domain: top.domain }))
    this.pose = poserLike(top)
    this.span = { from, to, physicsAt }
    this.sizes = new BoxSizes(physicsAt(to), top)
  }

  get plan(): BoxPlan {
    return (this.knownPlan ??= planBox(this.sizes, 0))
  }

  /** Each step raises the degree by two and tightens the boundary. Null past the highest degree. */
  at(step: number): SpanGrid | null {
    const { sizes, span, top } = this
    const degree = sizes.degree + 2 * step
    if (step > 1 && degree > HIGHEST_DEGREE) return null
    if (this.grids[step]) return this.grids[step]
    const boxGrid = new BoxGrid(this.plan, degree)
    const accuracy = Math.max(LEAST_ACCURACY, 0.3 * this.layerStep ** step * top.tolerance)
    const first = boxGrid.system(sizes.physics, accuracy, span.from)
    const systems = sizes.azimuths(accuracy).map((azimuth) => ({ ...first, azimuth }))
    return (this.grids[step] = { boxGrid, accuracy, systems })
  }
}
