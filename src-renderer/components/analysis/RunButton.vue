<script setup lang="ts">
import { CircleStop, Play } from '@lucide/vue'

/** One button for both, so that it keeps the focus. */
defineProps<{ running: boolean; runnable: boolean }>()
const emit = defineEmits<{ run: []; stop: [] }>()
</script>

<template>
  <button
    type="button"
    class="button labelled"
    :class="running ? 'outlined' : 'primary'"
    :disabled="!running && !runnable"
    @click="running ? emit('stop') : emit('run')"
  >
    <component :is="running ? CircleStop : Play" :size="16" /> {{ running ? 'Cancel' : 'Run' }}
  </button>
</template>
