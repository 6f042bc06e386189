import { add, scale, vec, type Vec } from '@shared/geometry/vec'
import { gridStep, roundStep } from '@renderer/canvas/ruling'
import { arranged, shifting } from '@renderer/scene/arrange'
import { usePointsStore } from './points-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useViewStore } from '@renderer/canvas/view-store'

interface Nudging {
  /** Each tells whether the key was an arrow. */
  press(event: KeyboardEvent): boolean
  release(event: KeyboardEvent): boolean
  stop(): void
}

const ARROWS: Partial<Record<string, Vec>> = {
  ArrowLeft: vec(-1, 0),
  ArrowRight: vec(1, 0),
  ArrowUp: vec(0, 1),
  ArrowDown: vec(0, -1),
}
const PAN_PIXELS = 40

/** The arrows move the selected point or items, or else the view. A key that is held down makes one undoable step. */
export function useNudging(): Nudging {
  const scenes = useSceneStore()
  const selection = useSelectionStore()
  const points = usePointsStore()
  const views = useViewStore()
  let holding = false

  function stop(): void {
    if (holding) scenes.endGesture()
    holding = false
  }

  function nudge(step: Vec): void {
    holding = true
    scenes.beginGesture(points.vertex ? 'move point' : 'move')
    if (points.vertex) points.move(add(points.vertex.point, step))
    else scenes.put('move', arranged(scenes.scene, selection.items, shifting(step)))
  }

  return {
    press({ key, shiftKey, ctrlKey, metaKey }) {
      const arrow = ARROWS[key]
      if (!arrow || ctrlKey || metaKey) return false
      if (scenes.inGesture && !holding) return true
      if (selection.items.length === 0) views.pan(scale(vec(-arrow.x, arrow.y), PAN_PIXELS))
      else nudge(scale(arrow, shiftKey ? gridStep(views.viewport) : roundStep(views.viewport, 1)))
      return true
    },
    release({ key }) {
      if (ARROWS[key]) stop()
      return key in ARROWS
    },
    stop,
  }
}
