<script setup lang="ts">
import { Download } from '@lucide/vue'
import { FIGURES, type FigureId } from '@renderer/export/figure-table'
import { useExportStore } from '@renderer/features/export/export-store'

defineProps<{ figure: FigureId }>()
const exports = useExportStore()
</script>

<template>
  <button
    type="button"
    class="button small labelled"
    :aria-label="`Export figure: ${FIGURES[figure].label}`"
    :disabled="FIGURES[figure].hindrance() !== null"
    @click="exports.open('figure', figure)"
  >
    <Download :size="16" /> Export
  </button>
</template>
