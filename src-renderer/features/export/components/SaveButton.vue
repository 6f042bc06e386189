<script setup lang="ts">
import { computed } from 'vue'
import { useExportStore } from '@renderer/features/export/export-store'

const props = defineProps<{
  what: string
  format: string
  exportBlockedReason: string | null
  save: () => Promise<boolean>
}>()
const exports = useExportStore()
const label = computed(() => `Save the ${props.what} as ${props.format}`)
</script>

<template>
  <button
    type="button"
    class="button small labelled"
    :title="exportBlockedReason ?? label"
    :aria-label="label"
    :disabled="exportBlockedReason !== null"
    @click="exports.atOnce(save)"
  >
    {{ format }}
  </button>
</template>
