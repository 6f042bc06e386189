<script setup lang="ts">
import { computed } from 'vue'
import { advancedChanges, isMarched, resetAdvanced } from '@renderer/scene/advanced'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useSourceMemoryStore } from '@renderer/scene/source-memory-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import GenerateGridButton from '@renderer/features/results/components/GenerateGridButton.vue'
import BoundaryFields from './BoundaryFields.vue'
import MarchingFields from './MarchingFields.vue'
import ObstacleGridFields from './ObstacleGridFields.vue'
import SchemeFields from './SchemeFields.vue'

const scenes = useSceneStore()
const selection = useSelectionStore()
const lastSources = useSourceMemoryStore()
const changes = computed(() => advancedChanges(scenes.scene))
const usesGrids = computed(() =>
  ['auto', 'finite-difference', 'time-domain'].includes(scenes.scene.solver?.method ?? 'auto'),
)
const sources = computed(() => [
  { value: 'incident', label: 'Incident wave' },
  { value: 'enclosed', label: 'Enclosed (exact test)', disabled: scenes.scene.obstacles.length === 0 },
])
const obstacle = computed(() => {
  if (scenes.scene.obstacles.length === 1) return 0
  return selection.obstacles.length === 1 ? selection.obstacles[0] : null
})

function deselectSources(): void {
  selection.select(selection.items.filter(({ kind }) => kind !== 'source'))
}

function chooseSource(choice: string): void {
  const source = choice === 'enclosed' ? lastSources.enclosed() : lastSources.incident()
  if (source) scenes.edit('change source', (draft) => (draft.source = source))
  deselectSources()
}

function reset(): void {
  scenes.edit('reset advanced settings', (draft) => resetAdvanced(draft, lastSources.incident()))
  deselectSources()
}
</script>

<template>
  <PanelSection title="Advanced" help="advanced" foldable starts-folded :aside="changes.join(', ')">
    <template v-if="changes.length > 0" #actions>
      <span class="mark" role="img" aria-label="Changed from the defaults" :title="`Changed: ${changes.join(', ')}`" />
      <button type="button" class="button small labelled" aria-label="Reset advanced settings" @click="reset">
        Reset
      </button>
    </template>
    <template v-if="usesGrids">
      <SchemeFields />
      <BoundaryFields />
      <MarchingFields v-if="isMarched(scenes.scene)" />
      <FieldRow label="Source">
        <SelectField
          label="Test source"
          :value="scenes.scene.source.type === 'enclosed' ? 'enclosed' : 'incident'"
          :options="sources"
          @commit="chooseSource"
        />
      </FieldRow>
      <ObstacleGridFields v-if="obstacle !== null" :key="obstacle" :index="obstacle" />
      <p v-else class="note">Select one obstacle to set its circle, rays and rings.</p>
      <FieldRow label=""><GenerateGridButton /></FieldRow>
    </template>
    <p v-else class="note">These settings are for finite differences. The chosen method has no grid.</p>
  </PanelSection>
</template>

<style scoped>
.mark {
  flex: none;
  width: 7px;
  height: 7px;
  margin: 0 4px;
  border-radius: 50%;
  background: var(--accent);
}
</style>
