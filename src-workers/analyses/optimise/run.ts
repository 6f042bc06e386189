import { scenesByDirection, scenesByFrequency, senseOf } from '@shared/analyses/optimise/goal'
import type { ConditionScore, OptimiseProgress, OptimiseResult } from '@shared/analyses/optimise/optimise'
import type { Goal } from '@shared/analyses/optimise/schema'
import type { SceneDocument } from '@shared/document/document'
import { parameterValues } from '@shared/document/parameters'
import { frequencyOf, wavenumberOf } from '@shared/document/quantities'
import { resolve } from '@shared/document/resolve'
import type { Scene } from '@shared/document/schema'
import { InputError, rethrowUnless, unlessIssues } from '@shared/input-error'
import { listed } from '@shared/text/wording'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { DesignSpace } from './design/design-space'
import { freshSolveTask, type FreshPower } from './fresh-solve'
import { checkedGoal } from './goal'
import { Objective } from './gradient/objective'
import { whyNoAdjoint } from './gradient/variation'
import { manufacturingScores } from './manufacture'
import { checkedScore, scoreOf } from './readings'
import { moversOf, search, type SearchState } from './search'

/** Two methods whose scores differ by more than this many dB are worth a warning. */
const NOTABLE = 0.1

/** Searches for the document's goal, and scores the best design afresh. Throws InputError. */
export async function runOptimisation(
  document: SceneDocument,
  cache: FactorisationCache,
  onProgress?: (progress: OptimiseProgress) => unknown,
): Promise<OptimiseResult> {
  const started = performance.now()
  const original = resolve(document)
  const goal = checkedGoal(document, original)
  const space = new DesignSpace(document, goal)
  space.checkSize()
  const objective = new Objective(goal, cache.pool)
  const before = parameterValues(document)
  const strays = space.parameters.filter(
    ({ parameter, from, to }) => before[parameter] < from || before[parameter] > to,
  )
  const warnings = strays.map(
    ({ parameter }) => `"${parameter}" was outside its bounds, so the search began at the nearer one.`,
  )

  async function report(stage: OptimiseProgress['stage'], { x, history, fraction }: SearchState): Promise<boolean> {
    const answer = await onProgress?.({
      stage,
      scene: space.documentAt(x),
      history: [...history],
      solves: objective.solves,
      fraction,
    })
    // A signal to stop is heard only while this thread is idle.
    await new Promise((resume) => setTimeout(resume))
    return answer === true
  }
  async function solveAfresh(scene: Scene, verifies: boolean): Promise<FreshPower[]> {
    const jobs = scenesByFrequency(goal, scene).map((own) => ({ goal, scene: own, verifies }))
    const outcomes = await cache.pool.runAll(freshSolveTask(cache), jobs, Array<number>(jobs.length).fill(1), () => {})
    const powers = outcomes.flatMap((outcome) => unlessIssues<{ powers: FreshPower[] }>(outcome).powers)
    objective.solves += powers.length
    return powers
  }

  const found = await search(space, goal, objective, (state) => report('search', state))
  await report('check', found)
  const atStart = await solveAfresh(original, false)
  const start = checkedScore(goal, atStart)
  let scene = space.documentAt(found.x)
  let atBest = await solveAfresh(resolve(scene), true)
  if (found.startsFeasible && strays.length === 0 && senseOf(goal) * (scoreOf(goal, atBest) - start) > 0) {
    warnings.push('No better design was found, so the one given is kept.')
    scene = document
    atBest = await solveAfresh(original, true)
  }
  if (!found.startsFeasible)
    warnings.push('The design given broke a constraint, so the search began at the nearest one that does not.')
  const best = checkedScore(goal, atBest)
  const verification = verificationOf(goal, atBest, best, warnings)
  const differenced = [...objective.differenced]
  if (differenced.length > 0) {
    const reason = whyNoAdjoint(goal, original) ?? 'the adjoint covers only walls and uniform materials'
    warnings.push(
      `The derivatives for ${listed(differenced, 'and')} were differences of solves, which is slower, since ${reason}.`,
    )
  }

  await report('manufacture', found)
  const moving = [...new Set(moversOf(space, goal).flat())]
  const manufacturing = await manufacturingScores(resolve(scene), goal, moving, objective, best).catch(
    (error: unknown) => {
      const [{ message }] = rethrowUnless(InputError, error).issues
      warnings.push(`The effect of a manufacturing error was not found: with its walls out of place, ${message}.`)
      return null
    },
  )

  const shortfalls = [...atStart, ...atBest].flatMap(({ shortfall, errorEstimate }) =>
    errorEstimate === null ? [] : (shortfall ?? []),
  )
  if (shortfalls.length > 0) warnings.push(`A fresh solve missed the tolerance: ${shortfalls[0]}.`)
  const estimates = atBest.flatMap(({ errorEstimate }) => errorEstimate ?? [])
  const after = parameterValues(scene)
  return {
    scene,
    start,
    best,
    history: found.history,
    solves: objective.solves,
    seconds: (performance.now() - started) / 1000,
    stoppedBy: found.stoppedBy,
    variables: space.start.length,
    parameters: space.parameters.map(({ parameter: name }) => ({ name, start: before[name], best: after[name] })),
    conditions: conditionsOf(goal, resolve(scene), atStart, atBest),
    methods: [...new Set(atBest.map(({ method }) => method))],
    errorEstimate: estimates.length === atBest.length ? Math.max(...estimates) : null,
    converged: shortfalls.length === 0,
    verification,
    manufacturing,
    differenced,
    warnings: [...new Set([...atBest.flatMap((power) => power.warnings), ...warnings])],
  }
}

function verificationOf(
  goal: Goal,
  powers: FreshPower[],
  best: number,
  warnings: string[],
): OptimiseResult['verification'] {
  const seconds = powers.flatMap(({ second }) => (typeof second === 'object' ? second : []))
  if (seconds.length < powers.length) {
    warnings.push(`The score was not verified: ${powers.find(({ second }) => typeof second === 'string')?.second}.`)
    return null
  }
  const score = scoreOf(goal, seconds)
  const verdicts = seconds.map(({ agrees }) => agrees)
  const agrees = verdicts.includes(false) ? false : verdicts.includes(null) ? null : true
  if (agrees === false)
    warnings.push('A second method disagrees with the fresh solve by more than their error estimates allow.')
  if (Math.abs(score - best) > NOTABLE)
    warnings.push(
      `A second method's score differs by ${Math.abs(score - best).toFixed(1)} dB; tighten the tolerance to settle it.`,
    )
  return {
    method: seconds[0].method,
    score,
    difference: Math.max(...seconds.map(({ difference }) => difference)),
    agrees,
  }
}

function conditionsOf(goal: Goal, scene: Scene, atStart: FreshPower[], atBest: FreshPower[]): ConditionScore[] {
  return scenesByFrequency(goal, scene)
    .flatMap((own) => scenesByDirection(goal, own))
    .map(({ wave, source }, i) => ({
      frequency: frequencyOf(wave),
      wavenumber: wavenumberOf(wave),
      ...(source.type === 'plane' && { direction: source.direction }),
      start: scoreOf(goal, [atStart[i]]),
      best: scoreOf(goal, [atBest[i]]),
    }))
}
