<script setup lang="ts">
import { CircleAlert, LocateFixed } from '@lucide/vue'
import { computed, useTemplateRef, watch, type Component } from 'vue'
import { obstacleName, probeName, sameItem, type Item } from '../../scene/items'
import { SHAPE_KINDS, SURFACE_KINDS } from '../../scene/kinds'
import { itemOfProblem } from '../../scene/problems'
import { useSceneStore } from '../../stores/scene'
import { useSelectionStore } from '../../stores/selection'
import { useSolutionStore } from '../../stores/solution'
import { formatCount } from '../../units/format'
import PagedList from '../controls/PagedList.vue'
import PanelSection from '../controls/PanelSection.vue'

interface Row {
  item: Item
  icon: Component
  name: string
  detail: string
}

const scenes = useSceneStore()
const selection = useSelectionStore()
const solutions = useSolutionStore()
const list = useTemplateRef('list')

const rows = computed(() => [
  ...scenes.scene.obstacles.map((obstacle, index): Row => ({
    item: { kind: 'obstacle', index },
    icon: SHAPE_KINDS[obstacle.shape.type].icon,
    name: obstacleName(obstacle, index),
    detail: SURFACE_KINDS[obstacle.surface.type].label,
  })),
  ...(scenes.scene.probes ?? []).map((_, index): Row => ({
    item: { kind: 'probe', index },
    icon: LocateFixed,
    name: probeName(index),
    detail: 'Probe',
  })),
])
const faulty = computed(() => solutions.problems.flatMap((problem) => itemOfProblem(problem) ?? []))

function pick(item: Item, { shiftKey, ctrlKey, metaKey }: MouseEvent): void {
  if (shiftKey || ctrlKey || metaKey) selection.toggle(item)
  else selection.select([item])
}

watch(
  () => selection.single,
  () => list.value?.querySelector('[aria-pressed=true]')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)
</script>

<template>
  <PanelSection title="Objects" :aside="formatCount(rows.length)">
    <p v-if="rows.length === 0" class="note">The obstacles and probes that you draw are listed here.</p>
    <div v-else ref="list" class="list" @pointerleave="selection.hover(null)">
      <PagedList v-slot="{ shown }" :entries="rows" :page="200">
        <button
          v-for="{ item, icon, name, detail } in shown"
          :key="`${item.kind} ${item.index}`"
          type="button"
          class="row"
          :aria-pressed="selection.has(item)"
          @click="pick(item, $event)"
          @pointerenter="selection.hover(item)"
        >
          <component :is="icon" :size="14" />
          <span class="name truncated">{{ name }}</span>
          <CircleAlert
            v-if="faulty.some((other) => sameItem(item, other))"
            class="fault"
            aria-label="Has a problem"
            :size="14"
          />
          <span class="note">{{ detail }}</span>
        </button>
      </PagedList>
    </div>
  </PanelSection>
</template>

<style scoped>
.list {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  max-height: max(104px, 100vh - 656px);
  margin: -2px -6px -4px;
  overflow-y: auto;
}

.row {
  display: flex;
  gap: 8px;
  align-items: center;
  height: 23px;
  padding: 0 6px;
  border-radius: var(--radius);
  text-align: left;
}

.row:hover {
  background: var(--field);
}

.row[aria-pressed='true'] {
  background: var(--accent-soft);
}

.row[aria-pressed='true'] .note,
svg {
  color: var(--text-soft);
}

.name {
  flex: 1;
}

.fault {
  color: var(--danger);
}
</style>
