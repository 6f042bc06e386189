<script setup lang="ts">
import { useWorkspaceStore } from '@renderer/ui/workspace-store'
import { optionsOf } from '@renderer/ui/controls/option'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import { computed } from 'vue'
import { COMMANDS } from '@renderer/app/commands'
import { hasNativeMenus } from '@renderer/host'
import { useDocumentStore } from '@renderer/scene/document-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import CommandButton from '@renderer/ui/controls/CommandButton.vue'
import MenuBar from './MenuBar.vue'

const WORKSPACES = optionsOf({ scattering: { label: 'Scattering' }, grid: { label: 'Grid' } })

const workspace = useWorkspaceStore()
const documents = useDocumentStore()
const solutions = useSolutionStore()
const due = computed(() => !solutions.current && !solutions.busy && solutions.issues.length === 0)
</script>

<template>
  <header class="top-bar">
    <div class="group">
      <img src="../../logo.svg" alt="Farfield" width="22" height="22" />
      <MenuBar v-if="!hasNativeMenus" />
      <span class="divider" />
      <CommandButton :command="COMMANDS.new" />
      <CommandButton :command="COMMANDS.open" />
      <CommandButton :command="COMMANDS.import" />
      <CommandButton :command="COMMANDS.save" />
      <CommandButton :command="COMMANDS.examples" />
      <span class="divider" />
      <CommandButton :command="COMMANDS.undo" />
      <CommandButton :command="COMMANDS.redo" />
    </div>
    <div class="title">
      <h1 class="truncated" :title="documents.fileName">{{ documents.title }}</h1>
      <span v-if="documents.edited" class="note">• Edited</span>
    </div>
    <div class="group end">
      <SegmentedField
        class="workspaces"
        label="Workspace"
        :value="workspace.id"
        :options="WORKSPACES"
        @commit="workspace.id = $event"
      />
      <CommandButton :command="COMMANDS.palette" />
      <div v-if="workspace.id === 'grid'" class="actions">
        <CommandButton class="outlined" :command="COMMANDS['export-grid-figure']">Export figure</CommandButton>
        <CommandButton class="primary" :command="COMMANDS['save-mesh']">Save mesh</CommandButton>
      </div>
      <div v-else class="actions">
        <CommandButton :command="COMMANDS['toggle-live']">Auto-solve</CommandButton>
        <CommandButton class="outlined" :command="COMMANDS.cancel">Cancel</CommandButton>
        <CommandButton :class="due ? 'primary' : 'outlined'" :command="COMMANDS.solve">Solve</CommandButton>
      </div>
    </div>
  </header>
</template>

<style scoped>
.top-bar {
  display: grid;
  grid-template-columns: minmax(max-content, 1fr) minmax(0, auto) minmax(max-content, 1fr);
  gap: 10px;
  align-items: center;
  padding: 0 12px;
  border-bottom: 1px solid var(--border);
}

.group {
  display: flex;
  align-items: center;
}

.end {
  gap: 6px;
  justify-content: end;
}

.end > .workspaces {
  flex: none;
  height: 28px;
  background: var(--hover);
  font-weight: 550;
}

.workspaces :deep(label:not(:has(:checked))) {
  color: var(--text-soft);
}

/* As wide in either workspace, so that the switch stays under the pointer. */
.actions {
  display: grid;
  grid-auto-flow: column;
  gap: 6px;
  min-width: 272px;
}

img {
  margin-right: 8px;
}

.title {
  display: flex;
  gap: 8px;
  align-items: baseline;
}

.title .note {
  flex: none;
}

h1 {
  font-size: 13px;
  font-weight: 580;
}
</style>
