import { MousePointer2 } from '@lucide/vue'
import { shallowRef } from 'vue'
import { add, distance, subtract, type Vec } from '../../../src-shared/geometry/vec'
import { positionOf, setPosition, type Item } from '../../scene/items'
import { useSceneStore } from '../../stores/scene'
import { useSelectionStore } from '../../stores/selection'
import { useViewStore } from '../../stores/view'
import { withoutNoise } from '../../units/rounding'
import { itemAt } from '../hit-test'
import { snapPoint } from '../viewport'
import { DRAG_THRESHOLD_PIXELS, type Pointer, type Tool, type ToolSession } from './tool'

interface Drag {
  start: Pointer
  /** Null on empty space, where a drag pans. */
  grabbed: Item | null
  origins: { item: Item; position: Vec }[]
  /** Null until the pointer has moved far enough for a drag. */
  latest: Pointer | null
}

export const selectTool: Tool = {
  label: 'Select',
  icon: MousePointer2,
  shortcut: 'V',
  hint: 'Click to select, drag to move. Drag empty space to pan, scroll to zoom.',
  start: startSelecting,
}

function startSelecting(): ToolSession {
  const scenes = useSceneStore()
  const selection = useSelectionStore()
  const drag = shallowRef<Drag | null>(null)

  function moveItems({ start, origins }: Drag, pointer: Pointer): void {
    // Snapping the step, not the places, keeps the items' spacing exact.
    const [x, y] = snapPoint(pointer.view, subtract(pointer.point, start.point))
    scenes.edit('move', (draft) => {
      for (const { item, position } of origins) {
        const moved = add(position, { x, y })
        setPosition(draft, item, [withoutNoise(moved.x), withoutNoise(moved.y)])
      }
    })
  }

  return {
    press(pointer) {
      const grabbed = itemAt(scenes.scene, pointer.view, pointer.point)
      if (grabbed && pointer.shift) return selection.toggle(grabbed)
      if (grabbed && !selection.has(grabbed)) selection.select([grabbed])
      // From the press on, so that no key can delete or undo what is being held.
      if (grabbed) scenes.beginGesture('move')
      const origins = selection.items.map((item) => ({ item, position: positionOf(scenes.scene, item) }))
      drag.value = { start: pointer, grabbed, origins, latest: null }
    },
    move(pointer) {
      if (!drag.value) return selection.hover(itemAt(scenes.scene, pointer.view, pointer.point))
      const { start, grabbed, latest } = drag.value
      if (!latest && distance(pointer.pixel, start.pixel) < DRAG_THRESHOLD_PIXELS) return
      if (grabbed) moveItems(drag.value, pointer)
      else useViewStore().pan(subtract(pointer.pixel, (latest ?? start).pixel))
      drag.value = { ...drag.value, latest: pointer }
    },
    release({ shift }) {
      if (drag.value && !drag.value.latest && !shift) selection.select(drag.value.grabbed ? [drag.value.grabbed] : [])
      scenes.endGesture()
      drag.value = null
    },
    cancel() {
      const dragging = drag.value !== null
      scenes.cancelGesture()
      selection.hover(null)
      drag.value = null
      return dragging
    },
    cursor: () => (drag.value?.latest ? 'grabbing' : selection.hovered ? 'move' : 'default'),
  }
}
