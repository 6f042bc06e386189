import type { Scene } from '@shared/document/schema'
import { InputError } from '@shared/input-error'
import { GridFailure } from '@workers/grid/lattice/lattice'
import { SingularMatrix } from '@workers/linalg/dense'
import { DrivenModel, type ModelAnswer } from '@workers/methods/reduced/driven-model'
import { halvesOf, middleOf, SpanTooWide, type Span } from '@workers/methods/reduced/span'
import { RegionField } from '@workers/methods/regions/field/region-field'
import { physicsOf, type Physics, type RegionSystem } from '@workers/methods/regions/system'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { converge, type Answer } from '@workers/refinement/converge'
import { sumOfTerms } from '@workers/refinement/error-terms'
import { isSettled } from '@workers/refinement/estimate'
import type { Pass, SharedGrid } from '@workers/refinement/pass'
import { gainOf, magnifiedTruncation } from '@workers/refinement/resonance'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import { unseenErrorOf } from '@workers/solve/box-passes'
import { SpanGrids, type SpanGrid } from './span-grids'
import type { Interval } from './spans'

const STEPS = [0, 1, 2, 3]
/** A model's accuracy, as a share of the tolerance, and what each step multiplies that by. */
const FIRST_SHARE = 0.25
const STEP_SHARE = 0.25
/** A span is halved at most this many times. Its points are then solved directly. */
const MOST_HALVINGS = 4

/** The model of one system over a span, or those of the span's halves where one was too large. */
class ModelTree {
  private model?: DrivenModel
  private halves?: ModelTree[]

  constructor(
    private readonly system: RegionSystem,
    private readonly span: Span,
    private readonly accuracy: number,
    /** It is expected to be asked for few frequencies. */
    private readonly isSparse: boolean,
    private readonly halvings = 0,
  ) {}

  get models(): DrivenModel[] {
    return this.model ? [this.model] : (this.halves?.flatMap(({ models }) => models) ?? [])
  }

  solveAt(physics: Physics, scale: number): ModelAnswer {
    const { system, span, accuracy, isSparse, halvings } = this
    try {
      if (!this.halves)
        return (this.model ??= new DrivenModel(
          system,
          span,
          accuracy,
          isSparse ? physics.wavenumber : undefined,
        )).solveAt(physics, scale)
    } catch (error) {
      if (!(error instanceof SpanTooWide)) throw error
      this.model = undefined
      const halves = halvings < MOST_HALVINGS ? halvesOf(span) : []
      this.halves = halves.map((half) => new ModelTree(system, half, accuracy, isSparse, halvings + 1))
    }
    if (this.halves.length === 0) throw new SpanTooWide()
    return this.halves[physics.wavenumber < middleOf(span) ? 0 : 1].solveAt(physics, scale)
  }
}

interface Level extends SpanGrid {
  trees: ModelTree[]
  sharedGrid: SharedGrid
}

/**
 * Solves one scene at any frequency of a span, by reduced models of rising degree. They are refined and compared as
 * the passes of a direct solve are, so each answer has its own estimate. Models are made when they are first needed.
 */
export class SpanSolver {
  private readonly grids: SpanGrids
  private readonly levels: Level[] = []
  private cannotGrid = false

  constructor(
    scene: Scene,
    readonly interval: Interval,
  ) {
    this.grids = new SpanGrids(scene, interval)
  }

  get bytes(): number {
    return this.levels.flatMap((_, step) => this.modelsAt(step)).reduce((sum, model) => sum + model.projection.bytes, 0)
  }

  modelsAt(step: number): DrivenModel[] {
    return this.levels[step]?.trees.flatMap(({ models }) => models) ?? []
  }

  /** Null where the models cannot vouch for their answer. The scene is the solver's own, at one of its frequencies. */
  async solve(
    scene: Scene,
    tracker = new ProgressTracker(),
  ): Promise<{ problem: PreparedProblem; answer: Answer } | null> {
    if (this.cannotGrid) return null
    const problem = this.grids.pose(scene)
    const solveAt = (step: number): Pass | null => this.passAt(problem, step)
    try {
      const answer = await converge(problem, { method: 'finite-difference', series: [STEPS], solveAt }, tracker)
      const isSound = !answer.shortfall && answer.probes.every((probe) => isSettled(probe, problem.tolerance))
      return isSound ? { problem, answer: { ...answer, isReduced: true } } : null
    } catch (error) {
      this.cannotGrid = error instanceof GridFailure || error instanceof InputError
      if (this.cannotGrid || error instanceof SpanTooWide || error instanceof SingularMatrix) return null
      throw error
    }
  }

  private levelAt(step: number): Level | null {
    const { grids, levels } = this
    const grid = grids.at(step)
    if (!grid || levels[step]) return levels[step] ?? null
    const accuracy = FIRST_SHARE * STEP_SHARE ** step * grids.sizes.tolerance
    return (levels[step] = {
      ...grid,
      trees: grid.systems.map((system) => new ModelTree(system, grids.span, accuracy, step > 1)),
      sharedGrid: grid.boxGrid.shared(grids.sizes.physics, [...grids.top.bodies.keys()]),
    })
  }

  private passAt(problem: PreparedProblem, step: number): Pass | null {
    const level = this.levelAt(step)
    if (!level) return null
    const { boxGrid, systems, trees, accuracy, sharedGrid } = level
    const physics = physicsOf(problem)
    let size = 0
    const answers = trees.map((tree) => {
      const answer = tree.solveAt(physics, size / Math.sqrt(trees.length))
      size = Math.hypot(size, answer.size)
      return answer
    })
    const field = new RegionField({ ...systems[0], physics }, answers, boxGrid.locator, problem.incident.sample)
    // Only the largest is compared, since the orders that know theirs may differ between passes.
    const known = answers.filter(({ knowsRinging }) => knowsRinging).map(({ ringing }) => ringing)
    field.ringing.splice(0, Infinity, ...(known.length > 0 ? [Math.max(...known)] : []))
    const error = size && Math.hypot(...answers.map((answer) => answer.error)) / size
    const wavenumber = problem.wavenumber * boxGrid.plan.layout.frame.length
    return {
      field,
      observables: problem.domain.observe(problem, field),
      obstacles: [],
      sharedGrids: [sharedGrid],
      unseenError: unseenErrorOf({ wavenumber, physics }, boxGrid.plan),
      shrinkingError: sumOfTerms([
        magnifiedTruncation(gainOf(field), accuracy, 0),
        { error, cause: 'the reduced model did not settle' },
      ]),
    }
  }
}
