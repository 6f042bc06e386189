<script setup lang="ts">
import { directionFor } from '@renderer/scene/surroundings'
import { computed, useTemplateRef } from 'vue'
import { degrees } from '@shared/geometry/vec'
import { ANGLE_STEP } from '@renderer/features/drawing/snap'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSnappingStore } from '@renderer/features/drawing/snapping-store'
import { formatNumber } from '@shared/units/format'
import { withoutNoise } from '@shared/units/rounding'

const LABEL = 'turn the wave'
const KEY_SIGNS: Partial<Record<string, number>> = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 }

const scenes = useSceneStore()
const face = useTemplateRef('face')
const direction = computed(() => (scenes.scene.source.type === 'plane' ? scenes.scene.source.direction : null))
const withinTurn = (angle: number): number => withoutNoise(angle - 360 * Math.floor(angle / 360))
let holding: 'pointer' | 'key' | null = null

function hold(by: 'pointer' | 'key'): void {
  holding ??= by
  scenes.beginGesture(LABEL)
}

function letGo(by: 'pointer' | 'key'): void {
  if (holding !== by) return
  scenes.endGesture()
  holding = null
}

function turnTo(angle: number): void {
  // The dial stops where the wave would graze the ground, or leave it.
  if (directionFor(scenes.scene, angle) !== angle) return
  scenes.edit(LABEL, ({ source }) => source.type === 'plane' && (source.direction = withinTurn(angle)))
}

function press(event: PointerEvent): void {
  if (event.button !== 0 || !(event.currentTarget instanceof HTMLElement)) return
  event.currentTarget.focus()
  event.currentTarget.setPointerCapture(event.pointerId)
  hold('pointer')
  aim(event)
}

function aim({ clientX, clientY, shiftKey, altKey }: PointerEvent): void {
  const box = face.value?.getBoundingClientRect()
  if (holding !== 'pointer' || !scenes.inGesture || !box) return
  const angle = degrees(Math.atan2(box.top + box.height / 2 - clientY, clientX - box.left - box.width / 2))
  turnTo(useSnappingStore().angle({ shift: shiftKey, free: altKey }, angle))
}

function key(event: KeyboardEvent): void {
  const sign = KEY_SIGNS[event.key]
  if (sign && direction.value !== null) {
    hold('key')
    turnTo(direction.value + sign * (event.shiftKey ? ANGLE_STEP : 1))
  } else if (event.key === 'Escape' && holding) {
    scenes.cancelGesture()
    holding = null
  } else return
  event.preventDefault()
}
</script>

<template>
  <div
    v-if="direction !== null && scenes.scene.surroundings?.type !== 'duct'"
    class="dial floating note"
    role="slider"
    tabindex="0"
    title="Drag to turn the incident wave"
    aria-label="Incident wave's heading"
    aria-valuemin="0"
    aria-valuemax="360"
    :aria-valuenow="withinTurn(direction)"
    :aria-valuetext="`${formatNumber(direction)} degrees`"
    @pointerdown="press"
    @pointermove="aim"
    @lostpointercapture="letGo('pointer')"
    @keydown="key"
    @keyup="letGo('key')"
    @blur="letGo('key')"
  >
    <svg ref="face" viewBox="-28 -28 56 56" width="56" height="56" aria-hidden="true">
      <circle class="rim" r="22" />
      <g :transform="`rotate(${-direction})`">
        <path class="fronts" d="M-12 -10v20M-6 -10v20M0 -10v20" />
        <path class="ray" d="M-16 0H15M10 -4l5 4l-5 4" />
        <circle class="knob" cx="22" r="4" />
      </g>
    </svg>
    <span>Incident</span>
    <span>{{ formatNumber(direction) }}°</span>
  </div>
</template>

<style scoped>
.dial {
  display: grid;
  justify-items: center;
  padding: 3px 3px 5px;
  cursor: grab;
  touch-action: none;
  line-height: 1.25;
}

path {
  fill: none;
  stroke-linecap: round;
  stroke-linejoin: round;
  stroke-width: 1.5;
}

.rim {
  fill: none;
  stroke: var(--border);
}

.knob {
  fill: var(--panel);
  stroke: var(--accent);
  stroke-width: 1.5;
}

.dial:is(:hover, :active) .knob {
  fill: var(--accent);
}

.fronts {
  stroke: var(--border-strong);
}

.ray {
  stroke: var(--text);
}
</style>
