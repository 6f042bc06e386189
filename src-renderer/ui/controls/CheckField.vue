<script setup lang="ts">
const checked = defineModel<boolean>({ required: true })
</script>

<template>
  <label><input v-model="checked" type="checkbox" /> <slot /></label>
</template>

<style scoped>
label {
  display: flex;
  gap: 6px;
  align-items: center;
  height: var(--control-height);
  accent-color: var(--accent);
}
</style>
