<script setup lang="ts">
import { computed } from 'vue'
import { keyOf, labelsOf } from '@renderer/features/export/label-edits'
import { useExportStore } from '@renderer/features/export/export-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import TextField from '@renderer/ui/controls/TextField.vue'

const exports = useExportStore()
const labels = computed(() => (exports.plan ? labelsOf(exports.plan) : []))
const isEdited = computed(() => labels.value.some((label) => keyOf(label) in exports.edits))

function reset(): void {
  const keys = labels.value.map(keyOf)
  exports.edits = Object.fromEntries(Object.entries(exports.edits).filter(([key]) => !keys.includes(key)))
}
</script>

<template>
  <PanelSection v-if="exports.plan" title="Labels">
    <template #actions>
      <button type="button" class="button small labelled" :disabled="!isEdited" @click="reset">Reset</button>
    </template>
    <FieldRow v-for="label in labels" :key="label.field" :label="label.field">
      <TextField
        :value="exports.edits[keyOf(label)] ?? label.original"
        :label="label.field"
        placeholder="Left out"
        multiline
        @commit="exports.edits = { ...exports.edits, [keyOf(label)]: $event }"
      />
    </FieldRow>
  </PanelSection>
</template>
