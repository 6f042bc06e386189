import { diagonalOf } from '@shared/geometry/bounds'
import { visibleBounds, type Viewport } from '@renderer/canvas/viewport'
import { useWorkspaceStore } from '@renderer/ui/workspace-store'
import { MousePointer2 } from '@lucide/vue'
import { shallowRef } from 'vue'
import { usePointsStore } from '@renderer/features/drawing/points-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { createDragger } from '@renderer/features/drawing/drags/drag'
import { marqueeDrag } from '@renderer/features/drawing/drags/marquee'
import { moveDrag } from '@renderer/features/drawing/drags/move'
import { resizeDrag } from '@renderer/features/drawing/drags/resize'
import { turnDrag } from '@renderer/features/drawing/drags/turn'
import { cageOf, handleAt, handleCursor, paintCage, type Cage, type Handle } from '@renderer/features/drawing/handles'
import { itemAt, partAt } from '@renderer/features/drawing/hit-test'
import type { Finish, Pointer, Tool, ToolSession } from './tool'
import { bodyOf, type Item } from '@renderer/scene/items'

export const selectTool: Tool = {
  label: 'Select',
  icon: MousePointer2,
  shortcut: 'V',
  hint: 'Click or drag a box to select; click again for a part. Double-click to edit points. Alt suspends snapping. Space or the right button pans.',
  start: startSelecting,
}

function startSelecting(finish: Finish): ToolSession {
  const scenes = useSceneStore()
  const selection = useSelectionStore()
  const dragger = createDragger()
  /** Of the handle under the pointer, or in hand. */
  const handleShape = shallowRef<string | null>(null)

  /** On a grid it must not hide the first cells: it is bare, and goes once the view closes in on the wall. */
  function cageIn(view: Viewport): Cage | null {
    const cage = cageOf(scenes.scene, selection.items)
    if (!cage || useWorkspaceStore().id !== 'grid') return cage
    return diagonalOf(cage.box) > diagonalOf(visibleBounds(view)) ? null : { ...cage, isBare: true }
  }

  function gripAt({ view, point }: Pointer): { cage: Cage; handle: Handle } | null {
    const cage = cageIn(view)
    const handle = cage && handleAt(cage, view, point)
    return cage && handle ? { cage, handle } : null
  }

  function editPoints(): void {
    if (!dragger.isHolding() && bodyOf(scenes.scene, selection.single)) finish('points')
  }

  /** An obstacle is taken whole, until one of its parts is selected. */
  function itemUnder({ view, point }: Pointer): Item | null {
    const whole = itemAt(scenes.scene, view, point)
    const isInside =
      whole?.kind === 'obstacle' && selection.items.some(({ kind, index }) => kind === 'part' && index === whole.index)
    return isInside ? partAt(scenes.scene, view, point) : whole
  }

  return {
    press(pointer) {
      const grip = gripAt(pointer)
      if (grip?.handle.kind === 'turn') return dragger.begin(pointer, turnDrag(pointer, grip.cage))
      if (grip) return dragger.begin(pointer, resizeDrag(pointer, grip.cage, grip.handle))
      const grabbed = itemUnder(pointer)
      if (!grabbed) return dragger.begin(pointer, marqueeDrag(pointer))
      const wasSelected = selection.has(grabbed)
      const inner = wasSelected && selection.single ? partAt(scenes.scene, pointer.view, pointer.point) : null
      if (!wasSelected) selection.select(pointer.shift ? [...selection.items, grabbed] : [grabbed])
      const drag = moveDrag(pointer, grabbed)
      // With Shift a drag is held to an axis, and a click adds to the selection or takes from it.
      const click = (): unknown =>
        pointer.shift ? wasSelected && selection.toggle(grabbed) : selection.select([inner ?? grabbed])
      dragger.begin(pointer, { ...drag, click })
    },
    move(pointer) {
      if (dragger.isHolding()) return dragger.move(pointer)
      const grip = gripAt(pointer)
      handleShape.value = grip && handleCursor(grip.cage, grip.handle)
      selection.hover(grip ? null : itemUnder(pointer))
    },
    release: dragger.release,
    confirm: editPoints,
    doubleClick({ shift }) {
      if (!shift && usePointsStore().target) editPoints()
    },
    cancel() {
      selection.hover(null)
      return dragger.cancel()
    },
    paint(painter) {
      const cage = dragger.hasMoved() ? null : cageIn(painter.view)
      if (cage) paintCage(painter, cage)
      dragger.paint(painter)
    },
    cursor: () => handleShape.value ?? (selection.hovered ? 'move' : 'default'),
  }
}
