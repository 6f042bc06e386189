<script setup lang="ts">
import { X } from '@lucide/vue'
import { onMounted, useId, useTemplateRef } from 'vue'
import type { HelpTopic } from '@renderer/ui/help-topics'
import HelpLink from './HelpLink.vue'

/** Open for as long as it is mounted. The browser keeps the focus inside, and closes it on Escape. */
defineProps<{ title: string; help?: HelpTopic }>()
const emit = defineEmits<{ close: [] }>()
const titleId = useId()
const dialog = useTemplateRef('dialog')
onMounted(() => dialog.value?.showModal())
</script>

<template>
  <dialog ref="dialog" class="floating" data-fields="dialog" :aria-labelledby="titleId" @close="emit('close')">
    <h2 :id="titleId">{{ title }}</h2>
    <div class="body"><slot /></div>
    <button type="button" class="button close" aria-label="Close" @click="emit('close')"><X :size="16" /></button>
    <HelpLink v-if="help" :topic="help" />
  </dialog>
</template>

<style scoped>
dialog[open] {
  display: grid;
  grid-template-rows: auto minmax(0, 1fr);
}

h2 {
  padding: 11px 72px 11px 16px;
  border-bottom: 1px solid var(--border);
  font-size: 14px;
  font-weight: 600;
}

.body {
  padding: 14px 16px 16px;
  overflow-y: auto;
}

.help {
  position: absolute;
  top: 9px;
  right: 38px;
}

.close {
  position: absolute;
  top: 7px;
  right: 8px;
}
</style>
