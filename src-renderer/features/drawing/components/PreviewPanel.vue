<script setup lang="ts">
import { onMounted, onUnmounted, useId, useTemplateRef, watchEffect } from 'vue'
import { useEntryStore } from '@renderer/ui/entries-store'
import { useDrawingStore, type Preview } from '@renderer/features/drawing/drawing-store'
import WarningLine from '@renderer/ui/controls/WarningLine.vue'
import type { HelpTopic } from '@renderer/ui/help-topics'
import HelpLink from '@renderer/ui/controls/HelpLink.vue'

/** A form beside the canvas, which stays usable and shows what the form would make. */
const props = defineProps<{
  title: string
  help: HelpTopic
  action: string
  preview: Preview | null
  refusal?: string
}>()
const emit = defineEmits<{ accept: [] }>()
const drawing = useDrawingStore()
const titleId = useId()
const dialog = useTemplateRef('dialog')

function close(): void {
  drawing.panel = null
}

function accept(): void {
  if (!useEntryStore().confirm('dialog') || !props.preview) return
  emit('accept')
  close()
}

watchEffect(() => (drawing.preview = props.preview))
onMounted(() => {
  drawing.accept = accept
  dialog.value?.querySelector<HTMLElement>('input[type=text]')?.focus()
})
onUnmounted(() => (drawing.preview = null))
</script>

<template>
  <dialog ref="dialog" open class="floating" :aria-labelledby="titleId" data-fields="dialog">
    <h2 :id="titleId">{{ title }}</h2>
    <slot />
    <div role="status">
      <WarningLine v-if="refusal" :text="refusal" />
      <WarningLine v-else-if="preview?.issues.length" :text="preview.issues[0].message" />
    </div>
    <footer>
      <button type="button" class="button labelled outlined" @click="close">Cancel</button>
      <button type="button" class="button labelled primary" :disabled="!preview" @click="accept">{{ action }}</button>
    </footer>
    <HelpLink :topic="help" tabindex="-1" />
  </dialog>
</template>

<style scoped>
/* Over the properties, so that it hides none of the canvas. */
dialog {
  position: fixed;
  inset: 48px auto auto 6px;
  z-index: 2;
  display: grid;
  gap: 5px;
  width: calc(clamp(280px, 17vw, 360px) - 12px);
  padding: 10px 10px 12px;
  box-shadow:
    0 0 0 1px var(--accent),
    0 8px 28px #0004;
}

h2 {
  margin-bottom: 3px;
  font-size: 13px;
  font-weight: 620;
}

.help {
  position: absolute;
  top: 7px;
  right: 6px;
}

footer {
  display: flex;
  gap: 8px;
  justify-content: end;
}
</style>
