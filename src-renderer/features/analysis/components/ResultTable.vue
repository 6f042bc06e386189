<script setup lang="ts">
defineProps<{ label: string }>()
</script>

<template>
  <div class="result-table" role="group" :aria-label="label" tabindex="0"><slot /></div>
</template>

<style scoped>
.result-table {
  padding: 0 12px 8px;
  overflow: auto;
}

.result-table :deep(thead th) {
  position: sticky;
  top: 0;
  background: var(--panel);
}

.result-table :deep(:is(.remark, .failed)) {
  color: var(--caution);
  font-size: 11px;
  white-space: normal;
}

.result-table :deep(td.failed) {
  color: var(--danger);
}
</style>
