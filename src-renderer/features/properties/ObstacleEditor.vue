<script setup lang="ts">
import { computed } from 'vue'
import { isRevolved } from '@shared/document/quantities'
import type { Obstacle } from '@shared/document/schema'
import { fromPreset, GALLERY, presetOf } from '@shared/geometry/gallery'
import type { Parameters } from '@shared/geometry/gallery/entry'
import type { Form } from '@shared/geometry/sketch/stretch'
import { obstacleName } from '@shared/text/scene-names'
import { asSentence } from '@shared/text/wording'
import { EDIT_COMMANDS } from '@renderer/features/drawing/commands/edit'
import ParameterFields from '@renderer/features/drawing/components/ParameterFields.vue'
import SymmetriseButton from '@renderer/features/drawing/components/SymmetriseButton.vue'
import { usePointsStore } from '@renderer/features/drawing/points-store'
import { turning, withForm, withObstacles } from '@renderer/scene/arrange'
import { obstaclePivot } from '@renderer/scene/extents'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSliding } from '@renderer/scene/sliding'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { provideOwner } from '@renderer/ui/controls/formula-context'
import CommandButton from '@renderer/ui/controls/CommandButton.vue'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import PairField from '@renderer/ui/controls/PairField.vue'
import TextField from '@renderer/ui/controls/TextField.vue'
import { SHAPE_EDITORS } from './shapes'
import SizeFields from './shapes/SizeFields.vue'
import VertexEditor from './shapes/VertexEditor.vue'
import SurfaceEditor from './SurfaceEditor.vue'

const { index } = defineProps<{ index: number }>()
const scenes = useSceneStore()
const solutions = useSolutionStore()
const points = usePointsStore()
const obstacle = computed(() => scenes.scene.obstacles[index])
const preset = computed(() => presetOf(obstacle.value))
const issues = computed(() => solutions.issues.filter(({ path }) => path[0] === 'obstacles' && path[1] === index))
const { slide, rest } = useSliding()

function replace(label: string, next: Obstacle): void {
  scenes.put(
    label,
    withObstacles(scenes.scene, [index], () => next),
  )
}

function change(label: string, fields: Partial<Obstacle>): void {
  replace(label, { ...obstacle.value, ...fields })
}

function reshape(form: Form): void {
  replace('change shape', withForm(obstacle.value, form))
}

function setParameters(parameters: Parameters): void {
  if (preset.value) reshape(fromPreset({ name: preset.value.name, parameters }))
}

function turnTo(rotation: number): void {
  const turn = turning(obstaclePivot(obstacle.value), rotation - (obstacle.value.rotation ?? 0))
  replace('turn', { ...turn.obstacle(obstacle.value), rotation })
}

function rename(name: string): void {
  scenes.editObstacle(index, 'rename', (draft) => (name ? (draft.name = name) : delete draft.name))
}

provideOwner(() => ['obstacles', index])
</script>

<template>
  <p v-for="{ message } in issues" :key="message" class="note error">{{ asSentence(message) }}</p>
  <SymmetriseButton />
  <VertexEditor v-if="points.vertex" />
  <FieldRow label="Name">
    <TextField
      label="Name"
      :value="obstacle.name ?? ''"
      :placeholder="obstacleName(obstacle, index)"
      @commit="rename"
    />
  </FieldRow>
  <FieldRow label="Position">
    <PairField
      label="Position"
      :value="obstacle.position ?? [0, 0]"
      :path="['position']"
      @commit="change('move', { position: $event })"
    />
  </FieldRow>
  <FieldRow v-if="obstacle.shape.type !== 'circle'" label="Rotation">
    <NumberField
      label="Rotation"
      quantity="angle"
      :rule="isRevolved(scenes.scene) ? { step: 180 } : {}"
      :value="obstacle.rotation ?? 0"
      :path="['rotation']"
      @commit="turnTo"
    />
  </FieldRow>
  <SizeFields :obstacle="obstacle" @commit="replace('resize', $event)" />
  <ParameterFields
    v-if="preset"
    :entry="GALLERY[preset.name]"
    :parameters="preset.parameters"
    @change="setParameters"
    @slide="slide"
    @rest="rest"
  />
  <component
    :is="SHAPE_EDITORS[obstacle.shape.type]"
    v-else
    :shape="obstacle.shape"
    @commit="reshape({ shape: $event })"
  />
  <FieldRow label="">
    <CommandButton v-if="points.convertible" class="small outlined" :command="EDIT_COMMANDS['convert-to-points']"
      >Convert to points</CommandButton
    >
    <template v-else>
      <CommandButton class="small outlined" :command="EDIT_COMMANDS['edit-points']">Edit points</CommandButton>
      <CommandButton class="small outlined" :command="EDIT_COMMANDS.fillet">Fillet…</CommandButton>
    </template>
  </FieldRow>
  <SurfaceEditor :surface="obstacle.surface" @commit="change('change surface', { surface: $event })" />
</template>
