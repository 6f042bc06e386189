<script setup lang="ts">
defineProps<{ title: string; aside?: string }>()
</script>

<template>
  <section :aria-label="title">
    <header>
      <h2>{{ title }}</h2>
      <span class="note truncated">{{ aside }}</span>
      <slot name="actions" />
    </header>
    <slot />
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
  padding: 5px 12px 10px;
  border-bottom: 1px solid var(--border);
}

header {
  display: flex;
  align-items: center;
  height: var(--control-height);
}

h2 {
  font-size: 12px;
  font-weight: 620;
  white-space: nowrap;
}

.note {
  flex: 1;
  padding-left: 8px;
}

.note:last-child {
  text-align: right;
}
</style>
