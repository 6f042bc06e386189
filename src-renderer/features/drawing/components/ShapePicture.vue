<script setup lang="ts">
import { computed } from 'vue'
import { centreOf } from '@shared/geometry/bounds'
import type { Shape } from '@shared/document/schema'
import { heightOf, shapeBounds, widthOf } from '@renderer/scene/extents'
import { polygonOf } from '@shared/geometry/traced-outlines'

const { shape } = defineProps<{ shape: Shape }>()
const SIDE = 200

const points = computed(() => {
  const box = shapeBounds(shape)
  const middle = centreOf(box)
  const scale = (0.86 * SIDE) / Math.max(widthOf(box), heightOf(box))
  return polygonOf({ shape }, scale)
    .map(({ x, y }) => `${SIDE / 2 + (x - middle.x) * scale},${SIDE / 2 - (y - middle.y) * scale}`)
    .join(' ')
})
</script>

<template>
  <svg :viewBox="`0 0 ${SIDE} ${SIDE}`" aria-hidden="true"><polygon :points="points" /></svg>
</template>

<style scoped>
polygon {
  fill: var(--surface-hard);
  stroke: var(--outline);
  stroke-linejoin: round;
  vector-effect: non-scaling-stroke;
}
</style>
