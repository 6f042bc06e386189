import { defineStore } from 'pinia'
import { ref } from 'vue'

export type ExportPage = 'figure' | 'data' | 'report'

/** Which page of the export dialog is open. */
export const useExportStore = defineStore('export', () => {
  const page = ref<ExportPage | null>(null)
  return { page }
})
