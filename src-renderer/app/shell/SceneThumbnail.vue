<script setup lang="ts">
import { surroundingsPicture } from '@shared/figures/bodies/surroundings'
import { computed } from 'vue'
import { boundsOf, centreOf } from '@shared/geometry/bounds'
import { fromPair, type Vec } from '@shared/geometry/vec'
import { isRevolved, sourcePoints, wavelengthOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { sceneBounds } from '@shared/geometry/traced-outlines'
import { fillingLook, TINT_OPACITY } from '@shared/figures/bodies/looks'
import { sectionOf } from '@shared/figures/bodies/section'
import { polyline } from '@shared/figures/paper/drawing'

/** A scene to scale, over the crests of its incident wave, or inside lines that follow its walls if it is `forGrid`. */
const { scene } = defineProps<{ scene: Scene; forGrid?: boolean }>()
const WIDTH = 200
const HEIGHT = 140
const FILLED_SHARE = 0.76
/** In pixels from the wall, growing as a grid's rings do. The outermost is drawn first. */
const RINGS = [84, 60, 42, 28, 18, 11, 6, 3]
const REACH = Math.hypot(WIDTH, HEIGHT)

const picture = computed(() => {
  const bounds = sceneBounds(scene)
  const centre = centreOf(bounds)
  const scale = FILLED_SHARE * Math.min(WIDTH / (bounds.right - bounds.left), HEIGHT / (bounds.top - bounds.bottom))
  const place = ({ x, y }: Vec): Vec => ({ x: (x - centre.x) * scale, y: (centre.y - y) * scale })
  const spacing = Math.max(3, wavelengthOf(scene) * scale)
  const { solid, copies } = surroundingsPicture(scene, boundsOf([centre], REACH / scale), scale)
  return {
    solid: solid.map((loop) => `${polyline(loop.map(place))}Z`).join(''),
    faces: [
      ...copies.faces,
      ...scene.obstacles.flatMap((obstacle) => sectionOf(obstacle, isRevolved(scene), scale).faces),
    ].map(({ surface, loops }) => {
      const tint = fillingLook(scene, surface)?.tint
      return {
        d: loops.map((loop) => `${polyline(loop.map(place))}Z`).join(''),
        style: { fill: tint ?? `var(--surface-${surface.type})`, fillOpacity: tint ? TINT_OPACITY : 1 },
      }
    }),
    crests: Array.from({ length: Math.ceil(REACH / spacing) }, (_, i) => (i + 0.5) * spacing),
    source: sourcePoints(scene.source).map(fromPair).map(place).at(0),
    direction: scene.source.type === 'plane' ? scene.source.direction : 0,
    probes: (scene.probes ?? []).map(fromPair).map(place),
  }
})
</script>

<template>
  <svg :viewBox="`${-WIDTH / 2} ${-HEIGHT / 2} ${WIDTH} ${HEIGHT}`" aria-hidden="true">
    <template v-if="forGrid">
      <g v-for="distance in RINGS" :key="distance">
        <path class="ring" :d="picture.faces[0]?.d" :stroke-width="2 * distance + 1.6" />
        <path class="between" :d="picture.faces[0]?.d" :stroke-width="2 * distance" />
      </g>
    </template>
    <g v-else-if="picture.source" :transform="`translate(${picture.source.x} ${picture.source.y})`">
      <circle v-for="radius in picture.crests" :key="radius" class="crest" :r="radius" />
      <circle class="source" r="3" />
    </g>
    <template v-else-if="scene.source.type === 'none'">
      <circle v-for="radius in picture.crests" :key="radius" class="crest" :r="radius" />
    </template>
    <template v-else>
      <g :transform="`rotate(${-picture.direction})`">
        <path v-for="x in picture.crests" :key="x" class="crest" :d="`M${x - REACH / 2} ${-REACH}V${REACH}`" />
      </g>
    </template>
    <path class="solid" fill-rule="evenodd" :d="picture.solid" />
    <path v-for="({ d, style }, i) in picture.faces" :key="i" class="face" fill-rule="evenodd" :d="d" :style="style" />
    <circle v-for="({ x, y }, i) in picture.probes" :key="i" class="probe" :cx="x" :cy="y" r="2.5" />
    <path
      v-if="scene.source.type === 'plane' && !forGrid"
      class="arrow"
      d="M-8 0H8M4-4 8 0 4 4"
      :transform="`translate(-85 -55) rotate(${-picture.direction})`"
    />
  </svg>
</template>

<style scoped>
svg {
  width: 100%;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--canvas);
  fill: none;
  stroke-linejoin: round;
}

.crest {
  stroke: var(--accent-wash);
  stroke-width: 1.5;
}

.ring {
  stroke: var(--border-strong);
}

.between {
  stroke: var(--canvas);
}

.source {
  fill: var(--accent);
}

.arrow {
  stroke: var(--accent);
  stroke-width: 1.5;
}

.solid {
  fill: var(--surface-hard);
}

.face,
.probe {
  stroke: var(--outline);
  stroke-width: 0.8;
}
</style>
