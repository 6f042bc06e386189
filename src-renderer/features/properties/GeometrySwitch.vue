<script setup lang="ts">
import { setGeometry, type Geometry } from '@renderer/scene/revolved'
import { useSceneStore } from '@renderer/scene/scene-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import { waveKindOf } from '@shared/document/quantities'

const GEOMETRIES = optionsOf({ plane: { label: '2-D' }, axisymmetric: { label: 'Revolved' } })
const scenes = useSceneStore()

function choose(geometry: Geometry): void {
  scenes.edit('change geometry', (draft) => setGeometry(draft, geometry))
}
</script>

<template>
  <div
    v-if="waveKindOf(scenes.scene.wave) === 'sound' || scenes.scene.geometry"
    class="geometry-switch"
    title="2-D: sections of long cylinders. Revolved: 3-D bodies, turned about the x axis"
  >
    <FieldRow label="Geometry">
      <SegmentedField
        label="Geometry"
        :value="scenes.scene.geometry ?? 'plane'"
        :options="GEOMETRIES"
        @commit="choose"
      />
    </FieldRow>
  </div>
</template>

<style scoped>
.geometry-switch {
  padding: 6px 12px 4px;
}
</style>
