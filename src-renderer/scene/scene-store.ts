import { useWorkspaceStore } from '@renderer/ui/workspace-store'
import { freeze, produce } from 'immer'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { isSavedForGrid } from '@shared/analyses/grid/order'
import type { SceneDocument } from '@shared/document/document'
import { rebind, type ChangedFormula } from '@shared/document/rebind'
import { resolve, resolveUnchecked, sceneFieldsOf } from '@shared/document/resolve'
import type { Obstacle, Pair, Scene, Shape } from '@shared/document/schema'
import { useEntryStore } from '@renderer/ui/entries-store'
import { emptyScene } from './defaults'
import { freshName, hostOf, removeItems, type Item } from './items'
import { SHAPE_KINDS } from './kinds'
import { keptRevolved } from './revolved'
import type { SceneState } from './scene-state'
import { useSelectionStore } from './selection-store'
import { hostUnder, withDrawnPart } from './part-edits'
import { usualWall } from '@shared/model/surface-choices'

/** The state on the far side of one undoable step. */
interface Step extends SceneState {
  label: string
  selection: readonly Item[]
  vertex: number | null
  edges?: readonly number[]
}

/** What a new obstacle was drawn as, where its shape does not tell. */
interface Origin {
  label?: string
  preset?: Obstacle['preset']
}

const HISTORY_LENGTH = 500

/** Whether two documents have the very same scene and parameters, whatever their pins and analyses. */
function haveOneScene(a: SceneDocument, b: SceneDocument): boolean {
  const [first, second] = [a, b].map((document) => Object.entries(sceneFieldsOf(document)))
  const isSame = first.every(([field, value]) => Reflect.get(b, field) === value)
  return isSame && first.length === second.length && a.parameters === b.parameters
}

/**
 * The document, its scene and their history. Both are frozen and share their unchanged parts, so they can be kept,
 * compared by identity, used as cache keys and posted to a worker. Numbers change through `edit` or `put`, which keep
 * the formulas of the others; formulas, parameters, pins and analyses change through `editDocument` or `putDocument`.
 */
export const useSceneStore = defineStore('scene', () => {
  const selection = useSelectionStore()
  const current = shallowRef<Scene>(freeze(emptyScene(), true))
  const document = shallowRef<SceneDocument>(current.value)
  /** The formulas that the last edit of plain numbers changed or replaced, for the user to be told. */
  const changedFormulas = shallowRef<readonly ChangedFormula[]>([])
  /** Each frame of a drag is an edit of this state, so that a number dragged back to its value has its formula again. */
  let gestureBase: SceneState | null = null
  const past = shallowRef<Step[]>([])
  const future = shallowRef<Step[]>([])
  const gesture = shallowRef<Step | null>(null)
  /** The key that is down. Once it has made a step, the edits of its repeats join that step. */
  let heldKey: { repeats: boolean; hasStep: boolean } | null = null
  /** Counts the scenes loaded, so that other stores can start afresh with each. */
  const loads = shallowRef(0)

  const snapshot = (label: string): Step => ({
    label,
    document: document.value,
    scene: current.value,
    selection: selection.items,
    vertex: selection.vertex,
    edges: selection.edges,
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

  function show(state: SceneState, changed: readonly ChangedFormula[] = []): void {
    document.value = freeze(state.document, true)
    current.value = freeze(state.scene, true)
    if (changed.length + changedFormulas.value.length > 0) changedFormulas.value = changed
  }

  function restore(step: Step): void {
    show(step)
    heldKey = null
    useEntryStore().restoreAll()
    selection.hover(null)
    selection.select(step.selection, step.vertex)
    if (step.edges?.length) selection.edges = step.edges
  }

  /** One undoable change, made to a draft of the scene. The label completes "Undo …". */
  function edit(label: string, change: (draft: Scene) => unknown): void {
    put(
      label,
      produce(current.value, (draft) => void change(draft)),
    )
  }

  /** The same, for a scene that is already made. A revolved scene's bodies keep to the axis, unless the edit `isFree`. */
  function put(label: string, next: Scene, isFree = false): void {
    if (next === current.value) return
    const kept = isFree ? next : keptRevolved(current.value, next)
    // An edit that the axis wholly undoes is no step.
    if (kept !== next && JSON.stringify(kept) === JSON.stringify(current.value)) return
    if (!gesture.value) record(snapshot(label))
    const base = (gesture.value && gestureBase) || snapshot(label)
    const rebound = rebind(base.document, base.scene, kept)
    // An offset is rounded, and the scene must be exactly what the file gives.
    const hasOffsets = rebound.changed.some(({ now }) => now)
    show({ document: rebound.document, scene: hasOffsets ? resolveUnchecked(rebound.document) : kept }, rebound.changed)
  }

  /** One undoable change of what is saved. Throws InputError, and changes nothing, if a formula no longer works out. */
  function editDocument(label: string, change: (draft: SceneDocument) => unknown): void {
    putDocument(
      label,
      produce(document.value, (draft) => void change(draft)),
    )
  }

  function putDocument(label: string, next: SceneDocument): void {
    if (next === document.value) return
    const state = { document: next, scene: haveOneScene(next, document.value) ? current.value : resolve(next) }
    if (gesture.value) gestureBase = state
    else record(snapshot(label))
    show(state)
  }

  /** Edits from here to `endGesture` undo as one step. */
  function beginGesture(label: string): void {
    if (!gesture.value) gestureBase = gesture.value = snapshot(label)
  }

  function endGesture(): void {
    if (gesture.value && gesture.value.document !== document.value) record(gesture.value)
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

  /** Replaces the document and forgets the history. */
  function load(loaded: SceneDocument): void {
    const scene = resolveUnchecked(loaded)
    // First, so that no solve starts for a scene that was saved for its grid.
    if (isSavedForGrid(loaded)) useWorkspaceStore().id = 'grid'
    restore({ label: '', document: loaded, scene, selection: [], vertex: null })
    past.value = []
    future.value = []
    gesture.value = null
    loads.value++
  }

  function editObstacle(index: number, label: string, change: (draft: Obstacle) => unknown): void {
    edit(label, (draft) => change(draft.obstacles[index]))
  }

  /** A shape that is drawn over the selected body becomes a part of it. */
  function addObstacle(
    shape: Shape,
    position: Pair,
    { label = SHAPE_KINDS[shape.type].label, preset }: Origin = {},
  ): void {
    const scene = current.value
    const surface = usualWall(scene.wave)
    const drawn: Obstacle = { name: freshName(scene, label), shape, ...(preset && { preset }), position, surface }
    const host = selection.host ?? hostUnder(scene, selection.bodies, drawn)
    if (host !== undefined) {
      const made = withDrawnPart(scene, host, drawn, label)
      put('add part', made.scene)
      return selection.select(made.items)
    }
    edit(`add ${label.toLowerCase()}`, (draft) => draft.obstacles.push(drawn))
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
    const host = hostOf(selection.items)
    edit(label, (draft) => removeItems(draft, selection.items))
    selection.select(host === undefined ? [] : [{ kind: 'obstacle', index: host }])
  }

  return {
    scene: computed(() => current.value),
    document: computed(() => document.value),
    changedFormulas: computed(() => changedFormulas.value),
    loads: computed(() => loads.value),
    undoLabel: computed(() => past.value.at(-1)?.label),
    redoLabel: computed(() => future.value.at(-1)?.label),
    inGesture: computed(() => gesture.value !== null),
    undo: (): void => travel(past, future),
    redo: (): void => travel(future, past),
    edit,
    put,
    editDocument,
    putDocument,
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
