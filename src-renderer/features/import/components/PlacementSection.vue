<script setup lang="ts">
import { useImportStore } from '@renderer/features/import/import-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import CheckField from '@renderer/ui/controls/CheckField.vue'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import SurfaceEditor from '@renderer/features/properties/SurfaceEditor.vue'

const imports = useImportStore()
const scenes = useSceneStore()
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
    <FieldRow v-if="imports.outlines.some(({ inside }) => inside)" label="Holes">
      <CheckField
        :model-value="imports.options.keepHoles ?? false"
        @update:model-value="imports.options = { ...imports.options, keepHoles: $event }"
      >
        Keep holes
      </CheckField>
    </FieldRow>
    <SurfaceEditor :surface="imports.surface" @commit="imports.surface = $event" />
  </PanelSection>
</template>
