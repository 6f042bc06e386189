<script setup lang="ts">
import { TriangleAlert, X } from '@lucide/vue'
import type { SweepPoint } from '@shared/analyses/sweep/sweep'
import { hasFailed, remarkOn } from '@shared/analyses/sweep/run'
import type { SweepView } from '@shared/analyses/sweep/view'
import PagedList from '@renderer/ui/controls/PagedList.vue'

defineProps<{ view: SweepView; points: SweepPoint[] }>()
const emit = defineEmits<{ visit: [index: number] }>()
</script>

<template>
  <div class="remarks" role="group" aria-label="Points with a problem">
    <PagedList v-slot="{ shown }" :entries="points">
      <button
        v-for="point in shown"
        :key="point.index"
        type="button"
        class="remark"
        @click="emit('visit', point.index)"
      >
        <component :is="hasFailed(point) ? X : TriangleAlert" :size="13" :class="{ failed: hasFailed(point) }" />
        <strong>{{ view.placeText(point) }}</strong> {{ remarkOn(point) }}
      </button>
    </PagedList>
  </div>
</template>

<style scoped>
.remarks {
  max-height: 58px;
  padding: 3px 10px;
  overflow-y: auto;
  border-top: 1px solid var(--border);
  color: var(--text-soft);
  font-size: 11px;
}

.remark {
  display: flex;
  gap: 6px;
  padding: 1px 0;
  text-align: left;
  overflow-wrap: anywhere;
  cursor: pointer;
}

.remark:hover {
  color: var(--text);
}

strong {
  font-weight: 600;
  white-space: nowrap;
}

svg {
  margin-top: 1px;
  color: var(--caution);
}

.failed {
  color: var(--danger);
}
</style>
