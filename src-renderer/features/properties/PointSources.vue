<script setup lang="ts">
import { X } from '@lucide/vue'
import type { Source } from '@shared/document/schema'
import { removeItems, sourceName } from '@renderer/scene/items'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import PagedList from '@renderer/ui/controls/PagedList.vue'
import PairField from '@renderer/ui/controls/PairField.vue'

type Points = Extract<Source, { type: 'points' }>

const { source } = defineProps<{ source: Points }>()
const scenes = useSceneStore()
const selection = useSelectionStore()
const nameOf = (index: number): string => sourceName(source, index)

function change(index: number, fields: Partial<Points['points'][number]>): void {
  const points = source.points.with(index, { ...source.points[index], ...fields })
  scenes.edit('change source', (draft) => (draft.source = { type: 'points', points }))
}

function remove(index: number): void {
  selection.select(selection.items.filter(({ kind }) => kind !== 'source'))
  scenes.edit('delete source', (draft) => removeItems(draft, [{ kind: 'source', index }]))
}
</script>

<template>
  <PagedList v-slot="{ shown }" :entries="source.points" :page="8">
    <template v-for="({ position, amplitude = 1, phase = 0 }, i) in shown" :key="i">
      <FieldRow class="source" :label="nameOf(i)">
        <PairField
          :label="nameOf(i)"
          :value="position"
          :path="['points', i, 'position']"
          @commit="change(i, { position: $event })"
        />
        <button
          type="button"
          class="button small"
          :title="`Delete ${nameOf(i)}`"
          :aria-label="`Delete ${nameOf(i)}`"
          :disabled="source.points.length === 1"
          @click="remove(i)"
        >
          <X :size="14" />
        </button>
      </FieldRow>
      <FieldRow class="source drive" label="">
        <NumberField
          :label="`${nameOf(i)} amplitude`"
          title="Amplitude"
          prefix="×"
          quantity="ratio"
          :value="amplitude"
          :path="['points', i, 'amplitude']"
          @commit="change(i, { amplitude: $event })"
        />
        <NumberField
          :label="`${nameOf(i)} phase`"
          title="Phase. A greater one lags"
          prefix="∠"
          quantity="angle"
          :value="phase"
          :path="['points', i, 'phase']"
          @commit="change(i, { phase: $event })"
        />
      </FieldRow>
    </template>
  </PagedList>
</template>

<style scoped>
.field-row.source {
  grid-template-columns: 30px minmax(0, 1fr);
}

.drive {
  padding-right: 26px;
}
</style>
