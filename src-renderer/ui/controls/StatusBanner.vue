<script setup lang="ts">
import type { Component } from 'vue'

/** How a computation stands, at the head of its results. The slot `aside` is on the right. */
defineProps<{ tone: string; icon: Component; headline: string }>()
</script>

<template>
  <div class="status-banner" :class="tone" role="status">
    <component :is="icon" :size="18" :class="{ spinning: tone === 'working' }" />
    <div class="text">
      <strong>{{ headline }}</strong>
      <slot />
    </div>
    <slot name="aside" />
  </div>
</template>

<style scoped>
.status-banner {
  --tone: var(--text-soft);
  display: flex;
  gap: 9px;
  min-height: 52px;
  padding: 8px 12px;
  background: var(--chrome);
}

.working {
  --tone: var(--accent);
}

.good {
  --tone: var(--good);
  background: var(--good-soft);
}

.caution {
  --tone: var(--caution);
  background: var(--caution-soft);
}

.danger {
  --tone: var(--danger);
  background: var(--danger-soft);
}

svg,
strong {
  color: var(--tone);
  font-size: 13px;
  font-weight: 620;
}

.text {
  display: grid;
  flex: 1;
  max-height: 160px;
  overflow-y: auto;
  color: var(--text-soft);
  overflow-wrap: anywhere;
  user-select: text;
}
</style>
