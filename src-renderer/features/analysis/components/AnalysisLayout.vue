<script setup lang="ts">
defineProps<{ stale: boolean }>()
</script>

<template>
  <div class="layout">
    <div class="setup">
      <div class="rows"><slot name="setup" /></div>
      <div class="start"><slot name="start" /></div>
    </div>
    <div class="result">
      <div class="tools">
        <slot name="tools" />
        <div class="exports"><slot name="exports" /></div>
      </div>
      <div class="body" :class="{ stale }"><slot /></div>
      <div
        v-if="$slots.notes"
        class="notes"
        :class="{ stale }"
        role="group"
        aria-label="Notes on the result"
        tabindex="0"
      >
        <slot name="notes" />
      </div>
    </div>
  </div>
</template>

<style scoped>
/* What every tab has: its settings above the button that starts it, and its result under a row of tools. */
.layout {
  display: grid;
  grid-template: minmax(0, 1fr) / clamp(200px, 24%, 290px) minmax(0, 1fr);
}

.setup {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  border-right: 1px solid var(--border);
}

.rows {
  display: grid;
  gap: 4px;
  align-content: start;
  padding: 8px 10px 4px 12px;
  overflow: hidden auto;
}

.rows :deep(.field-row) {
  grid-template-columns: 62px minmax(0, 1fr);
}

.start {
  display: flex;
  gap: 8px;
  align-items: center;
  padding: 4px 10px 8px 12px;
}

.result {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
}

.tools {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
  align-items: center;
  padding: 8px 8px 2px 10px;
}

.body {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
}

.exports {
  display: flex;
  margin-left: auto;
}

/* A message in place of the result. */
.body > :slotted(p) {
  place-self: center;
  max-width: 340px;
  font-size: 12px;
  text-align: center;
}

.notes {
  max-height: 56px;
  padding: 2px 10px 4px;
  overflow-y: auto;
  font-size: 11px;
}
</style>
