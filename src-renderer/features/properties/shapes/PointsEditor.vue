<script setup lang="ts">
import type { Shape, ShapeOf } from '@shared/document/schema'
import { formatCount } from '@shared/units/format'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import PagedList from '@renderer/ui/controls/PagedList.vue'
import PairField from '@renderer/ui/controls/PairField.vue'
import FoldedRow from './FoldedRow.vue'

defineProps<{ shape: ShapeOf<'polygon' | 'spline'> }>()
const emit = defineEmits<{ commit: [shape: Shape] }>()
</script>

<template>
  <FoldedRow label="Outline" :summary="`${formatCount(shape.points.length)} points`">
    <PagedList v-slot="{ shown }" :entries="shape.points">
      <FieldRow v-for="(point, i) in shown" :key="i" :label="`Point ${i + 1}`">
        <PairField
          :label="`Point ${i + 1}`"
          :value="point"
          @commit="emit('commit', { ...shape, points: shape.points.with(i, $event) })"
        />
      </FieldRow> </PagedList
  ></FoldedRow>
</template>
