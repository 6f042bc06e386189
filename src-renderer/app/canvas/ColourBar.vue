<script setup lang="ts">
import { computed } from 'vue'
import { canvasContent } from '@renderer/app/analyses'
import FieldLegend from '@renderer/features/results/components/FieldLegend.vue'
import QualityLegend from '@renderer/features/results/components/QualityLegend.vue'
import { useFieldStore } from '@renderer/features/results/field-store'
import { useSettingsStore } from '@renderer/ui/settings-store'

const field = useFieldStore()
const content = computed(canvasContent)
const settings = useSettingsStore()
</script>

<template>
  <div class="colour-bar">
    <QualityLegend v-if="settings.gridMeasure" :measure="settings.gridMeasure" />
    <template v-else-if="content"><component :is="content.legend" v-if="content.legend" /></template>
    <FieldLegend v-else-if="field.picture" :picture="field.picture" />
  </div>
</template>

<style scoped>
.colour-bar > * {
  display: grid;
  gap: 3px;
  width: 236px;
  padding: 5px 8px 6px;
  pointer-events: auto;
}

.colour-bar :deep(.row) {
  display: flex;
  gap: 6px;
  align-items: center;
  min-height: var(--control-height);
}

.colour-bar :deep(.heading) {
  min-height: 17px;
  color: var(--text-soft);
  white-space: nowrap;
}

.colour-bar :deep(.row .end) {
  flex: 0 0 56px;
  color: var(--text);
}

.colour-bar :deep(.row button) {
  color: var(--accent);
  cursor: pointer;
}
</style>
