<script setup lang="ts">
import { Download } from '@lucide/vue'
import { useExportStore } from '@renderer/features/export/export-store'

defineProps<{ figure: string }>()
const exports = useExportStore()
</script>

<template>
  <button
    type="button"
    class="button small labelled"
    :aria-label="`Export figure: ${exports.figures[figure].label}`"
    :disabled="exports.figures[figure].exportBlockedReason() !== null"
    @click="exports.open('figure', figure)"
  >
    <Download :size="16" /> Export
  </button>
</template>
