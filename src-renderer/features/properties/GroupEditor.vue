<script setup lang="ts">
import { computed } from 'vue'
import { fromPreset, GALLERY, presetOf } from '@shared/geometry/gallery'
import { centreOf } from '@shared/geometry/bounds'
import { fromPair, subtract } from '@shared/geometry/vec'
import type { Obstacle } from '@shared/document/schema'
import type { Form } from '@shared/geometry/sketch/stretch'
import {
  arranged,
  growing,
  shifting,
  tidyPair,
  turning,
  withForm,
  withBodies,
  type Motion,
} from '@renderer/scene/arrange'
import { heightOf, itemsBounds, obstaclePivot, widthOf } from '@renderer/scene/extents'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import PairField from '@renderer/ui/controls/PairField.vue'
import ParameterFields from '@renderer/features/drawing/components/ParameterFields.vue'
import { SHAPE_EDITORS } from './shapes'
import EachSizeRow from './EachSizeRow.vue'
import SizeRow from './SizeRow.vue'
import { useSliding } from '@renderer/scene/sliding'
import SurfaceEditor from './SurfaceEditor.vue'
import { bodyOf } from '@renderer/scene/items'
import { EDIT_COMMANDS } from '@renderer/features/drawing/commands/edit'
import CommandButton from '@renderer/ui/controls/CommandButton.vue'

/** Edits several items at once: as a whole, and in what the obstacles among them share. */
const scenes = useSceneStore()
const selection = useSelectionStore()
const { slide, rest } = useSliding()
const box = computed(() => itemsBounds(scenes.scene, selection.items))
const centre = computed(() => centreOf(box.value))
const obstacles = computed(() => selection.bodies.flatMap((item) => bodyOf(scenes.scene, item) ?? []))
const first = computed(() => obstacles.value.at(0))
const preset = computed(() => first.value && presetOf(first.value))

function share(key: 'shape' | 'surface'): boolean {
  const model = first.value?.[key]
  const text = JSON.stringify(model)
  return obstacles.value.every((each) => each[key] === model || JSON.stringify(each[key]) === text)
}

function arrange(label: string, motion: Motion): void {
  scenes.put(label, arranged(scenes.scene, selection.items, motion))
}

function resize(axis: 'x' | 'y', length: number): void {
  arrange('resize', growing(centre.value, length / (axis === 'x' ? widthOf : heightOf)(box.value)))
}

function changeEach(label: string, change: (obstacle: Obstacle) => Obstacle): void {
  scenes.put(label, withBodies(scenes.scene, selection.bodies, change))
}

function reshape(form: Form): void {
  changeEach('change shape', (each) => withForm(each, form))
}

function turnEach(angle: number): void {
  changeEach('turn', (each) => turning(obstaclePivot(each), angle).obstacle(each))
}
</script>

<template>
  <FieldRow v-if="obstacles.length > 1" label="Combine">
    <CommandButton class="small outlined" :command="EDIT_COMMANDS.unite">Unite</CommandButton>
    <CommandButton class="small outlined" :command="EDIT_COMMANDS.subtract">Subtract</CommandButton>
    <CommandButton class="small outlined" :command="EDIT_COMMANDS['make-parts']">Make parts</CommandButton>
  </FieldRow>
  <FieldRow label="Centre">
    <PairField
      label="Centre"
      :value="tidyPair(centre, widthOf(box) + heightOf(box))"
      @commit="arrange('move', shifting(subtract(fromPair($event), centre)))"
    />
  </FieldRow>
  <SizeRow v-if="widthOf(box) > 0 && heightOf(box) > 0" :box="box" @resize="resize" />
  <FieldRow label="Turn by">
    <NumberField
      label="Turn all by"
      prefix="all"
      quantity="angle"
      :value="0"
      @commit="arrange('turn', turning(centre, $event))"
    />
    <NumberField
      v-if="obstacles.some(({ shape }) => shape.type !== 'circle')"
      label="Turn each by"
      prefix="each"
      quantity="angle"
      :value="0"
      @commit="turnEach"
    />
  </FieldRow>
  <template v-if="first">
    <EachSizeRow v-if="!share('shape')" :bodies="obstacles" @change="changeEach('resize', $event)" />
    <ParameterFields
      v-else-if="preset"
      :entry="GALLERY[preset.name]"
      :parameters="preset.parameters"
      @change="reshape(fromPreset({ name: preset.name, parameters: $event }))"
      @slide="slide"
      @rest="rest"
    />
    <component :is="SHAPE_EDITORS[first.shape.type]" v-else :shape="first.shape" @commit="reshape({ shape: $event })" />
    <SurfaceEditor
      :surface="first.surface"
      :path="null"
      @commit="(surface) => changeEach('change surface', (each) => ({ ...each, surface }))"
    />
    <p v-if="!share('surface')" class="note">
      Their surfaces differ; this is the first one's.
      <button
        type="button"
        class="button small labelled outlined"
        @click="changeEach('change surface', (each) => ({ ...each, surface: obstacles[0].surface }))"
      >
        Give it to all
      </button>
    </p>
  </template>
</template>
