import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import type { Problem } from '@shared/input-error'
import type { Group } from '@renderer/scene/copies'

/** What a panel would add to the scene or put in it, and what would then be wrong. */
export interface Preview extends Group {
  problems: Problem[]
}

/** The panel that is open beside the canvas, and what outlasts it. */
export const useDrawingStore = defineStore('drawing', () => ({
  panel: ref<'array' | 'fillet' | null>(null),
  preview: shallowRef<Preview | null>(null),
  keepProportions: ref(true),
}))
