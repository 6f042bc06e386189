<script setup lang="ts">
import { Check, CircleAlert, Copy, LoaderCircle } from '@lucide/vue'
import { computed } from 'vue'
import { IMAGE_FORMATS } from '@renderer/features/export/image-formats'
import { useEntryStore } from '@renderer/ui/entries-store'
import { useExportStore } from '@renderer/features/export/export-store'

const emit = defineEmits<{ close: [] }>()
const entries = useEntryStore()
const exports = useExportStore()
const progress = computed(() => {
  const fraction = exports.job?.fraction
  return fraction === undefined || fraction === 1 ? '' : `${Math.round(100 * fraction)} %`
})
</script>

<template>
  <p role="status" :class="{ failed: exports.outcome?.failed }">
    <template v-if="exports.job">
      <LoaderCircle :size="14" class="spinning" /> {{ exports.job.doing }}…
      <span aria-hidden="true">{{ progress }}</span>
    </template>
    <template v-else-if="exports.outcome">
      <component :is="exports.outcome.failed ? CircleAlert : Check" :size="14" /> {{ exports.outcome.text }}
    </template>
  </p>
  <button type="button" class="button labelled outlined" @click="exports.job ? exports.stop() : emit('close')">
    {{ exports.job ? 'Stop' : 'Close' }}
  </button>
  <template v-if="exports.page === 'figure'">
    <button
      type="button"
      class="button labelled outlined"
      :disabled="!exports.plan"
      @click="entries.confirm('dialog') && exports.copyFigure()"
    >
      <Copy :size="14" /> Copy image
    </button>
    <button
      type="button"
      class="button labelled primary"
      :disabled="!exports.plan"
      @click="entries.confirm('dialog') && exports.saveFigure()"
    >
      Save {{ IMAGE_FORMATS[exports.sheet.format].label }}…
    </button>
  </template>
</template>

<style scoped>
p {
  display: flex;
  flex: 1;
  gap: 6px;
  align-items: center;
  color: var(--text-soft);
  overflow-wrap: anywhere;
}

.failed {
  color: var(--danger);
}
</style>
