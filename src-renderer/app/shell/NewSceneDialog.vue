<script setup lang="ts">
import { COMMANDS, TEMPLATE_COMMANDS } from '@renderer/app/commands'
import { TEMPLATES } from '@renderer/scene/templates'
import type { Command } from '@renderer/ui/commands/command'
import { runCommand } from '@renderer/ui/commands/run'
import ModalDialog from '@renderer/ui/controls/ModalDialog.vue'
import SceneCards from './SceneCards.vue'

const emit = defineEmits<{ close: [] }>()

function choose(command: Command): void {
  emit('close')
  void runCommand(command)
}
</script>

<template>
  <ModalDialog title="New scene" help="starting" @close="emit('close')">
    <SceneCards class="templates" :scenes="TEMPLATES" @choose="choose(TEMPLATE_COMMANDS[$event])" />
    <footer>
      <p class="note spacer">Each starts with a simple body. Reshape it, or delete it and draw or import your own.</p>
      <button type="button" class="button labelled outlined" @click="choose(COMMANDS.examples)">Examples…</button>
      <button type="button" class="button labelled outlined" @click="choose(COMMANDS['new-empty'])">Empty scene</button>
    </footer>
  </ModalDialog>
</template>

<style scoped>
.templates {
  width: min(1040px, 90vw);
}

footer {
  display: flex;
  gap: 8px;
  align-items: center;
  margin-top: 8px;
}
</style>
