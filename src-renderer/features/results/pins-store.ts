import { useViewStore } from '@renderer/canvas/view-store'
import { sceneBounds } from '@shared/geometry/traced-outlines'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { pinOf, withoutPin, withPin } from '@shared/document/pins'
import type { Pin } from '@shared/document/document'
import type { Scene } from '@shared/document/schema'
import { serialiseScene } from '@shared/document/serialise'
import { InputError, rethrowUnless } from '@shared/input-error'
import { useParameterStore } from '@renderer/scene/parameters-store'
import { LIMITS } from '@shared/limits'
import { physicsKey } from '@shared/model/physics-key'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'

const NO_PINS: readonly Pin[] = []

/** Results kept for comparison. They are part of the scene, so they are saved and undone with it. */
export const usePinStore = defineStore('pins', () => {
  const scenes = useSceneStore()
  const solutions = useSolutionStore()
  const pins = computed(() => scenes.document.pins ?? NO_PINS)
  const keys = computed(() => pins.value.map(({ scene }) => physicsKey(scene)))
  /** The index of the pin whose scene is the one on the canvas, or −1. */
  const present = computed(() => keys.value.indexOf(solutions.sceneKey))
  /** The index of the pin whose scene is that of the last result, which may be out of date. */
  const solved = computed(() => keys.value.indexOf(solutions.solvedKey ?? ''))
  const canPin = computed(() => solutions.current !== null && !scenes.inGesture && present.value < 0)
  /** The pin just made, whose name is offered for typing over. */
  const naming = shallowRef<number | null>(null)

  function freshName(): string {
    let number = pins.value.length + 1
    while (pins.value.some(({ name }) => name === `Version ${number}`)) number++
    return `Version ${number}`
  }

  function add(name = ''): void {
    if (!canPin.value || !solutions.current) return
    const pin = pinOf(name || freshName(), scenes.scene, solutions.current.result)
    const { names, values } = useParameterStore()
    const next = withPin(pins.value, names.length > 0 ? { ...pin, parameters: values } : pin)
    if (new TextEncoder().encode(serialiseScene({ ...scenes.document, pins: next })).length > LIMITS.sceneBytes) {
      throw new Error(`The scene's file would pass the limit of ${LIMITS.sceneBytes / 1e6} MB. Delete a pin first.`)
    }
    scenes.editDocument('pin', (draft) => (draft.pins = next))
    naming.value = next.length - 1
  }

  function editPin(index: number, label: string, change: (draft: Pin) => unknown): void {
    scenes.editDocument(label, (draft) => draft.pins && change(draft.pins[index]))
  }

  function rename(index: number, name: string): void {
    if (name) editPin(index, 'rename pin', (pin) => (pin.name = name))
  }

  function toggle(index: number): void {
    if (pins.value[index].hidden) editPin(index, 'show pin', (pin) => delete pin.hidden)
    else editPin(index, 'hide pin', (pin) => (pin.hidden = true))
  }

  function remove(index: number): void {
    const rest = withoutPin(pins.value, index)
    scenes.editDocument('delete pin', (draft) => (rest.length > 0 ? (draft.pins = rest) : delete draft.pins))
  }

  /** Puts a pin's scene on the canvas. The document keeps its name, its description and its pins. */
  function revisit(index: number): void {
    const { name, scene, parameters } = pins.value[index]
    const next: Scene = { ...scene }
    for (const label of ['$schema', 'name', 'description'] as const) {
      if (scenes.scene[label] === undefined) Reflect.deleteProperty(next, label)
      else next[label] = scenes.scene[label]
    }
    const label = `go back to “${name}”`
    scenes.beginGesture(label)
    try {
      // The parameters go back first, so that the numbers that follow them keep their formulas.
      scenes.putDocument(label, useParameterStore().withValues(parameters))
    } catch (error) {
      // Formulas written since may not work out with the pin's values. Its plain numbers then replace them.
      rethrowUnless(InputError, error)
    }
    scenes.put(label, next)
    scenes.endGesture()
    useSelectionStore().select([])
    useViewStore().bringIntoView(sceneBounds(scenes.scene))
  }

  return { pins, present, solved, canPin, naming, add, rename, toggle, remove, revisit }
})
