import { scenesByDirection } from '@shared/analyses/optimise/goal'
import type { ScoreVerification } from '@shared/analyses/optimise/optimise'
import type { Goal } from '@shared/analyses/optimise/schema'
import type { Scene } from '@shared/document/schema'
import { InputError, orIssues, rethrowUnless, type Issue } from '@shared/input-error'
import type { Method } from '@shared/results/result'
import { poseProblem } from '@workers/problem/pose'
import { observedDifference } from '@workers/refinement/pass'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import type { Task } from '@workers/runtime/worker-pool'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { solveAsAsked } from '@workers/solve/methods'
import { referenceFor, verdictOf } from '@workers/solve/verify'
import { readGoal, type Power } from './readings'

/** One design at one frequency. */
export interface FreshJob {
  goal: Goal
  scene: Scene
  verifies: boolean
}

/** The goal's power for one direction, solved as the scene asks and to its tolerance. */
export interface FreshPower extends Power {
  method: Method
  errorEstimate: number | null
  shortfall?: string
  warnings: string[]
  /** The same by another method, or why there is none. */
  second?: (Power & Omit<ScoreVerification, 'score'>) | string
}

async function solveAfresh({ goal, scene, verifies }: FreshJob, cache: FactorisationCache): Promise<FreshPower[]> {
  const scenes = scenesByDirection(goal, scene)
  const powers: FreshPower[] = []
  for (const own of scenes) {
    const problem = { ...poseProblem(own), reuse: { directions: scenes.length } }
    const context = { tracker: new ProgressTracker(), cache }
    const answer = await solveAsAsked(problem, context)
    const { method, errorEstimate, shortfall } = answer
    const { value, reference } = readGoal(goal, own, problem, answer.field)
    const verified = async (): Promise<FreshPower['second']> => {
      const other = await referenceFor(problem, method, context)
      const difference = observedDifference(answer.observables, problem.domain.observe(problem, other.field))
      const agrees = verdictOf(difference, errorEstimate, other.errorEstimate, problem.tolerance)
      const power = readGoal(goal, own, problem, other.field)
      return { value: power.value, reference: power.reference, method: other.method, difference, agrees }
    }
    const second = verifies
      ? await verified().catch((error: unknown) => rethrowUnless(InputError, error).issues[0].message)
      : undefined
    powers.push({ value, reference, method, errorEstimate, shortfall, warnings: problem.warnings, second })
  }
  return powers
}

export function freshSolveTask(
  cache: FactorisationCache,
): Task<FreshJob, { powers: FreshPower[] } | { issues: Issue[] }> {
  return { name: 'goal-check', run: (job) => orIssues(async () => ({ powers: await solveAfresh(job, cache) })) }
}
