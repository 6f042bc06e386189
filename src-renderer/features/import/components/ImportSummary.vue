<script setup lang="ts">
import { computed } from 'vue'
import { TOO_MANY_HOLES } from '@shared/io/import/holes'
import { LIMITS } from '@shared/limits'
import { boundsOfOutlines } from '@renderer/features/import/placement'
import { unitHint } from '@renderer/features/import/unit-hint'
import { wavelengthOf } from '@shared/document/quantities'
import { useImportStore } from '@renderer/features/import/import-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { formatArea, formatCount, formatLength, formatNumber, formatSize } from '@shared/units/format'
import PagedList from '@renderer/ui/controls/PagedList.vue'
import WarningLine from '@renderer/ui/controls/WarningLine.vue'

const imports = useImportStore()
const scenes = useSceneStore()
const wavelength = computed(() => wavelengthOf(scenes.scene))

/** Holes count as negative. */
const areaOfParts = computed(() => {
  const signs = new Map(imports.parts.flat().map(({ number, cut }) => [number, cut ? -1 : 1]))
  return imports.outlines.reduce((sum, { number, area }) => sum + area * (signs.get(number) ?? 0), 0)
})

const figures = computed(() => {
  if (imports.taken.length === 0) return null
  const { left, right, bottom, top } = boundsOfOutlines(imports.taken)
  const sides = [right - left, top - bottom]
  return {
    size: formatSize(right - left, top - bottom),
    wavelengths: sides.map((side) => formatNumber(side / wavelength.value, 3)).join(' × '),
    area: formatArea(imports.taken.reduce((sum, { area }) => sum + area, 0) + areaOfParts.value),
  }
})

const warnings = computed(() => {
  const { preview, taken, tooMany, chosen } = imports
  if (!preview) return []
  const largest = taken.reduce((most, { bounds: [x0, y0, x1, y1] }) => Math.max(most, x1 - x0, y1 - y0), 0)
  return [
    tooMany && `A scene holds ${formatCount(LIMITS.obstacles)} obstacles at most. Take fewer outlines.`,
    imports.tooManyParts && `An outline has ${TOO_MANY_HOLES}.`,
    taken.length > 0 && unitHint(largest / wavelength.value, preview.unit),
    ...preview.warnings,
    ...(chosen ? [] : preview.proposed.warnings),
  ].filter((warning) => typeof warning === 'string')
})
</script>

<template>
  <div class="summary">
    <dl class="figures">
      <div>
        <dt>Size</dt>
        <dd>{{ figures?.size ?? '–' }}</dd>
      </div>
      <div>
        <dt>In wavelengths of {{ formatLength(wavelength, 3) }}</dt>
        <dd>{{ figures?.wavelengths ?? '–' }}</dd>
      </div>
      <div>
        <dt>Area</dt>
        <dd>{{ figures?.area ?? '–' }}</dd>
      </div>
    </dl>
    <PagedList v-slot="{ shown }" :entries="warnings">
      <WarningLine v-for="(warning, i) in shown" :key="i" :text="warning" />
    </PagedList>
  </div>
</template>

<style scoped>
.summary {
  display: grid;
  gap: 6px;
  max-height: 170px;
  padding: 10px 14px;
  overflow-y: auto;
  border-top: 1px solid var(--border);
}
</style>
