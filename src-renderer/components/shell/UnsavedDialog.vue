<script setup lang="ts">
import { useTemplateRef, watch } from 'vue'
import { unsavedPrompt } from '@renderer/host/unsaved-prompt'

const dialog = useTemplateRef('dialog')
watch(dialog, (element) => element?.showModal())
</script>

<template>
  <dialog
    v-if="unsavedPrompt"
    ref="dialog"
    class="floating"
    aria-labelledby="unsaved-question"
    @close="unsavedPrompt?.answer('cancel')"
  >
    <h2 id="unsaved-question">Save the changes to “{{ unsavedPrompt.title }}”?</h2>
    <p>They will be lost if you do not.</p>
    <div class="choices">
      <button type="button" class="button labelled outlined" @click="unsavedPrompt.answer('discard')">
        Don’t save
      </button>
      <span class="spacer" />
      <button type="button" class="button labelled outlined" @click="unsavedPrompt.answer('cancel')">Cancel</button>
      <button type="button" class="button labelled primary" autofocus @click="unsavedPrompt.answer('save')">
        Save
      </button>
    </div>
  </dialog>
</template>

<style scoped>
dialog {
  width: 380px;
  margin: 22vh auto auto;
  padding: 18px;
}

h2 {
  font-size: 14px;
  font-weight: 600;
  overflow-wrap: anywhere;
}

p {
  margin: 4px 0 18px;
  color: var(--text-soft);
}

.choices {
  display: flex;
  gap: 8px;
}
</style>
