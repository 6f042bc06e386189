import { defineStore } from 'pinia'
import { ref } from 'vue'

export const useManualStore = defineStore('manual', () => ({
  /** The page and heading at which the manual was opened, or null while it is shut. */
  openedAt: ref<string | null>(null),
}))
