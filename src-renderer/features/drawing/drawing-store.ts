import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import type { Issue } from '@shared/input-error'
import type { Shape } from '@shared/document/schema'
import type { ArrayPattern, Group } from '@renderer/scene/copies'

/** What a panel would add to the scene or put in it, and what would then be wrong. */
export interface Preview extends Group {
  issues: Issue[]
}

export type ArrayPatterns = { [Type in ArrayPattern['type']]: Extract<ArrayPattern, { type: Type }> }

/** The panel that is open beside the canvas, and what outlasts it. */
export const useDrawingStore = defineStore('drawing', () => ({
  panel: ref<'array' | 'fillet' | 'offset' | 'receivers' | null>(null),
  preview: shallowRef<Preview | null>(null),
  /** Does what the open panel's main button does. */
  accept: shallowRef<(() => void) | null>(null),
  /** What each panel held when it closed, and what for. It opens with the same for the same objects. */
  lastArray: shallowRef<{ box: string; type: ArrayPattern['type']; patterns: ArrayPatterns } | null>(null),
  lastFillet: shallowRef<{ shape: Shape | undefined; radius: number } | null>(null),
  /** Null until the user chooses: see `keepsProportions`. */
  keepProportions: ref<boolean | null>(null),
}))

/** A rectangle is a barrier or a plate, whose two sizes are chosen apart. Any other shape keeps its form. */
export function keepsProportions(shapes: Shape[]): boolean {
  return useDrawingStore().keepProportions ?? !shapes.every(isRectangle)
}

function isRectangle(shape: Shape): boolean {
  if (shape.type !== 'polygon' || shape.points.length !== 4) return false
  return [0, 1].every((axis) => new Set(shape.points.map((point) => point[axis])).size === 2)
}
