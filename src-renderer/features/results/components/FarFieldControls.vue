<script setup lang="ts">
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import { computed } from 'vue'
import { FAR_FIELD_SCALES } from '@shared/figures/far-field/view'
import { useSettingsStore } from '@renderer/ui/settings-store'
import { optionsOf } from '@renderer/ui/controls/option'
import { useSceneStore } from '@renderer/scene/scene-store'

const { farField: view } = useSettingsStore()
const FORMS = optionsOf({ polar: { label: 'Polar' }, cartesian: { label: 'Cartesian' } })
const scenes = useSceneStore()
const scales = computed(() =>
  optionsOf(FAR_FIELD_SCALES).filter(
    ({ value }) => value !== 'wavelengths' || value === view.scale || 'polarisation' in scenes.scene.wave,
  ),
)
const RANGES = [
  { value: 'auto', label: 'Auto' },
  ...[10, 20, 30, 40, 50, 60, 80, 100, 120].map((span) => ({ value: String(span), label: `${span} dB` })),
]
</script>

<template>
  <div class="controls">
    <SegmentedField class="form" label="Plot form" :value="view.form" :options="FORMS" @commit="view.form = $event" />
    <SelectField label="Plot scale" title="Scale" :value="view.scale" :options="scales" @commit="view.scale = $event" />
    <SelectField
      v-if="FAR_FIELD_SCALES[view.scale].isLevel"
      class="range"
      label="Dynamic range"
      title="Dynamic range"
      :value="String(view.dynamicRange ?? 'auto')"
      :options="RANGES"
      @commit="view.dynamicRange = $event === 'auto' ? null : Number($event)"
    />
    <button
      type="button"
      class="button small labelled"
      title="Show the phase of the far field too"
      :aria-pressed="view.phase"
      @click="view.phase = !view.phase"
    >
      Phase
    </button>
  </div>
</template>

<style scoped>
.controls {
  display: flex;
  gap: 4px;
}

.controls .form {
  flex: none;
}

.controls .range {
  flex: 1.25;
}
</style>
