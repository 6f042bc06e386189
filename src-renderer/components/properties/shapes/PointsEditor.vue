<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import { ref } from 'vue'
import type { Shape, ShapeOf } from '../../../../src-shared/scene/schema'
import { formatCount } from '../../../units/format'
import FieldRow from '../../controls/FieldRow.vue'
import PagedList from '../../controls/PagedList.vue'
import PairField from '../../controls/PairField.vue'

defineProps<{ shape: ShapeOf<'polygon' | 'spline'> }>()
const emit = defineEmits<{ commit: [shape: Shape] }>()
const open = ref(false)
</script>

<template>
  <FieldRow label="Points">
    <button type="button" class="input disclosure" :aria-expanded="open" @click="open = !open">
      {{ formatCount(shape.points.length) }} points
      <ChevronRight :size="13" />
    </button>
  </FieldRow>
  <PagedList v-if="open" v-slot="{ shown }" :entries="shape.points">
    <FieldRow v-for="(point, i) in shown" :key="i" :label="`Point ${i + 1}`">
      <PairField
        :label="`Point ${i + 1}`"
        :value="point"
        @commit="emit('commit', { ...shape, points: shape.points.with(i, $event) })"
      />
    </FieldRow>
  </PagedList>
</template>

<style scoped>
.disclosure {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding: 0 5px 0 6px;
}

svg {
  color: var(--text-faint);
}

[aria-expanded='true'] svg {
  rotate: 90deg;
}
</style>
