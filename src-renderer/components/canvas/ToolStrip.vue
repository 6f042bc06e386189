<script setup lang="ts">
import { COMMANDS, TOOL_COMMANDS } from '../../commands'
import CommandButton from '../controls/CommandButton.vue'
</script>

<template>
  <div class="tool-strip floating" role="toolbar" aria-label="Tools" aria-orientation="vertical">
    <CommandButton v-for="command in TOOL_COMMANDS" :key="command.label" :command="command" />
    <hr />
    <CommandButton :command="COMMANDS['toggle-snapping']" />
  </div>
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
