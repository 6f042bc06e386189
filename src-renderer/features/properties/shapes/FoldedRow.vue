<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import { ref } from 'vue'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'

/** Keeps a shape's raw numbers out of the way until they are wanted. */
defineProps<{ label: string; summary: string }>()
const open = ref(false)
</script>

<template>
  <FieldRow :label="label">
    <button type="button" class="input disclosure" :aria-expanded="open" @click="open = !open">
      {{ summary }}
      <ChevronRight :size="13" />
    </button>
  </FieldRow>
  <slot v-if="open" />
</template>

<style scoped>
.disclosure {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding: 0 5px 0 6px;
}

svg {
  color: var(--text-faint);
}

[aria-expanded='true'] svg {
  rotate: 90deg;
}
</style>
