<script setup lang="ts">
import { useImportStore } from '../../stores/import'
import { useSceneStore } from '../../stores/scene'
import FieldRow from '../controls/FieldRow.vue'
import { optionsOf } from '../controls/option'
import PanelSection from '../controls/PanelSection.vue'
import SegmentedField from '../controls/SegmentedField.vue'
import SurfaceEditor from '../properties/SurfaceEditor.vue'

const [imports, scenes] = [useImportStore(), useSceneStore()]
const MODES = optionsOf({ add: { label: 'Add to them' }, replace: { label: 'Replace them' } })
const POSITIONS = optionsOf({ file: { label: 'As in the file' }, centred: { label: 'Centred' } })
</script>

<template>
  <PanelSection title="In the scene">
    <FieldRow v-if="scenes.scene.obstacles.length > 0" label="Obstacles">
      <SegmentedField
        label="The scene’s obstacles"
        :value="imports.mode"
        :options="MODES"
        @commit="imports.mode = $event"
      />
    </FieldRow>
    <FieldRow label="Position">
      <SegmentedField
        label="Position"
        :value="imports.position"
        :options="POSITIONS"
        @commit="imports.position = $event"
      />
    </FieldRow>
    <SurfaceEditor :surface="imports.surface" @commit="imports.surface = $event" />
  </PanelSection>
</template>
