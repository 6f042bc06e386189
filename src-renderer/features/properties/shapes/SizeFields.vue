<script setup lang="ts">
import { keptOnGround } from '@renderer/scene/on-ground'
import { useSceneStore } from '@renderer/scene/scene-store'
import { Link2, Link2Off } from '@lucide/vue'
import { computed } from 'vue'
import type { Obstacle } from '@shared/document/schema'
import { resizedObstacle } from '@renderer/scene/arrange'
import { heightOf, shapeBounds, widthOf } from '@renderer/scene/extents'
import { keepsProportions, useDrawingStore } from '@renderer/features/drawing/drawing-store'
import SizeRow from '@renderer/features/properties/SizeRow.vue'

/** The width and height of any shape, along its own axes. */
const props = defineProps<{ obstacle: Obstacle }>()
const emit = defineEmits<{ commit: [obstacle: Obstacle] }>()
const drawing = useDrawingStore()
const box = computed(() => shapeBounds(props.obstacle.shape))
const isKept = computed(() => keepsProportions([props.obstacle.shape]))

function resize(axis: 'x' | 'y', length: number): void {
  const resized = resizedObstacle(props.obstacle, axis, length, isKept.value)
  emit('commit', keptOnGround(useSceneStore().scene, props.obstacle, resized))
}
</script>

<template>
  <div v-if="widthOf(box) > 0 && heightOf(box) > 0" class="size">
    <SizeRow :box="box" @resize="resize" />
    <button
      type="button"
      class="button small"
      aria-label="Keep proportions"
      title="Keep proportions"
      :aria-pressed="isKept"
      @click="drawing.keepProportions = !isKept"
    >
      <component :is="isKept ? Link2 : Link2Off" :size="14" />
    </button>
  </div>
</template>

<style scoped>
.size {
  position: relative;
}

/* In the caption's column, since the fields need all of theirs. */
button {
  position: absolute;
  top: 0;
  left: 46px;
}
</style>
