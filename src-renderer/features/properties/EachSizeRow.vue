<script setup lang="ts">
import { keptOnGround } from '@renderer/scene/on-ground'
import { useSceneStore } from '@renderer/scene/scene-store'
import { computed } from 'vue'
import type { Obstacle } from '@shared/document/schema'
import { keepsProportions, useDrawingStore } from '@renderer/features/drawing/drawing-store'
import { resizedObstacle } from '@renderer/scene/arrange'
import { heightOf, shapeBounds, widthOf } from '@renderer/scene/extents'
import CheckField from '@renderer/ui/controls/CheckField.vue'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'

/** Gives bodies of different shapes one width or one height, each along its own axes and where it stands. */
const { bodies } = defineProps<{ bodies: Obstacle[] }>()
const emit = defineEmits<{ change: [change: (body: Obstacle) => Obstacle] }>()
const drawing = useDrawingStore()
const isKept = computed({
  get: () => keepsProportions(bodies.map(({ shape }) => shape)),
  set: (value) => (drawing.keepProportions = value),
})

function shared(extent: typeof widthOf): number | null {
  const [first, ...others] = bodies.map(({ shape }) => extent(shapeBounds(shape)))
  return others.every((length) => Math.abs(length - first) <= 1e-9 * first) ? first : null
}

const sides = computed(() => [
  { axis: 'x', label: 'Width of each', prefix: 'w', value: shared(widthOf) } as const,
  { axis: 'y', label: 'Height of each', prefix: 'h', value: shared(heightOf) } as const,
])

function resize(axis: 'x' | 'y', length: number): void {
  const { scene } = useSceneStore()
  emit('change', (body) => {
    const evenly = isKept.value || body.shape.type === 'circle'
    return keptOnGround(scene, body, resizedObstacle(body, axis, length, evenly))
  })
}
</script>

<template>
  <FieldRow label="Size of each">
    <NumberField
      v-for="{ axis, ...side } in sides"
      :key="axis"
      v-bind="side"
      quantity="length"
      placeholder="varies"
      :rule="{ positive: true }"
      @commit="resize(axis, $event)"
    />
  </FieldRow>
  <FieldRow v-if="bodies.some(({ shape }) => shape.type !== 'circle')" label="">
    <CheckField v-model="isKept">Keep proportions</CheckField>
  </FieldRow>
</template>
