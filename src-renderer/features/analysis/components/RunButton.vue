<script setup lang="ts">
import { CircleStop, Play } from '@lucide/vue'
import { useEntryStore } from '@renderer/ui/entries-store'
import { isRepeatedClick } from '@renderer/ui/controls/double-click'

/** One button for both, so that it keeps the focus. */
const { running } = defineProps<{ running: boolean; runnable: boolean; stopLabel?: string }>()
const emit = defineEmits<{ run: []; stop: [] }>()
const entries = useEntryStore()

/** The second click of a double click would cancel the run just begun, or replace the one just cancelled. */
function press(event: MouseEvent): void {
  if (isRepeatedClick(event)) return
  if (running) emit('stop')
  else if (entries.confirm('scene', 'analysis')) emit('run')
}

/** A held Enter would do the same. */
function ignoreRepeat(event: KeyboardEvent): void {
  if (event.repeat) event.preventDefault()
}
</script>

<template>
  <button
    type="button"
    class="button labelled"
    :class="running ? 'outlined' : 'primary'"
    :disabled="!running && !runnable"
    @click="press"
    @keydown.enter="ignoreRepeat"
  >
    <component :is="running ? CircleStop : Play" :size="16" /> {{ running ? (stopLabel ?? 'Cancel') : 'Run' }}
  </button>
</template>
