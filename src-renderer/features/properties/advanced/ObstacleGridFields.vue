<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import { isRevolved } from '@shared/document/quantities'
import { diagonalOf } from '@shared/geometry/bounds'
import { LIMITS } from '@shared/limits'
import { obstacleName } from '@shared/text/scene-names'
import type { NumberRule } from '@shared/units/entry'
import { takesCounts } from '@renderer/features/properties/solver-choices'
import { leastRings, setObstacleGrid } from '@renderer/scene/advanced'
import { obstacleBounds } from '@renderer/scene/extents'
import { useSceneStore } from '@renderer/scene/scene-store'
import type { ObstacleGrid } from '@renderer/scene/workable-settings'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { provideOwner } from '@renderer/ui/controls/formula-context'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'

interface Row {
  key: keyof ObstacleGrid
  label: string
  rule: NumberRule
  /** Where the field starts once it is no longer automatic. */
  initial: number
}

const { index } = defineProps<{ index: number }>()
const scenes = useSceneStore()
const solutions = useSolutionStore()
const obstacle = computed(() => scenes.scene.obstacles[index])

const rows = computed((): Row[] => {
  const { solver } = scenes.scene
  const solved = solutions.current?.result.grids.at(index)
  const radius = Number((solved?.radius ?? (diagonalOf(obstacleBounds(obstacle.value)) || 1)).toPrecision(3))
  const count = (least: number, most: number): NumberRule => ({ whole: true, least, most, step: 1 })
  const mostRays = solver?.scheme === 'central' ? LIMITS.centralRays : 20_000
  const all: Row[] = [
    { key: 'radius', label: 'Radius', rule: { positive: true }, initial: radius },
    { key: 'rays', label: 'Rays', rule: count(8, mostRays), initial: solved?.central?.rays ?? 120 },
    { key: 'rings', label: 'Rings', rule: count(leastRings(solver), 2000), initial: solved?.central?.rings ?? 21 },
  ]
  const hasCounts = takesCounts(scenes.scene, index)
  return all.filter(({ key }) => hasCounts || key === 'radius' || obstacle.value.grid?.[key])
})

function set(key: keyof ObstacleGrid, value: number | undefined): void {
  scenes.editObstacle(index, 'change grid', (draft) => setObstacleGrid(draft, { [key]: value }))
}

provideOwner(() => ['obstacles', index, 'grid'])
</script>

<template>
  <h3 class="note truncated">
    {{ isRevolved(scenes.scene) ? 'Sphere' : 'Circle' }} and grid of {{ obstacleName(obstacle, index) }}
  </h3>
  <FieldRow v-for="{ key, label, rule, initial } in rows" :key="key" :label="label">
    <template v-if="obstacle.grid?.[key]">
      <NumberField
        :label="label"
        :quantity="key === 'radius' ? 'length' : 'ratio'"
        :value="obstacle.grid[key] ?? initial"
        :path="[key]"
        :rule="rule"
        @commit="set(key, $event)"
      />
      <button
        type="button"
        class="button small"
        title="Back to automatic"
        :aria-label="`${label}: back to automatic`"
        @click="set(key, undefined)"
      >
        <X :size="14" />
      </button>
    </template>
    <button
      v-else
      type="button"
      class="input automatic"
      :aria-label="`${label}: automatic. Set`"
      @click="set(key, initial)"
    >
      Automatic <span class="note">Set</span>
    </button>
  </FieldRow>
</template>

<style scoped>
h3 {
  margin-top: 4px;
  font-weight: 550;
}

.automatic {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding: 0 6px;
}
</style>
