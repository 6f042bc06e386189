<script setup lang="ts">
/** A caption beside its fields. The fields carry their own labels for screen readers. */
defineProps<{ label: string }>()
</script>

<template>
  <div class="field-row">
    <span class="caption truncated" aria-hidden="true">{{ label }}</span>
    <div class="fields"><slot /></div>
  </div>
</template>

<style scoped>
.field-row {
  display: grid;
  grid-template-columns: 72px minmax(0, 1fr);
  gap: 2px;
}

.caption {
  color: var(--text-soft);
  line-height: var(--control-height);
}

.fields {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
}

.fields > :deep(.input) {
  flex: 1;
}
</style>
