<script setup lang="ts">
import type { WaterWave } from '@shared/document/schema'
import { useSceneStore } from '@renderer/scene/scene-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'

const POSITIVE = { positive: true }

const { wave } = defineProps<{ wave: WaterWave }>()
const scenes = useSceneStore()

function change(numbers: Partial<WaterWave>): void {
  scenes.edit('change wave', (draft) => (draft.wave = { ...wave, ...numbers }))
}
</script>

<template>
  <FieldRow label="Period">
    <NumberField
      label="Wave period"
      quantity="time"
      :value="wave.period"
      :path="['period']"
      :rule="POSITIVE"
      @commit="change({ period: $event })"
    />
  </FieldRow>
  <FieldRow label="Depth">
    <NumberField
      label="Water depth"
      quantity="length"
      :value="wave.depth"
      :path="['depth']"
      :rule="POSITIVE"
      @commit="change({ depth: $event })"
    />
  </FieldRow>
</template>
