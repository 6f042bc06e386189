import type { SolveResult } from '@shared/results/result'
import type { FieldMap, FieldWindow } from '@shared/solver-api'
import type { Task } from '@shared/task'
import { bandsOf, joinBands } from '@renderer/canvas/field-sampling'
import { useSceneStore } from '@renderer/scene/scene-store'
import { describeFailure } from '@renderer/solver/failure'
import { useSolutionStore, type Solution } from '@renderer/solver/solution/solution-store'
import { Interrupted, type RemoteSolution } from '@renderer/solver/solver-client'

const CHANGED = 'The scene changed, or its solve was stopped, before the export was finished.'

/** Why no result can be exported now, if none can. A file carries no mark of being stale or a draft. */
export function resultBlockedReason(): string | null {
  const { current, activity, solution } = useSolutionStore()
  if (current) return null
  if (activity === 'solving') return 'The scene is still being solved.'
  return solution ? 'The result is out of date. Solve the scene first.' : 'There is no result yet.'
}

/** Every export takes its result from here. Names do not make a result stale, so they are read from the scene as it is. */
export function finalSolution(): Solution {
  const { current } = useSolutionStore()
  if (!current) throw new Error(resultBlockedReason() ?? CHANGED)
  return { ...current, scene: useSceneStore().scene }
}

/** Refuses the product of work during which the result changed, since it might mix the two. */
export async function fromOneResult<Product>(work: () => Product | Promise<Product>): Promise<Product> {
  const before = useSolutionStore().current?.result
  const product = await work()
  if (before && useSolutionStore().current?.result !== before) throw new Error(CHANGED)
  return product
}

export async function askOfResult<Answer>(question: (solution: RemoteSolution) => Promise<Answer>): Promise<Answer> {
  const solutions = useSolutionStore()
  if (!solutions.current) throw new Error(CHANGED)
  try {
    return await solutions.ask(solutions.current.scene, question)
  } catch (error) {
    throw new Error(error instanceof Interrupted ? CHANGED : describeFailure(error, 'Try again.'), { cause: error })
  }
}

/** In bands, between which it can be stopped. */
export async function sampleField(window: FieldWindow, { signal, onProgress }: Task): Promise<FieldMap> {
  const solutions = useSolutionStore()
  const solved = solutions.current?.scene
  if (!solved) throw new Error(CHANGED)
  const bands = bandsOf(window, solved.obstacles.length)
  const maps: FieldMap[] = []
  for (const band of bands) {
    signal.throwIfAborted()
    if (solutions.current?.scene !== solved) throw new Error(CHANGED)
    maps.push(await askOfResult((solved) => solved.fieldMap(band)))
    onProgress?.(maps.length / bands.length)
  }
  return joinBands(window, maps)
}

/** A preview is drawn again for every change of a label, mostly from the same survey and the same map. */
const REMEMBERED_MAPS = 2
const remembered = new WeakMap<SolveResult, { key: string; map: FieldMap }[]>()

/** As `sampleField`, but the last drafts are kept. */
export async function sampleForFigure(window: FieldWindow, task: Task, isDraft: boolean): Promise<FieldMap> {
  if (!isDraft) return sampleField(window, task)
  const { result } = finalSolution()
  const key = JSON.stringify(window)
  const known = remembered.get(result) ?? []
  const map = known.find((entry) => entry.key === key)?.map ?? (await sampleField(window, task))
  remembered.set(result, [{ key, map }, ...known.filter((entry) => entry.key !== key)].slice(0, REMEMBERED_MAPS))
  return map
}
