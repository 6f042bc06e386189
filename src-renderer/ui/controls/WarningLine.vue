<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { asSentence } from '@shared/text/wording'

defineProps<{ text: string }>()
</script>

<template>
  <p class="warning"><TriangleAlert :size="14" aria-label="Warning" /> {{ asSentence(text) }}</p>
</template>

<style scoped>
.warning {
  display: flex;
  gap: 6px;
  color: var(--caution);
  overflow-wrap: anywhere;
  user-select: text;
}

svg {
  margin-top: 1px;
}
</style>
