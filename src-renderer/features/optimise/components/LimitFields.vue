<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import { DEFAULT_STEPS, GOAL_LIMITS, type DesignConstraints } from '@shared/analyses/optimise/schema'
import { boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { signedArea } from '@shared/geometry/polygon'
import { chordsOf } from '@shared/geometry/traced-outlines'
import { useGoalStore } from '@renderer/features/optimise/goal-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import SelectField from '@renderer/ui/controls/SelectField.vue'

type Name = keyof DesignConstraints

/** `share` gives a first value, from the area or the size of the first varied obstacle. */
const CONSTRAINTS: Record<Name, { label: string; caption: string; isArea: boolean; share: number }> = {
  leastThickness: { label: 'Least thickness', caption: 'Thick ≥', isArea: false, share: 0.05 },
  leastRadius: { label: 'Least radius of curvature', caption: 'Radius ≥', isArea: false, share: 0.05 },
  leastGap: { label: 'Least gap', caption: 'Gap ≥', isArea: false, share: 0.05 },
  leastArea: { label: 'Least area, in m²', caption: 'Area ≥', isArea: true, share: 0.9 },
  mostArea: { label: 'Most area, in m²', caption: 'Area ≤', isArea: true, share: 1.1 },
}
const ALL = optionsOf(CONSTRAINTS)

const goals = useGoalStore()
const scenes = useSceneStore()
const limits = computed(() => goals.goal.constraints ?? {})
const choices = computed(() => [
  { value: '' as const, label: 'Add…' },
  ...ALL.filter(({ value }) => !limits.value[value]),
])
const countRule = (name: keyof typeof GOAL_LIMITS): { least: number; most: number; whole: true; step: 1 } => ({
  least: GOAL_LIMITS[name][0],
  most: GOAL_LIMITS[name][1],
  whole: true,
  step: 1,
})

const set = (name: Name, value: number | undefined): void =>
  goals.set((draft) => (draft.constraints ??= {}), { [name]: value })

function add(name: Name | ''): void {
  const varied = goals.goal.vary.find((item) => 'outline' in item)
  const obstacle = scenes.scene.obstacles.at(varied?.outline ?? 0)
  if (!name || !obstacle) return
  const points = chordsOf(obstacle.shape).map(({ start }) => start)
  const { isArea, share } = CONSTRAINTS[name]
  const measure = isArea ? Math.abs(signedArea(points)) : diagonalOf(boundsOf(points))
  if (measure > 0 && measure < Infinity) set(name, Number((share * measure).toPrecision(2)))
}
</script>

<template>
  <FieldRow label="Limits">
    <SelectField :key="choices.length" label="Add a constraint" value="" :options="choices" @commit="add" />
  </FieldRow>
  <template v-for="{ value: name, label } in ALL" :key="name">
    <FieldRow v-if="limits[name]" :label="CONSTRAINTS[name].caption">
      <NumberField
        :label="label"
        :quantity="CONSTRAINTS[name].isArea ? 'ratio' : 'length'"
        :prefix="CONSTRAINTS[name].isArea ? 'm²' : undefined"
        :rule="{ positive: true }"
        :value="limits[name] ?? null"
        @commit="set(name, $event)"
      />
      <button
        type="button"
        class="button small"
        :aria-label="`Remove: ${label}`"
        title="Remove"
        @click="set(name, undefined)"
      >
        <X :size="14" />
      </button>
    </FieldRow>
  </template>
  <FieldRow label="Made to ±">
    <NumberField
      label="Manufacturing error"
      quantity="length"
      placeholder="Automatic"
      :rule="{ positive: true }"
      :value="goals.goal.manufacturingError ?? null"
      @commit="goals.change({ manufacturingError: $event })"
    />
  </FieldRow>
  <FieldRow label="Steps">
    <NumberField
      label="Most steps"
      quantity="ratio"
      :rule="countRule('steps')"
      :value="goals.goal.steps ?? DEFAULT_STEPS"
      @commit="goals.change({ steps: $event })"
    />
  </FieldRow>
  <FieldRow label="Restarts">
    <NumberField
      label="Restarts"
      quantity="ratio"
      :rule="countRule('restarts')"
      :value="goals.goal.restarts ?? 0"
      @commit="goals.change({ restarts: $event || undefined })"
    />
    <NumberField
      v-if="goals.goal.restarts"
      label="Seed"
      prefix="seed"
      quantity="ratio"
      :rule="countRule('seed')"
      :value="goals.goal.seed ?? 1"
      @commit="goals.change({ seed: $event })"
    />
  </FieldRow>
</template>
