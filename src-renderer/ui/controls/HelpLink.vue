<script setup lang="ts">
import { CircleQuestionMark } from '@lucide/vue'
import { HELP_TOPICS, type HelpTopic } from '@renderer/ui/help-topics'
import { useManualStore } from '@renderer/ui/manual-store'

defineProps<{ topic: HelpTopic }>()
const manual = useManualStore()
</script>

<template>
  <button
    type="button"
    class="help"
    aria-label="Help"
    title="Read about this in the manual"
    :data-help="HELP_TOPICS[topic]"
    @click="manual.openedAt = HELP_TOPICS[topic]"
  >
    <CircleQuestionMark :size="13" />
  </button>
</template>

<style scoped>
.help {
  display: inline-grid;
  flex: none;
  place-items: center;
  width: var(--control-height);
  height: var(--control-height);
  border-radius: var(--radius);
  color: var(--border-strong);
}

.help:hover,
.help:focus-visible {
  color: var(--accent);
}
</style>
