<script setup lang="ts">
import { computed } from 'vue'
import { outlineName } from '@renderer/features/import/placement'
import type { SketchedOutline } from '@renderer/features/import/preview'
import { useImportStore } from '@renderer/features/import/import-store'
import { formatCount, formatSize } from '@shared/units/format'
import CheckField from '@renderer/ui/controls/CheckField.vue'
import PagedList from '@renderer/ui/controls/PagedList.vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'

const DEEPEST_INDENT = 4

const imports = useImportStore()
const count = computed(() => `${formatCount(imports.taken.length)} of ${formatCount(imports.outlines.length)}`)

const isNested = computed(() => imports.outlines.some(({ depth }) => depth > 0))
const hasProposed = computed(() => {
  const proposed = imports.preview?.proposed.numbers ?? []
  return proposed.every((number) => imports.picked.has(number))
})

const nameOf = (outline: SketchedOutline): string =>
  outlineName(outline, imports.file?.name ?? '', imports.outlines.length > 1)

function detailsOf({ bounds: [left, bottom, right, top], corners, layer }: SketchedOutline): string {
  const details = [
    formatSize(right - left, top - bottom),
    `${formatCount(corners.length)} ${corners.length === 1 ? 'corner' : 'corners'}`,
  ]
  if (layer && imports.layers.length > 1) details.push(layer)
  return details.join(' · ')
}
</script>

<template>
  <PanelSection title="Outlines" :aside="count">
    <template v-if="imports.outlines.length > 1" #actions>
      <button type="button" class="button small labelled" @click="imports.chosen = hasProposed ? [] : null">
        {{ hasProposed ? 'Take none' : isNested ? 'Take outermost' : 'Take all' }}
      </button>
    </template>
    <PagedList v-slot="{ shown }" :entries="imports.outlines">
      <CheckField
        v-for="outline in shown"
        :key="outline.number"
        class="outline"
        :model-value="imports.picked.has(outline.number)"
        :style="{ paddingLeft: `${12 * Math.min(outline.depth, DEEPEST_INDENT)}px` }"
        @update:model-value="imports.toggle(outline)"
        @pointerenter="imports.highlighted = outline.number"
        @pointerleave="imports.highlighted = null"
        @focusin="imports.highlighted = outline.number"
        @focusout="imports.highlighted = null"
      >
        <span class="entry" :title="`${nameOf(outline)}: ${detailsOf(outline)}`">
          <span class="truncated">{{ nameOf(outline) }}</span>
          <span class="note truncated">{{ ` ${detailsOf(outline)}` }}</span>
        </span>
      </CheckField>
    </PagedList>
  </PanelSection>
</template>

<style scoped>
label.outline {
  height: auto;
}

.entry {
  padding: 2px 0;
  display: grid;
  min-width: 0;
}
</style>
