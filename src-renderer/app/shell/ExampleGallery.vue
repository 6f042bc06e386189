<script setup lang="ts">
import { resolve } from '@shared/document/resolve'
import { EXAMPLE_COMMANDS } from '@renderer/app/commands'
import { runCommand } from '@renderer/ui/commands/run'
import { EXAMPLES } from '@renderer/scene/examples'
import { startsEmpty } from '@renderer/scene/opening'
import CheckField from '@renderer/ui/controls/CheckField.vue'
import ModalDialog from '@renderer/ui/controls/ModalDialog.vue'
import SceneThumbnail from './SceneThumbnail.vue'

const emit = defineEmits<{ close: [] }>()

function choose(index: number): void {
  emit('close')
  void runCommand(EXAMPLE_COMMANDS[index])
}
</script>

<template>
  <ModalDialog title="Examples" help="examples" @close="emit('close')">
    <div class="cards">
      <button
        v-for="(scene, i) in EXAMPLES"
        :key="i"
        type="button"
        class="card"
        :autofocus="i === 0"
        @click="choose(i)"
      >
        <SceneThumbnail :scene="resolve(scene)" />
        <strong>{{ scene.name }}</strong>
        <span>{{ scene.description }}</span>
      </button>
    </div>
    <CheckField v-model="startsEmpty">Start with an empty scene instead of the first example</CheckField>
  </ModalDialog>
</template>

<style scoped>
.cards {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(185px, 1fr));
  gap: 4px;
  width: min(1200px, 90vw);
  margin: -6px -8px 0;
}

.card {
  display: flex;
  flex-direction: column;
  gap: 2px;
  padding: 8px;
  border-radius: 7px;
  text-align: left;
}

.card:hover {
  background: var(--field);
}

strong {
  margin-top: 6px;
  font-weight: 600;
}

span {
  color: var(--text-soft);
}
</style>
