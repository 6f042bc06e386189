import { produce } from 'immer'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { goalIssues, whyNoQuantity } from '@shared/analyses/optimise/goal'
import { GOAL_QUANTITIES, type Goal, type GoalQuantity } from '@shared/analyses/optimise/schema'
import type { Scene, Shape } from '@shared/document/schema'
import { boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { chordsOf } from '@shared/geometry/traced-outlines'
import { subjectOf } from '@shared/results/subject'
import { suggestedSlider, useParameterStore } from '@renderer/scene/parameters-store'
import { useSceneStore } from '@renderer/scene/scene-store'

/** An outline's first reach, as a share of its size. */
const FIRST_REACH = 0.1

const MOST_WANTED: GoalQuantity[] = ['insertionLoss', 'absorption', 'diffusion']

const senseFor = (quantity: GoalQuantity): Goal['goal'] => (MOST_WANTED.includes(quantity) ? 'maximise' : 'minimise')

function reachFor(shape: Shape): number {
  const size = diagonalOf(boundsOf(chordsOf(shape).map(({ start }) => start)))
  return size > 0 && size < Infinity ? Number((FIRST_REACH * size).toPrecision(1)) : 0.01
}

/** What such a scene is most often designed for, by its first obstacle's outline. */
function usualGoal(scene: Scene): Goal {
  const first: GoalQuantity[] =
    subjectOf(scene) === 'barrier' ? ['insertionLoss'] : ['backscatter', 'transmission', 'reflection']
  const quantity = [...first, ...GOAL_QUANTITIES].find((each) => !whyNoQuantity(each, scene)) ?? 'backscatter'
  const vary = scene.obstacles.slice(0, 1).map(({ shape }) => ({ outline: 0, reach: reachFor(shape) }))
  return { goal: senseFor(quantity), quantity, vary }
}

/** The document's goal. While it has none, the usual one is shown, and is saved once it is used. */
export const useGoalStore = defineStore('goal', () => {
  const scenes = useSceneStore()
  const parameters = useParameterStore()
  const goal = computed(() => scenes.document.optimise ?? usualGoal(scenes.scene))
  /** Why it cannot be scored, if it cannot. */
  const refusal = computed(() => goalIssues(goal.value, scenes.scene).at(0)?.message ?? null)

  function put(label: string, optimise: Goal): void {
    if (optimise !== scenes.document.optimise) scenes.putDocument(label, { ...scenes.document, optimise })
  }

  function edit(change: (draft: Goal) => unknown): void {
    put(
      'change goal',
      produce(goal.value, (draft) => void change(draft)),
    )
  }

  /** Sets some fields of the goal or of a part of it. Undefined removes one. */
  function set<Part extends object>(partOf: (draft: Goal) => Part, fields: Partial<Part>): void {
    edit((draft) => {
      const part = Object.assign(partOf(draft), fields)
      for (const [name, value] of Object.entries(fields)) if (value === undefined) Reflect.deleteProperty(part, name)
      if (draft.constraints && Object.keys(draft.constraints).length === 0) delete draft.constraints
    })
  }

  const change = (fields: Partial<Goal>): void => set((draft) => draft, fields)

  function addParameter(parameter: string): void {
    const { from, to } = scenes.document.sliders?.[parameter] ?? suggestedSlider(parameters.values[parameter])
    edit((draft) => draft.vary.push({ parameter, from, to }))
  }

  function addOutline(outline: number, part?: number): void {
    const obstacle = scenes.scene.obstacles[outline]
    const { shape } = (part === undefined ? undefined : obstacle.parts?.[part]) ?? obstacle
    edit((draft) => draft.vary.push({ outline, ...(part !== undefined && { part }), reach: reachFor(shape) }))
  }

  return {
    goal,
    refusal,
    change,
    set,
    addParameter,
    addOutline,
    setQuantity: (quantity: GoalQuantity): void => change({ quantity, goal: senseFor(quantity) }),
    remove: (entry: number): void => edit((draft) => draft.vary.splice(entry, 1)),
    keep: (): void => put('add goal', goal.value),
  }
})
