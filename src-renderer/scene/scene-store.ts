import { freeze, produce } from 'immer'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { Obstacle, Pair, Scene, Shape } from '@shared/document/schema'
import { emptyScene } from './defaults'
import { freshName, removeItems, type Item } from './items'
import { SHAPE_KINDS } from './kinds'
import { keptRevolved } from './revolved'
import { useEntryStore } from '@renderer/ui/entries-store'
import { useSelectionStore } from './selection-store'

/** The state on the far side of one undoable step. */
interface Step {
  label: string
  scene: Scene
  selection: readonly Item[]
  vertex: number | null
}

/** What a new obstacle was drawn as, where its shape does not tell. */
interface Origin {
  label?: string
  preset?: Obstacle['preset']
}

const HISTORY_LENGTH = 500

/**
 * The scene and its history. Scenes are frozen and share their unchanged parts, so they can be kept,
 * compared by identity, used as cache keys and posted to a worker. Every change goes through `edit` or `put`.
 */
export const useSceneStore = defineStore('scene', () => {
  const selection = useSelectionStore()
  const current = shallowRef<Scene>(freeze(emptyScene(), true))
  const past = shallowRef<Step[]>([])
  const future = shallowRef<Step[]>([])
  const gesture = shallowRef<Step | null>(null)
  /** The key that is down. Once it has made a step, the edits of its repeats join that step. */
  let heldKey: { repeats: boolean; hasStep: boolean } | null = null
  /** Counts the scenes loaded, so that what was set for one can lapse with it. */
  const loads = shallowRef(0)

  const snapshot = (label: string): Step => ({
    label,
    scene: current.value,
    selection: selection.items,
    vertex: selection.vertex,
  })

  function record(step: Step): void {
    if (!heldKey?.repeats || !heldKey.hasStep) past.value = [...past.value.slice(1 - HISTORY_LENGTH), step]
    if (heldKey) heldKey.hasStep = true
    future.value = []
  }

  function noteKey(action: 'pressed' | 'repeated' | 'released'): void {
    if (action === 'released') heldKey = null
    else heldKey = { repeats: action === 'repeated', hasStep: action === 'repeated' && heldKey?.hasStep === true }
  }

  function restore(step: Step): void {
    current.value = step.scene
    heldKey = null
    useEntryStore().restoreAll()
    selection.hover(null)
    selection.select(step.selection, step.vertex)
  }

  /** One undoable change, made to a draft of the scene. The label completes "Undo …". */
  function edit(label: string, change: (draft: Scene) => unknown): void {
    put(
      label,
      produce(current.value, (draft) => void change(draft)),
    )
  }

  /** The same, for a scene that is already made. */
  function put(label: string, next: Scene): void {
    if (next === current.value) return
    const kept = keptRevolved(current.value, next)
    // An edit that the axis wholly undoes is no step.
    if (kept !== next && JSON.stringify(kept) === JSON.stringify(current.value)) return
    if (!gesture.value) record(snapshot(label))
    current.value = freeze(kept, true)
  }

  /** Edits from here to `endGesture` undo as one step. */
  function beginGesture(label: string): void {
    gesture.value ??= snapshot(label)
  }

  function endGesture(): void {
    if (gesture.value && gesture.value.scene !== current.value) record(gesture.value)
    gesture.value = null
  }

  function cancelGesture(): void {
    if (gesture.value) restore(gesture.value)
    gesture.value = null
  }

  function travel(from: typeof past, to: typeof past): void {
    const step = from.value.at(-1)
    if (!step || gesture.value) return
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, snapshot(step.label)]
    restore(step)
  }

  /** Replaces the scene and forgets the history. */
  function load(scene: Scene): void {
    loads.value++
    restore({ label: '', scene: freeze(scene, true), selection: [], vertex: null })
    past.value = []
    future.value = []
    gesture.value = null
  }

  function editObstacle(index: number, label: string, change: (draft: Obstacle) => unknown): void {
    edit(label, (draft) => change(draft.obstacles[index]))
  }

  function addObstacle(
    shape: Shape,
    position: Pair,
    { label = SHAPE_KINDS[shape.type].label, preset }: Origin = {},
  ): void {
    const name = freshName(current.value, label)
    edit(`add ${label.toLowerCase()}`, (draft) =>
      draft.obstacles.push({ name, shape, ...(preset && { preset }), position, surface: { type: 'hard' } }),
    )
    selection.select([{ kind: 'obstacle', index: current.value.obstacles.length - 1 }])
  }

  /** Names are kept unless taken, since messages tell obstacles apart by them. */
  /** `also` makes further changes in the same undoable step. */
  function importObstacles(
    imported: readonly Obstacle[],
    mode: 'add' | 'replace',
    also?: (draft: Scene) => void,
  ): void {
    const obstacles = mode === 'add' ? [...current.value.obstacles] : []
    const first = obstacles.length
    for (const obstacle of imported) {
      const { name } = obstacle
      const isTaken = name && obstacles.some((other) => other.name === name)
      obstacles.push(isTaken ? { ...obstacle, name: freshName({ obstacles }, name, 2) } : obstacle)
    }
    edit('import', (draft) => {
      draft.obstacles = obstacles
      also?.(draft)
    })
    selection.select(imported.map((_, i) => ({ kind: 'obstacle', index: first + i })))
  }

  function addProbe(position: Pair): void {
    const probes = current.value.probes ?? []
    edit('add probe', (draft) => (draft.probes = [...probes, position]))
    selection.select([{ kind: 'probe', index: probes.length }])
  }

  function removeSelected(label = 'delete'): void {
    edit(label, (draft) => removeItems(draft, selection.items))
    selection.select([])
  }

  return {
    scene: computed(() => current.value),
    loads: computed(() => loads.value),
    undoLabel: computed(() => past.value.at(-1)?.label),
    redoLabel: computed(() => future.value.at(-1)?.label),
    inGesture: computed(() => gesture.value !== null),
    undo: (): void => travel(past, future),
    redo: (): void => travel(future, past),
    edit,
    put,
    noteKey,
    beginGesture,
    endGesture,
    cancelGesture,
    load,
    editObstacle,
    addObstacle,
    importObstacles,
    addProbe,
    removeSelected,
  }
})
