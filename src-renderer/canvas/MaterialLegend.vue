<script setup lang="ts">
import { computed } from 'vue'
import { hatchStrokes } from '@shared/figures/bodies/hatch'
import { fillingLook, isSkin, surfaceKeys, TINT_OPACITY, WALL_BANDS } from '@shared/figures/bodies/looks'
import { boundsOf } from '@shared/geometry/bounds'
import { vec } from '@shared/geometry/vec'
import { useMaterialStore } from '@renderer/scene/materials-store'
import { useSceneStore } from '@renderer/scene/scene-store'

const SWATCH = [vec(1, 1), vec(23, 1), vec(23, 13), vec(1, 13)]
const HATCH_PIXELS = 5

const scenes = useSceneStore()
const materials = useMaterialStore()

const keys = computed(() =>
  surfaceKeys(scenes.scene, materials.own).map(({ name, surface, isBand }) => {
    const look = fillingLook(scenes.scene, surface)
    const strokes = look?.hatch ? hatchStrokes([SWATCH], look.hatch, HATCH_PIXELS, boundsOf(SWATCH, 1)) : []
    return {
      name,
      outline: isBand ? 'M1 7H23' : 'M1 1H23V13H1Z',
      fill: { fill: look?.tint ?? `var(--surface-${surface.type})`, fillOpacity: look ? TINT_OPACITY : 1 },
      hatch: strokes.map(([from, to]) => `M${from.x} ${from.y}L${to.x} ${to.y}`).join(''),
      band: isBand || isSkin(surface) ? WALL_BANDS[surface.type] : undefined,
    }
  }),
)
</script>

<template>
  <ul v-if="keys.length > 1" class="floating" aria-label="Materials">
    <li v-for="({ name, outline, fill, hatch, band }, i) in keys" :key="i">
      <svg width="24" height="14" aria-hidden="true">
        <path :d="outline" :style="fill" />
        <path class="hatch" :d="hatch" />
        <path
          v-if="band"
          class="band"
          :d="outline"
          :stroke="band.colour"
          :stroke-dasharray="band.isDashed ? '3 2' : 0"
        />
        <path class="outline" :d="outline" />
      </svg>
      <span class="truncated">{{ name }}</span>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 3px;
  max-width: 220px;
  padding: 5px 8px;
  margin: 0;
  font-size: 11px;
}

li {
  display: flex;
  gap: 6px;
  align-items: center;
}

svg {
  flex: none;
  overflow: visible;
  fill: none;
}

.hatch {
  opacity: 0.6;
  stroke: var(--outline);
}

.band {
  stroke-width: 4;
}

.outline {
  stroke: var(--outline);
}
</style>
