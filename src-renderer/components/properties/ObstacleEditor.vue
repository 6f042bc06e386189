<script setup lang="ts">
import { computed } from 'vue'
import type { Obstacle } from '../../../src-shared/scene/schema'
import { obstacleName } from '../../scene/items'
import { asSentence } from '../../scene/problems'
import { useSceneStore } from '../../stores/scene'
import { useSolutionStore } from '../../stores/solution'
import FieldRow from '../controls/FieldRow.vue'
import NumberField from '../controls/NumberField.vue'
import PairField from '../controls/PairField.vue'
import TextField from '../controls/TextField.vue'
import { SHAPE_EDITORS } from './shapes'
import SurfaceEditor from './SurfaceEditor.vue'

const { index } = defineProps<{ index: number }>()
const scenes = useSceneStore()
const solutions = useSolutionStore()
const obstacle = computed(() => scenes.scene.obstacles[index])
const shapeProblems = computed(() =>
  solutions.problems.filter(({ path }) => path[0] === 'obstacles' && path[1] === index && path[2] === 'shape'),
)

function change(label: string, fields: Partial<Obstacle>): void {
  scenes.editObstacle(index, label, (draft) => Object.assign(draft, fields))
}

function rename(name: string): void {
  scenes.editObstacle(index, 'rename', (draft) => (name ? (draft.name = name) : delete draft.name))
}
</script>

<template>
  <FieldRow label="Name">
    <TextField
      label="Name"
      :value="obstacle.name ?? ''"
      :placeholder="obstacleName(obstacle, index)"
      @commit="rename"
    />
  </FieldRow>
  <FieldRow label="Position">
    <PairField label="Position" :value="obstacle.position ?? [0, 0]" @commit="change('move', { position: $event })" />
  </FieldRow>
  <FieldRow v-if="obstacle.shape.type !== 'circle'" label="Rotation">
    <NumberField
      label="Rotation"
      quantity="angle"
      :value="obstacle.rotation ?? 0"
      @commit="change('turn', { rotation: $event })"
    />
  </FieldRow>
  <component
    :is="SHAPE_EDITORS[obstacle.shape.type]"
    :shape="obstacle.shape"
    @commit="change('change shape', { shape: $event })"
  />
  <p v-for="{ message } in shapeProblems" :key="message" class="note error">{{ asSentence(message) }}</p>
  <SurfaceEditor :surface="obstacle.surface" @commit="change('change surface', { surface: $event })" />
</template>
