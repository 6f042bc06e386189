<script setup lang="ts">
import { CircleAlert, LocateFixed } from '@lucide/vue'
import { computed, useTemplateRef, watch, type Component } from 'vue'
import { itemKey, partItem, type Item } from '@renderer/scene/items'
import { obstacleName, partName, probeName, SURFACE_KINDS } from '@shared/text/scene-names'
import { SHAPE_KINDS } from '@renderer/scene/kinds'
import { itemOfIssue } from '@renderer/scene/issues'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { formatCount } from '@shared/units/format'
import PagedList from '@renderer/ui/controls/PagedList.vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import type { ObstaclePart } from '@shared/document/schema'
import { materialName } from '@shared/model/materials'
import { useMaterialStore } from '@renderer/scene/materials-store'

interface Row {
  item: Item
  icon: Component
  name: string
  detail: string
}

const PAGE = 200
const scenes = useSceneStore()
const selection = useSelectionStore()
const solutions = useSolutionStore()
const materials = useMaterialStore()
const list = useTemplateRef('list')

function bodyRow(item: Item, { shape, surface, cut }: ObstaclePart, name: string): Row {
  const detail = cut
    ? 'Cut'
    : (materialName(surface, scenes.scene.wave, materials.own) ?? SURFACE_KINDS[surface.type].label)
  return { item, icon: SHAPE_KINDS[shape.type].icon, name, detail }
}

const rows = computed(() => [
  ...scenes.scene.obstacles.flatMap((obstacle, index): Row[] => [
    bodyRow({ kind: 'obstacle', index }, obstacle, obstacleName(obstacle, index)),
    ...(obstacle.parts ?? []).map((part, i) => bodyRow(partItem(index, i), part, partName(part, i))),
  ]),
  ...(scenes.scene.probes ?? []).map((_, index): Row => ({
    item: { kind: 'probe', index },
    icon: LocateFixed,
    name: probeName(index),
    detail: 'Probe',
  })),
])
const faulty = computed(() => new Set(solutions.issues.flatMap((issue) => itemOfIssue(issue) ?? []).map(itemKey)))

/** The list is one stop for Tab, however long it is; the arrows move within it. */
const tabStop = computed(() => {
  const row = rows.value.slice(0, PAGE).find(({ item }) => selection.has(item)) ?? rows.value.at(0)
  return row && itemKey(row.item)
})

function walk(event: KeyboardEvent): void {
  if (!(event.target instanceof HTMLElement) || !['ArrowUp', 'ArrowDown'].includes(event.key)) return
  event.preventDefault()
  const next = event.key === 'ArrowUp' ? event.target.previousElementSibling : event.target.nextElementSibling
  if (next instanceof HTMLElement) next.focus()
}

function pick(item: Item, { shiftKey, ctrlKey, metaKey }: MouseEvent): void {
  const [from, to] = [selection.items.at(0), item].map((end) =>
    rows.value.findIndex((row) => end && itemKey(row.item) === itemKey(end)),
  )
  if (shiftKey && from >= 0) {
    const run = rows.value.slice(Math.min(from, to), Math.max(from, to) + 1).map((row) => row.item)
    selection.select(from <= to ? run : run.reverse())
  } else if (ctrlKey || metaKey) selection.toggle(item)
  else selection.select([item])
}

watch(
  () => selection.single,
  () => list.value?.querySelector('[aria-pressed=true]')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)
</script>

<template>
  <PanelSection title="Objects" help="objects" :aside="formatCount(rows.length)">
    <p v-if="rows.length === 0" class="note">The obstacles and probes that you draw are listed here.</p>
    <div v-else ref="list" class="list" @pointerleave="selection.hover(null)" @keydown="walk">
      <PagedList v-slot="{ shown }" :entries="rows" :page="PAGE">
        <button
          v-for="{ item, icon, name, detail } in shown"
          :key="itemKey(item)"
          v-memo="[icon, name, detail, selection.has(item), faulty.has(itemKey(item)), itemKey(item) === tabStop]"
          type="button"
          :tabindex="itemKey(item) === tabStop ? 0 : -1"
          class="row"
          :class="{ part: item.kind === 'part' }"
          :aria-pressed="selection.has(item)"
          @click="pick(item, $event)"
          @pointerenter="selection.hover(item)"
        >
          <component :is="icon" :size="14" />
          <span class="name truncated">{{ name }}</span>
          <CircleAlert v-if="faulty.has(itemKey(item))" class="fault" aria-label="Has a problem" :size="14" />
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

.row.part {
  padding-left: 22px;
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
