import { InputError } from '../../src-shared/input-error'
import { farFieldDifference, type SolveResult, type Verification } from '../../src-shared/result'
import { hasOnlyCircles } from '../../src-shared/scene/quantities'
import type { Scene } from '../../src-shared/scene/schema'
import type {
  FieldMap,
  FieldWindow,
  GridView,
  Progress,
  SolveOptions,
  SolveOutcome,
  SolverApi,
} from '../../src-shared/solver-api'
import { farFieldAt } from '../fields/far-field'
import { fieldMap } from '../fields/field-map'
import { gridView } from '../fields/grid-view'
import { WorkerPool } from '../pool/worker-pool'
import { converge, type Answer } from './converge'
import { finiteDifferenceMethod } from './finite-difference-method'
import { multipoleMethod } from './multipole-method'
import { poseProblem, type ScatteringProblem } from './problem'
import { report } from './report'
import { Tracker } from './tracker'
import { Workshop } from './workshop'

interface Solved {
  problem: ScatteringProblem
  answer: Answer
  result: SolveResult
}

/** Solves scenes one after another, and keeps the last for its grids and fields. */
export class Solver implements SolverApi {
  readonly workshop: Workshop
  private last?: Solved

  constructor(pool = new WorkerPool()) {
    this.workshop = new Workshop(pool)
  }

  async solve(
    scene: Scene,
    options: SolveOptions = {},
    onProgress?: (progress: Progress) => void,
  ): Promise<SolveOutcome> {
    const tracker = new Tracker(onProgress)
    try {
      const problem = poseProblem(scene)
      const refinement =
        scene.solver?.method === 'multipole'
          ? multipoleMethod(problem, tracker)
          : finiteDifferenceMethod(problem, this.workshop, tracker)
      const answer = await converge(problem, refinement, tracker)
      this.last = { problem, answer, result: report(problem, answer, options, tracker) }
      return { result: this.last.result }
    } catch (error) {
      if (error instanceof InputError) return { problems: error.problems }
      throw error
    }
  }

  grids(): GridView[] {
    return this.solved().answer.sites.map(gridView)
  }

  fieldMap(window: FieldWindow): FieldMap {
    const { problem, answer } = this.solved()
    return fieldMap(window, answer.field, problem.incident, problem.bodies)
  }

  async verify(): Promise<Verification | null> {
    const { problem, answer, result } = this.solved()
    if (answer.method === 'multipole' || !hasOnlyCircles(problem.scene)) return null
    const tracker = new Tracker()
    const strict = {
      ...problem,
      scene: { ...problem.scene, probes: [] },
      tolerance: Math.max(1e-11, problem.tolerance / 1000),
    }
    const reference = await converge(strict, multipoleMethod(strict, tracker), tracker)
    return {
      method: reference.method,
      farField: farFieldAt(reference.field, result.farField.angles),
      errorEstimate: reference.errorEstimate ?? 0,
      difference: farFieldDifference(answer.farField, reference.farField),
    }
  }

  private solved(): Solved {
    if (!this.last) throw new Error('No scene has been solved yet.')
    return this.last
  }
}
