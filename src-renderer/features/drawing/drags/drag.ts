import { shallowRef } from 'vue'
import { distance } from '@shared/geometry/vec'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSnappingStore } from '@renderer/features/drawing/snapping-store'
import { paintCaption, type Painter } from '@renderer/canvas/painting'
import { DRAG_THRESHOLD_PIXELS, type Pointer } from '@renderer/features/drawing/tools/tool'

/** What follows a press. It works from the scene as it was at the press, so that no round-off builds up. */
export interface Drag {
  /** Of its one step in the history. */
  label: string
  /** Returns the measurement to show beside the pointer, if there is one. */
  move(pointer: Pointer): string | null
  /** The pointer was released where it was pressed. */
  click?(): void
  paint?(painter: Painter, pointer: Pointer): void
}

export interface Dragger {
  isHolding(): boolean
  hasMoved(): boolean
  /** Opens a gesture, so that no key can delete or undo what is being held. */
  begin(start: Pointer, drag: Drag): void
  move(pointer: Pointer): void
  release(): void
  cancel(): boolean
  paint(painter: Painter): void
}

/** Runs one drag at a time, as one undoable step. */
export function createDragger(): Dragger {
  const scenes = useSceneStore()
  const held = shallowRef<{ drag: Drag; start: Pointer; latest?: Pointer; caption?: string } | null>(null)

  function drop(): void {
    held.value = null
    useSnappingStore().clear()
  }

  return {
    isHolding: () => held.value !== null,
    hasMoved: () => held.value?.latest !== undefined,
    begin(start, drag) {
      scenes.beginGesture(drag.label)
      held.value = { drag, start }
    },
    move(pointer) {
      // Opening a scene ends the gesture, and the drag with it.
      if (!held.value || !scenes.inGesture) return drop()
      const { drag, start, latest } = held.value
      if (!latest && distance(pointer.pixel, start.pixel) < DRAG_THRESHOLD_PIXELS) return
      held.value = { drag, start, latest: pointer, caption: drag.move(pointer) ?? undefined }
    },
    release() {
      if (!held.value) return
      if (!held.value.latest && scenes.inGesture) held.value.drag.click?.()
      scenes.endGesture()
      drop()
    },
    cancel() {
      if (!held.value) return false
      scenes.cancelGesture()
      drop()
      return true
    },
    paint(painter) {
      if (!held.value?.latest) return
      const { drag, latest, caption } = held.value
      drag.paint?.(painter, latest)
      if (caption) paintCaption(painter, caption, latest.pixel)
    },
  }
}
