<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import type { Goal } from '@shared/analyses/optimise/schema'
import { obstacleLabel } from '@shared/document/quantities'
import { LIMITS } from '@shared/limits'
import { useGoalStore } from '@renderer/features/optimise/goal-store'
import { useParameterStore } from '@renderer/scene/parameters-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import CheckField from '@renderer/ui/controls/CheckField.vue'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import ListField from './ListField.vue'

type Varied = Goal['vary'][number]

const SYMMETRIES = optionsOf({
  none: { label: 'None' },
  x: { label: 'About its x axis' },
  y: { label: 'About its y axis' },
  both: { label: 'About both' },
})

const goals = useGoalStore()
const scenes = useSceneStore()
const parameters = useParameterStore()

function nameOf(item: { parameter: string } | { outline: number; part?: number }): string {
  if ('parameter' in item) return item.parameter
  const obstacle = scenes.scene.obstacles.at(item.outline)
  if (!obstacle) return 'Outline of a deleted obstacle'
  const part = item.part === undefined ? '' : `part ${item.part + 1} of `
  return `Outline of ${part}${obstacleLabel(obstacle, item.outline)}`
}

const keyOf = (item: Parameters<typeof nameOf>[0]): string =>
  'parameter' in item ? item.parameter : `${item.outline}.${item.part}`

const unused = computed(() => {
  const taken = new Set(goals.goal.vary.map(keyOf))
  const outlines = scenes.scene.obstacles.flatMap(({ parts = [] }, outline) => [
    { outline, part: undefined },
    ...parts.map((_, part) => ({ outline, part })),
  ])
  return [...parameters.names.map((parameter) => ({ parameter })), ...outlines].filter(
    (item) => !taken.has(keyOf(item)),
  )
})
const choices = computed(() => [
  { value: '', label: 'Add…' },
  ...unused.value.map((item) => ({
    value: keyOf(item),
    label: nameOf(item),
    group: 'parameter' in item ? 'Parameters' : 'Outlines',
  })),
])

function add(key: string): void {
  const item = unused.value.find((each) => keyOf(each) === key)
  if (item && 'parameter' in item) goals.addParameter(item.parameter)
  else if (item) goals.addOutline(item.outline, item.part)
}

const set = (entry: number, fields: Partial<Varied>): void => goals.set((draft) => draft.vary[entry], fields)

const whyNotPieces = (pieces: number[]): string | null =>
  pieces.every((piece) => Number.isInteger(piece) && piece >= 0 && piece <= LIMITS.outlinePieces)
    ? null
    : 'pieces are counted from 0'
</script>

<template>
  <FieldRow label="Vary">
    <SelectField :key="choices.length" label="Add a variable" value="" :options="choices" @commit="add" />
  </FieldRow>
  <div
    v-for="(item, i) in goals.goal.vary"
    :key="`${i} ${keyOf(item)}`"
    class="variable"
    role="group"
    :aria-label="nameOf(item)"
  >
    <div class="head">
      <span class="truncated" :title="nameOf(item)">{{ nameOf(item) }}</span>
      <template v-if="'parameter' in item">
        <NumberField
          :label="`Least ${item.parameter}`"
          quantity="ratio"
          :value="item.from"
          @commit="set(i, { from: $event })"
        />
        <NumberField
          :label="`Most ${item.parameter}`"
          quantity="ratio"
          :value="item.to"
          @commit="set(i, { to: $event })"
        />
      </template>
      <button
        type="button"
        class="button small"
        :aria-label="`Do not vary ${nameOf(item)}`"
        title="Do not vary"
        @click="goals.remove(i)"
      >
        <X :size="14" />
      </button>
    </div>
    <template v-if="'outline' in item">
      <FieldRow label="Reach">
        <NumberField
          label="Reach"
          quantity="length"
          :rule="{ positive: true }"
          :value="item.reach"
          @commit="set(i, { reach: $event })"
        />
        <CheckField
          :model-value="item.keepArea ?? false"
          @update:model-value="set(i, { keepArea: $event || undefined })"
          >Keep area</CheckField
        >
      </FieldRow>
      <FieldRow label="Symmetry">
        <SelectField
          label="Symmetry"
          :value="item.symmetry ?? 'none'"
          :options="SYMMETRIES"
          @commit="set(i, { symmetry: $event === 'none' ? undefined : $event })"
        />
      </FieldRow>
      <ListField
        caption="Fixed"
        label="Edges that must not move"
        placeholder="Edges, from 0"
        :values="item.fixed"
        :why-not="whyNotPieces"
        @commit="set(i, { fixed: $event })"
      />
    </template>
  </div>
</template>

<style scoped>
.variable {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
}

.head {
  display: flex;
  gap: 4px;
  align-items: center;
}

.head > span {
  flex: 1 0 60px;
  font-weight: 600;
}

.head > :deep(.input) {
  flex: 2;
}
</style>
