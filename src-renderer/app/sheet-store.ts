import { defineStore } from 'pinia'
import { ref } from 'vue'

/** Which of the workbench's own dialogs is open. */
export const useSheetStore = defineStore('sheet', () => ({
  open: ref<'new' | 'palette' | 'examples' | 'shortcuts' | 'units' | null>(null),
}))
