<script setup lang="ts">
import { computed } from 'vue'
import type { Vec } from '@shared/geometry/vec'
import { heightOf, itemsBounds, pivotOf, widthOf } from '@renderer/scene/extents'
import { bodyOf, itemName } from '@renderer/scene/items'
import { usePointsStore } from '@renderer/features/drawing/points-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { formatLength, formatNumber, formatSize } from '@shared/units/format'
import { edgeOfPiece } from '@renderer/scene/edge-edits'
import { edgesName, SURFACE_KINDS } from '@shared/text/scene-names'

/** Says for a screen reader what the canvas shows of the selection. */
const scenes = useSceneStore()
const selection = useSelectionStore()
const points = usePointsStore()

const at = ({ x, y }: Vec): string => `at ${formatLength(x)}, ${formatLength(y)}`

const narration = computed((before: string = '') => {
  if (scenes.inGesture) return before
  const { scene } = scenes
  const { items, single } = selection
  const { vertex, target } = points
  if (items.length === 0) return 'Nothing selected'
  if (vertex && target) {
    return `Point ${vertex.index + 1} of ${target.vertices.length}, ${vertex.corner ? 'corner' : 'smooth'}, ${at(vertex.point)}`
  }
  const body = bodyOf(scene, single)
  if (body && selection.edges.length > 0) {
    const { surface } = body.edges?.[edgeOfPiece(body, selection.edges[0])] ?? body
    return `${edgesName(selection.edges)}, ${SURFACE_KINDS[surface.type].label.toLowerCase()}`
  }
  const box = itemsBounds(scene, items)
  const rotation = body?.rotation
  return [
    `${single ? itemName(scene, single) : `${items.length} objects`} ${at(pivotOf(scene, items))}`,
    ...(selection.bodies.length > 0 ? [formatSize(widthOf(box), heightOf(box))] : []),
    ...(rotation ? [`turned ${formatNumber(rotation)}°`] : []),
  ].join(', ')
})
</script>

<template>
  <div class="spoken">
    <p id="canvas-keys" hidden>
      Full stop and comma select the next and the previous object, part, point or edge. Arrows move it, further with
      Shift. T turns it. Enter edits its points, or places a shape if a drawing tool is in hand.
    </p>
    <p aria-live="polite" aria-atomic="true" data-narration>{{ narration }}</p>
  </div>
</template>

<style scoped>
.spoken {
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
}
</style>
