<script setup lang="ts">
import { EXAMPLE_COMMANDS } from '@renderer/app/commands'
import { runCommand } from '@renderer/ui/commands/run'
import { EXAMPLES } from '@renderer/scene/examples'
import { startsEmpty } from '@renderer/scene/opening'
import CheckField from '@renderer/ui/controls/CheckField.vue'
import ModalDialog from '@renderer/ui/controls/ModalDialog.vue'
import SceneCards from './SceneCards.vue'

const emit = defineEmits<{ close: [] }>()

function choose(index: number): void {
  emit('close')
  void runCommand(EXAMPLE_COMMANDS[index])
}
</script>

<template>
  <ModalDialog title="Examples" help="examples" @close="emit('close')">
    <SceneCards class="examples" :scenes="EXAMPLES" @choose="choose" />
    <CheckField v-model="startsEmpty">Start with an empty scene instead of the first example</CheckField>
  </ModalDialog>
</template>

<style scoped>
.examples {
  width: min(1200px, 90vw);
}
</style>
