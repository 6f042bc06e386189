<script setup lang="ts">
import { X } from '@lucide/vue'
import { useTemplateRef, watch } from 'vue'
import { useAwaitedPinStore } from '@renderer/features/results/awaited-pin-store'
import TextField from '@renderer/ui/controls/TextField.vue'

const store = useAwaitedPinStore()
const box = useTemplateRef('box')

watch(
  [() => store.awaited?.isBeingNamed, box],
  ([isBeingNamed]) => {
    const input = box.value?.querySelector('input')
    if (!isBeingNamed || !input) return
    input.focus()
    input.select()
  },
  { flush: 'post' },
)

/** The field keeps the focus while the window is in the background. */
function leave({ target }: FocusEvent): void {
  if (document.activeElement !== target) store.update({ isBeingNamed: false })
}
</script>

<template>
  <div v-if="store.awaited" ref="box" class="awaited floating" role="group" aria-label="Pin when solved">
    <span>Pin when solved</span>
    <TextField
      label="Name of the pin"
      placeholder="Name"
      :value="store.awaited.name"
      :max-length="200"
      @commit="store.update({ name: $event })"
      @focus="store.update({ isBeingNamed: true })"
      @focusout="leave"
    />
    <button type="button" class="button small" aria-label="Do not pin" @mousedown.prevent @click="store.cancel">
      <X :size="14" />
    </button>
  </div>
</template>

<style scoped>
.awaited {
  position: fixed;
  inset: auto 10px 36px auto;
  z-index: 2;
  display: flex;
  gap: 8px;
  align-items: center;
  width: 290px;
  padding: 8px 8px 8px 12px;
  box-shadow:
    0 0 0 1px var(--accent),
    0 8px 28px #0004;
  white-space: nowrap;
}
</style>
