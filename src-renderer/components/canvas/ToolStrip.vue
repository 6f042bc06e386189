<script setup lang="ts">
import { TOOL_COMMANDS } from '../../commands'
import CommandButton from '../controls/CommandButton.vue'
</script>

<template>
  <div class="tool-strip floating" role="toolbar" aria-label="Tools" aria-orientation="vertical">
    <CommandButton v-for="command in TOOL_COMMANDS" :key="command.label" :command="command" />
  </div>
</template>

<style scoped>
.tool-strip {
  display: grid;
  gap: 2px;
  padding: 3px;
}

.tool-strip .button {
  width: 32px;
  height: 32px;
}

.tool-strip :deep(svg) {
  width: 18px;
  height: 18px;
}
</style>
