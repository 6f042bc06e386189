<script setup lang="ts">
import { ToolbarButton, ToolbarRoot } from 'reka-ui'
import { EDIT_COMMANDS } from '@renderer/features/drawing/commands/edit'
import { TOOL_COMMANDS } from '@renderer/features/drawing/commands/tools'
import CommandButton from '@renderer/ui/controls/CommandButton.vue'
</script>

<template>
  <ToolbarRoot class="tool-strip floating" aria-label="Tools" orientation="vertical" loop>
    <ToolbarButton v-for="command in TOOL_COMMANDS" :key="command.label" as-child
      ><CommandButton :command="command"
    /></ToolbarButton>
    <hr />
    <ToolbarButton as-child><CommandButton :command="EDIT_COMMANDS['toggle-snapping']" /></ToolbarButton>
  </ToolbarRoot>
</template>

<style scoped>
.tool-strip {
  display: grid;
  gap: 2px;
  padding: 3px;
}

hr {
  margin: 2px 4px;
  border: 0;
  border-top: 1px solid var(--border);
}

.tool-strip .button {
  width: 30px;
  height: 30px;
}

.tool-strip :deep(svg) {
  width: 18px;
  height: 18px;
}
</style>
