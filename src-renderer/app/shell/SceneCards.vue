<script setup lang="ts">
import type { SceneDocument } from '@shared/document/document'
import { resolve } from '@shared/document/resolve'
import { isSavedForGrid } from '@shared/analyses/grid/order'
import SceneThumbnail from './SceneThumbnail.vue'

defineProps<{ scenes: readonly SceneDocument[] }>()
const emit = defineEmits<{ choose: [index: number] }>()

/** The arrows move among the cards as they lie. */
function move({ key, target, currentTarget }: KeyboardEvent): void {
  if (!(currentTarget instanceof HTMLElement)) return
  const cards = [...currentTarget.querySelectorAll('button')]
  const columns = cards.filter(({ offsetTop }) => offsetTop === cards[0].offsetTop).length
  const steps: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }
  cards[cards.findIndex((card) => card === target) + steps[key]]?.focus()
}
</script>

<template>
  <div class="cards" @keydown.left.right.up.down.prevent="move">
    <button
      v-for="(scene, i) in scenes"
      :key="i"
      type="button"
      class="card"
      :autofocus="i === 0"
      @click="emit('choose', i)"
    >
      <SceneThumbnail :scene="resolve(scene)" :for-grid="isSavedForGrid(scene)" />
      <strong>{{ scene.name }}</strong>
      <span>{{ scene.description }}</span>
    </button>
  </div>
</template>

<style scoped>
.cards {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(185px, 1fr));
  gap: 4px;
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
