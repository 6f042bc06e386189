<script setup lang="ts">
import { useSceneStore } from '../../stores/scene'
import { formatNumber } from '../../units/format'

const scenes = useSceneStore()
</script>

<template>
  <div v-if="scenes.scene.source.type === 'plane'" class="dial floating note">
    <svg viewBox="-20 -20 40 40" width="40" height="40" aria-hidden="true">
      <g :transform="`rotate(${-scenes.scene.source.direction})`">
        <path class="fronts" d="M-12 -10v20M-6 -10v20M0 -10v20" />
        <path class="ray" d="M-16 0H16M10 -5l6 5l-6 5" />
      </g>
    </svg>
    <span>Incident</span>
    <span>{{ formatNumber(scenes.scene.source.direction) }}°</span>
  </div>
</template>

<style scoped>
.dial {
  display: grid;
  justify-items: center;
  padding: 3px 7px 5px;
  line-height: 1.25;
}

path {
  fill: none;
  stroke-linecap: round;
  stroke-linejoin: round;
  stroke-width: 1.5;
}

.fronts {
  stroke: var(--border-strong);
}

.ray {
  stroke: var(--text);
}
</style>
