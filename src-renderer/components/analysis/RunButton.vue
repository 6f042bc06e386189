<script setup lang="ts">
import { CircleStop, Play } from '@lucide/vue'
import { useEntryStore } from '@renderer/stores/entries'

/** One button for both, so that it keeps the focus. */
defineProps<{ running: boolean; runnable: boolean }>()
const emit = defineEmits<{ run: []; stop: [] }>()
const entries = useEntryStore()
</script>

<template>
  <button
    type="button"
    class="button labelled"
    :class="running ? 'outlined' : 'primary'"
    :disabled="!running && !runnable"
    @click="running ? emit('stop') : entries.confirm('scene', 'analysis') && emit('run')"
  >
    <component :is="running ? CircleStop : Play" :size="16" /> {{ running ? 'Cancel' : 'Run' }}
  </button>
</template>
