<script setup lang="ts">
import { computed } from 'vue'
import { DEFAULT_LEAST_Q } from '@shared/analyses/resonances/resonances'
import { RESONANCE_LIMITS } from '@shared/analyses/resonances/schema'
import { useResonancesStore } from '@renderer/features/resonances/resonances-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import CheckField from '@renderer/ui/controls/CheckField.vue'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'

/** Every 15°. */
const USUAL_PHASES = 13

const resonances = useResonancesStore()
const scenes = useSceneStore()
const search = computed(() => resonances.saved.selected)
const field = computed(() => (search.value.frequency ? 'frequency' : 'wavenumber'))
const ends = computed(() => search.value[field.value] ?? [1, 2])
const ruleOf = (name: keyof typeof RESONANCE_LIMITS): { least: number; most: number } => ({
  least: RESONANCE_LIMITS[name][0],
  most: RESONANCE_LIMITS[name][1],
})
</script>

<template>
  <FieldRow v-for="(label, end) in ['From', 'To']" :key="label" :label="label">
    <NumberField
      :label="`Search ${label.toLowerCase()}`"
      :quantity="field"
      :rule="{ positive: true }"
      :value="ends[end]"
      @commit="resonances.change({ [field]: ends.with(end, $event) })"
    />
  </FieldRow>
  <FieldRow label="Least Q">
    <NumberField
      label="Least Q"
      quantity="ratio"
      :rule="ruleOf('leastQ')"
      :value="search.leastQ ?? DEFAULT_LEAST_Q"
      @commit="resonances.change({ leastQ: $event })"
    />
  </FieldRow>
  <CheckField
    v-if="scenes.scene.surroundings?.type === 'periodic' || search.phases"
    :model-value="search.phases !== undefined"
    @update:model-value="resonances.change({ phases: $event ? USUAL_PHASES : undefined })"
    >Band diagram</CheckField
  >
  <FieldRow v-if="search.phases" label="Phases">
    <NumberField
      label="Phases of the band diagram"
      quantity="ratio"
      :rule="{ ...ruleOf('phases'), whole: true, step: 1 }"
      :value="search.phases"
      @commit="resonances.change({ phases: $event })"
    />
  </FieldRow>
</template>
