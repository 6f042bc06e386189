<script setup lang="ts">
import { computed } from 'vue'
import type { Pair } from '@shared/document/schema'
import { useParameterStore } from '@renderer/scene/parameters-store'
import { fromPair, toPair } from '@shared/geometry/vec'
import { EDIT_COMMANDS } from '@renderer/features/drawing/commands/edit'
import { usePointsStore } from '@renderer/features/drawing/points-store'
import CommandButton from '@renderer/ui/controls/CommandButton.vue'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import PairField from '@renderer/ui/controls/PairField.vue'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'

/** The selected point, in the scene's coordinates. */
const points = usePointsStore()
const KINDS = optionsOf({ corner: { label: 'Corner' }, smooth: { label: 'Smooth' } })
const parameters = useParameterStore()

/** A polygon's and a spline's points may be formulas, which are in the shape's own coordinates. */
const own = computed(() => {
  const { target, vertex } = points
  if (!target || !vertex || !('points' in target.obstacle.shape)) return null
  const { shape, position = [0, 0], rotation = 0 } = target.obstacle
  const isPlaced = rotation !== 0 || position.some((coordinate) => coordinate !== 0)
  return { point: shape.points[vertex.index], path: ['shape', 'points', vertex.index], isPlaced }
})

function moveInShape(point: Pair): void {
  if (points.target && points.vertex)
    points.reshape('move point', points.target.edits.move(points.vertex.index, fromPair(point)))
}
</script>

<template>
  <div v-if="points.vertex" :key="points.vertex.index" class="vertex">
    <FieldRow :label="`Point ${points.vertex.index + 1}`">
      <PairField
        label="Selected point"
        :value="toPair(points.vertex.point)"
        :path="own && !own.isPlaced ? own.path : undefined"
        @commit="points.move(fromPair($event))"
      />
    </FieldRow>
    <FieldRow v-if="own?.isPlaced && parameters.names.length > 0" label="In the shape">
      <PairField label="Point in the shape" :value="own.point" :path="own.path" @commit="moveInShape" />
    </FieldRow>
    <FieldRow label="">
      <SegmentedField
        label="Kind of point"
        :value="points.vertex.corner ? 'corner' : 'smooth'"
        :options="KINDS"
        @commit="points.toggleCorner"
      />
      <CommandButton class="small" :command="EDIT_COMMANDS['insert-point']" />
      <CommandButton class="small" :command="EDIT_COMMANDS['delete-point']" />
    </FieldRow>
  </div>
</template>

<style scoped>
.vertex {
  display: grid;
  gap: 4px;
  padding-bottom: 7px;
  margin-bottom: 3px;
  border-bottom: 1px solid var(--border);
}
</style>
