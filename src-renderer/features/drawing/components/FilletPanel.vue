<script setup lang="ts">
import { computed, onUnmounted, ref } from 'vue'
import { cornersToRound, filleted, largestFillet } from '@shared/geometry/sketch/fillet'
import { roundStep } from '@renderer/canvas/ruling'
import { withShape } from '@renderer/scene/points'
import { chordsOf } from '@shared/geometry/traced-outlines'
import { issuesOf } from '@renderer/scene/issues'
import { useDrawingStore } from '@renderer/features/drawing/drawing-store'
import { usePointsStore } from '@renderer/features/drawing/points-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useViewStore } from '@renderer/canvas/view-store'
import { formatLength } from '@shared/units/format'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import PreviewPanel from './PreviewPanel.vue'
import { bodyOf } from '@renderer/scene/items'

const FIRST_PIXELS = 8
/** Each corner costs a pass over the outline, and the search for a radius that fits repeats that. */
const MOST_CORNERS = 200

const drawing = useDrawingStore()
const scenes = useSceneStore()
const points = usePointsStore()
const { viewport } = useViewStore()
const vertex = computed(() => points.vertex?.index ?? null)
const corners = computed(() => {
  const { target } = points
  return target && chordsOf(target.shape).length > 0 ? cornersToRound(target.shape, vertex.value).length : 0
})

function firstRadius(): number {
  const radii = [1, 1 / 3, 1 / 10, 1 / 100].map((share) => roundStep(viewport, share * FIRST_PIXELS))
  const shape = corners.value > 0 && corners.value <= MOST_CORNERS && points.target?.shape
  return radii.find((radius) => shape && filleted(shape, radius, vertex.value)) ?? radii[0]
}

const openedOn = points.target?.shape
const last = drawing.lastFillet
const radius = ref(last && last.shape === openedOn ? last.radius : firstRadius())
onUnmounted(() => (drawing.lastFillet = { shape: openedOn, radius: radius.value }))

const plan = computed(() => {
  const { target } = points
  if (!target || corners.value === 0) return { preview: null, refusal: 'there is no corner to round here' }
  if (corners.value > MOST_CORNERS)
    return { preview: null, refusal: `select a point: over ${MOST_CORNERS} corners cannot be rounded at once` }
  const shape = filleted(target.shape, radius.value, vertex.value)
  if (!shape) {
    const largest = largestFillet(target.shape, radius.value, vertex.value)
    const refusal =
      largest > 0 ? `that does not fit; the largest radius is about ${formatLength(largest, 3)}` : 'no fillet fits here'
    return { preview: null, refusal }
  }
  const scene = withShape(scenes.scene, target.item, shape)
  return {
    shape,
    preview: { obstacles: [bodyOf(scene, target.item) ?? []].flat(), probes: [], issues: issuesOf(scene) },
  }
})
</script>

<template>
  <PreviewPanel
    title="Fillet"
    help="points"
    action="Round"
    :preview="plan.preview"
    :refusal="plan.refusal"
    @accept="plan.shape && points.reshape('fillet', plan.shape, null)"
  >
    <FieldRow label="Radius">
      <NumberField
        label="Fillet radius"
        quantity="length"
        :value="radius"
        :rule="{ positive: true }"
        @commit="radius = $event"
      />
    </FieldRow>
    <p class="note">
      {{
        vertex === null
          ? `Rounds every corner (${corners}). To round one, select it with Edit points.`
          : `Rounds point ${vertex + 1}.`
      }}
    </p>
  </PreviewPanel>
</template>
