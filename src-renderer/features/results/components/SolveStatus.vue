<script setup lang="ts">
import { computed } from 'vue'
import type { Issue } from '@shared/input-error'
import { hasItem, itemName } from '@renderer/scene/items'
import { itemOfIssue } from '@renderer/scene/issues'
import { asSentence } from '@shared/text/wording'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import SymmetriseButton from '@renderer/features/drawing/components/SymmetriseButton.vue'
import StatusBanner from '@renderer/ui/controls/StatusBanner.vue'
import { solveStatus } from './solve-status'
import JoinButton from '@renderer/features/drawing/components/JoinButton.vue'

const scenes = useSceneStore()
const solutions = useSolutionStore()
const status = computed(solveStatus)

/** A fault in a shape does not say whose shape it is, and no message gives the unit of its place. */
function describe(issue: Issue): string {
  const { path, message, place } = issue
  const cause = place ? message.replace(/\((\S+), (\S+)\)$/, '($1,\u00a0$2)\u00a0m') : message
  const item = path.includes('shape') && itemOfIssue(issue)
  return asSentence(item && hasItem(scenes.scene, item) ? `${itemName(scenes.scene, item)}: ${cause}` : cause)
}

function reveal(issue: Issue): void {
  const item = itemOfIssue(issue)
  if (item && hasItem(scenes.scene, item)) useSelectionStore().select([item])
}
</script>

<template>
  <StatusBanner aria-label="Solver status" :tone="status.tone" :icon="status.icon" :headline="status.headline">
    <p v-if="status.detail">{{ status.detail }}</p>
    <button v-for="(issue, i) in solutions.issues" :key="i" type="button" class="issue" @click="reveal(issue)">
      {{ describe(issue) }}
    </button>
    <div v-if="solutions.issues.length > 0" class="remedy"><SymmetriseButton /><JoinButton /></div>
    <template #aside>
      <progress
        v-if="status.tone === 'working'"
        aria-label="Progress of this pass"
        :value="solutions.progress?.fraction ?? 0"
      />
    </template>
  </StatusBanner>
</template>

<style scoped>
.issue {
  margin-top: 3px;
  text-align: left;
  cursor: pointer;
}

.issue:hover {
  text-decoration: underline;
}

progress {
  position: absolute;
  bottom: 0;
  left: 0;
  width: 100%;
  height: 2px;
  appearance: none;
}

progress::-webkit-progress-bar {
  background: var(--border);
}

progress::-webkit-progress-value {
  background: var(--accent);
}

.remedy:not(:empty) {
  margin-top: 6px;
}
</style>
