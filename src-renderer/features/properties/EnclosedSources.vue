<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { LIMITS } from '@shared/limits'
import type { Pair } from '@shared/document/schema'
import { encloses, placeInside } from '@renderer/scene/enclosed'
import { removeItems, setPosition, sourceName } from '@renderer/scene/items'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import PairField from '@renderer/ui/controls/PairField.vue'

const { positions } = defineProps<{ positions: Pair[] }>()
const scenes = useSceneStore()
const selection = useSelectionStore()
const nameOf = (index: number): string => sourceName(scenes.scene.source, index)

function move(index: number, position: Pair): void {
  scenes.edit('move', (draft) => setPosition(draft, { kind: 'source', index }, position))
}

/** In the selected obstacle, or else in the first that has none. */
function add(): void {
  const { obstacles } = scenes.scene
  const vacant = obstacles.findIndex((obstacle) => !positions.some((point) => encloses(obstacle, point)))
  const place = placeInside(obstacles[selection.obstacles.at(0) ?? Math.max(0, vacant)], positions)
  if (!place) return
  scenes.edit('add source', (draft) => (draft.source = { type: 'enclosed', positions: [...positions, place] }))
}

function remove(index: number): void {
  scenes.edit('delete source', (draft) => removeItems(draft, [{ kind: 'source', index }]))
  selection.select(selection.items.filter(({ kind }) => kind !== 'source'))
}
</script>

<template>
  <FieldRow v-for="(position, i) in positions" :key="i" class="source" :label="nameOf(i)">
    <PairField :label="nameOf(i)" :value="position" :path="['positions', i]" @commit="move(i, $event)" />
    <button
      type="button"
      class="button small"
      :title="`Delete ${nameOf(i)}`"
      :aria-label="`Delete ${nameOf(i)}`"
      :disabled="positions.length === 1"
      @click="remove(i)"
    >
      <X :size="14" />
    </button>
  </FieldRow>
  <FieldRow class="source" label="">
    <button
      type="button"
      class="button small labelled outlined"
      :disabled="positions.length >= LIMITS.enclosedSources || scenes.scene.obstacles.length === 0"
      @click="add"
    >
      <Plus :size="14" /> Add source
    </button>
  </FieldRow>
</template>

<style scoped>
.field-row.source {
  grid-template-columns: 30px minmax(0, 1fr);
}
</style>
