<script setup lang="ts">
import { useSceneStore } from '@renderer/scene/scene-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import TextField from '@renderer/ui/controls/TextField.vue'

const scenes = useSceneStore()

function label(field: 'name' | 'description', text: string): void {
  scenes.edit(`change ${field}`, (draft) => (text ? (draft[field] = text) : Reflect.deleteProperty(draft, field)))
}
</script>

<template>
  <PanelSection title="Scene" help="scene">
    <FieldRow label="Name">
      <TextField
        label="Scene name"
        placeholder="Untitled"
        :value="scenes.scene.name ?? ''"
        @commit="label('name', $event)"
      />
    </FieldRow>
    <FieldRow label="Description">
      <TextField
        label="Description"
        multiline
        :value="scenes.scene.description ?? ''"
        @commit="label('description', $event)"
      />
    </FieldRow>
  </PanelSection>
</template>
