<script setup lang="ts">
import { onMounted, useId, useTemplateRef } from 'vue'
import type { HelpTopic } from '@renderer/ui/help-topics'
import HelpLink from './HelpLink.vue'

/** A modal dialog with a picture beside its settings, over a row of buttons. It is open for as long as it is mounted. */
defineProps<{ title: string; help: HelpTopic }>()
const emit = defineEmits<{ close: [] }>()
const titleId = useId()
const dialog = useTemplateRef('dialog')
onMounted(() => dialog.value?.showModal())

/** Closes the dialog natively, so that the focus goes back to where it was. */
const close = (): void => dialog.value?.close()
</script>

<template>
  <dialog ref="dialog" class="floating" data-fields="dialog" :aria-labelledby="titleId" @close="emit('close')">
    <div class="heading">
      <h2 :id="titleId" class="truncated">{{ title }}</h2>
      <slot name="pages" />
    </div>
    <div class="body">
      <slot />
      <div v-if="$slots.settings" class="settings"><slot name="settings" /></div>
    </div>
    <div class="footer"><slot name="footer" :close="close" /></div>
    <HelpLink :topic="help" />
  </dialog>
</template>

<style scoped>
dialog {
  display: grid;
  grid-template: 42px minmax(0, 1fr) auto / minmax(0, 1fr);
}

.heading {
  display: flex;
  gap: 18px;
  align-items: center;
  padding: 0 40px 0 14px;
  border-bottom: 1px solid var(--border);
}

.help {
  position: absolute;
  top: 9px;
  right: 10px;
}

.body {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) auto;
}

.settings {
  width: 330px;
  overflow-y: auto;
  border-left: 1px solid var(--border);
}

.footer {
  display: flex;
  gap: 8px;
  justify-content: end;
  padding: 11px 14px;
  border-top: 1px solid var(--border);
}

h2 {
  font-size: 14px;
  font-weight: 600;
}
</style>
