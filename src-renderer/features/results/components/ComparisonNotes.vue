<script setup lang="ts">
import WarningLine from '@renderer/ui/controls/WarningLine.vue'

defineProps<{ awaited: string | null; notes: string[] }>()
</script>

<template>
  <p v-if="awaited" class="note" role="status">Computing “{{ awaited }}” for comparison. Hide it to stop.</p>
  <WarningLine v-for="text in notes" :key="text" :text="text" />
</template>
