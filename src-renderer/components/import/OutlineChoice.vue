<script setup lang="ts">
import { computed } from 'vue'
import { useImportStore } from '@renderer/stores/import'
import { formatCount, formatSize } from '@renderer/units/format'
import CheckField from '@renderer/components/controls/CheckField.vue'
import PagedList from '@renderer/components/controls/PagedList.vue'
import PanelSection from '@renderer/components/controls/PanelSection.vue'

const imports = useImportStore()
const count = computed(() => `${formatCount(imports.taken.length)} of ${formatCount(imports.outlines.length)}`)

function toggle(index: number): void {
  if (!imports.skipped.delete(index)) imports.skipped.add(index)
}

function toggleAll(): void {
  imports.skipped = new Set(imports.skipped.size > 0 ? [] : imports.outlines.keys())
}
</script>

<template>
  <PanelSection title="Outlines" :aside="count">
    <template v-if="imports.outlines.length > 1" #actions>
      <button type="button" class="button small labelled" @click="toggleAll">
        {{ imports.skipped.size > 0 ? 'Take all' : 'Take none' }}
      </button>
    </template>
    <PagedList v-slot="{ shown }" :entries="imports.outlines">
      <CheckField
        v-for="({ bounds: [left, bottom, right, top], corners }, i) in shown"
        :key="i"
        :model-value="!imports.skipped.has(i)"
        @update:model-value="toggle(i)"
      >
        <span class="spacer truncated" :title="imports.names[i]">{{ imports.names[i] }}</span>
        <span class="note">
          {{ formatSize(right - left, top - bottom) }} · {{ formatCount(corners.length) }}
          {{ corners.length === 1 ? 'corner' : 'corners' }}
        </span>
      </CheckField>
    </PagedList>
  </PanelSection>
</template>
