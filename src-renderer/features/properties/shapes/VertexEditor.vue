<script setup lang="ts">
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
</script>

<template>
  <div v-if="points.vertex" :key="points.vertex.index" class="vertex">
    <FieldRow :label="`Point ${points.vertex.index + 1}`">
      <PairField label="Selected point" :value="toPair(points.vertex.point)" @commit="points.move(fromPair($event))" />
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
