<script setup lang="ts">
import type { Obstacle } from '@shared/document/schema'
import { edgesName, SURFACE_KINDS } from '@shared/text/scene-names'
import { EDIT_COMMANDS } from '@renderer/features/drawing/commands/edit'
import { useToolStore } from '@renderer/features/drawing/tool-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import CommandButton from '@renderer/ui/controls/CommandButton.vue'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'

/** The edges of a body that have surfaces of their own, and the ways to build on it. */
defineProps<{ body: Obstacle }>()

function pickEdges(pieces: readonly number[]): void {
  useToolStore().choose('edges')
  useSelectionStore().edges = pieces
}
</script>

<template>
  <div class="actions">
    <CommandButton class="small outlined" :command="{ ...EDIT_COMMANDS['add-part'], icon: undefined }"
      >Add a part</CommandButton
    >
    <CommandButton class="small outlined" :command="{ ...EDIT_COMMANDS.offset, icon: undefined }"
      >Coating or shell…</CommandButton
    >
    <button
      type="button"
      class="button small labelled outlined"
      title="Give some edges another surface (Shift+E)"
      @click="pickEdges([])"
    >
      Edges…
    </button>
  </div>
  <FieldRow v-for="({ pieces, surface }, i) in body.edges" :key="i" :label="edgesName(pieces)">
    <button
      type="button"
      class="input edge"
      :aria-label="`${edgesName(pieces)}: ${SURFACE_KINDS[surface.type].label}`"
      @click="pickEdges(pieces)"
    >
      {{ SURFACE_KINDS[surface.type].label }}
    </button>
  </FieldRow>
</template>

<style scoped>
.edge {
  padding: 0 6px;
  text-align: left;
}

.actions {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
}

.actions > .button {
  flex: auto;
  justify-content: center;
  padding-inline: 4px;
}
</style>
