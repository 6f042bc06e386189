<script setup lang="ts">
import { useTemplateRef, watch } from 'vue'
import { question } from '@renderer/host/questions'

const dialog = useTemplateRef('dialog')
watch(dialog, (element) => element?.showModal())
</script>

<template>
  <dialog
    v-if="question"
    :key="question.message"
    ref="dialog"
    class="floating"
    aria-labelledby="question-message"
    @close="question?.answer('cancel')"
  >
    <h2 id="question-message">{{ question.message }}</h2>
    <p>{{ question.detail }}</p>
    <div class="choices">
      <button type="button" class="button labelled outlined" @click="question.answer('destructive')">
        {{ question.destructive }}
      </button>
      <span class="spacer" />
      <button type="button" class="button labelled outlined" @click="question.answer('cancel')">Cancel</button>
      <button type="button" class="button labelled primary" autofocus @click="question.answer('safe')">
        {{ question.safe }}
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
