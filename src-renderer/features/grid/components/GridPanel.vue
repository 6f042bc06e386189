<script setup lang="ts">
import ItemInspector from '@renderer/features/properties/ItemInspector.vue'
import GridControls from './GridControls.vue'
</script>

<template>
  <aside aria-label="Grid settings">
    <GridControls />
    <ItemInspector />
  </aside>
</template>
