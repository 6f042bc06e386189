<script setup lang="ts">
import { computed, onBeforeUnmount, useTemplateRef } from 'vue'
import type { Scale } from '@shared/analyses/sweep/variable'
import { useSpectrumCursor } from '@renderer/features/sweep/spectrum-cursor'
import { shareOf, xAt, type PlotArea } from '@renderer/plotting/plot-area'

/** An arrow key moves it by this share of the plot. */
const KEY_STEP = 1 / 200

const { area, scale } = defineProps<{ area: PlotArea; scale: Scale }>()

const { place, ...cursor } = useSpectrumCursor()
const track = useTemplateRef('track')
const share = computed(() => Math.min(1, Math.max(0, shareOf(area, (place.value?.value ?? 0) / scale.size) || 0)))
const box = computed(() => ({
  left: `${area.left}px`,
  top: `${area.top}px`,
  width: `${area.width}px`,
  height: `${area.height}px`,
}))
let isDragging = false

/** Rounded to about a tenth of a pixel, so that the scene gets a number that can be read. */
function moveTo(wanted: number): void {
  const [value, next] = [wanted, wanted + 1e-4].map((at) => scale.size * xAt(area, at))
  const digits = Math.ceil(Math.log10(Math.abs(value / (next - value)))) || 1
  cursor.moveTo(Number(value.toPrecision(Math.min(15, Math.max(1, digits)))))
}

function press({ currentTarget, pointerId, button }: PointerEvent): void {
  if (button !== 0 || !(currentTarget instanceof Element)) return
  currentTarget.setPointerCapture(pointerId)
  isDragging = true
  cursor.begin()
}

function drag({ clientX }: PointerEvent): void {
  if (isDragging && track.value) moveTo((clientX - track.value.getBoundingClientRect().left) / area.width)
}

function release(): void {
  if (isDragging) cursor.end()
  isDragging = false
}

onBeforeUnmount(release)
</script>

<template>
  <div v-if="place" ref="track" class="track" :style="box">
    <div class="line" :style="{ left: `${100 * share}%` }" />
    <div
      class="handle"
      role="slider"
      tabindex="0"
      aria-label="The scene’s place on the spectrum"
      title="Drag to move the field and the pattern along the spectrum"
      :aria-valuenow="place.value"
      :aria-valuemin="place.ends[0]"
      :aria-valuemax="place.ends[1]"
      :aria-valuetext="scale.text(place.value)"
      :style="{ left: `${100 * share}%` }"
      @pointerdown="press"
      @pointermove="drag"
      @lostpointercapture="release"
      @keydown.left.stop.prevent="moveTo(share - KEY_STEP)"
      @keydown.right.stop.prevent="moveTo(share + KEY_STEP)"
    />
  </div>
</template>

<style scoped>
.track {
  position: absolute;
  pointer-events: none;
}

.line {
  position: absolute;
  inset-block: 0;
  width: 1px;
  background: var(--danger);
}

.handle {
  position: absolute;
  top: -4px;
  width: 15px;
  height: 15px;
  margin-left: -7px;
  border-radius: 50%;
  background: var(--danger);
  cursor: ew-resize;
  pointer-events: auto;
  touch-action: none;
}
</style>
