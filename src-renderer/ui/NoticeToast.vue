<script setup lang="ts">
import { CircleAlert, CircleCheck, X } from '@lucide/vue'
import { useNoticeStore } from './notices-store'

const notices = useNoticeStore()
</script>

<template>
  <div
    v-if="notices.notice"
    class="toast floating"
    :class="notices.notice.tone"
    :role="notices.notice.tone === 'error' ? 'alert' : 'status'"
  >
    <component :is="notices.notice.tone === 'success' ? CircleCheck : CircleAlert" class="icon" :size="16" />
    <div class="text">
      <strong>{{ notices.notice.title }}</strong>
      <p v-if="notices.notice.detail">{{ notices.notice.detail }}</p>
    </div>
    <button type="button" class="button small" aria-label="Dismiss" @click="notices.dismiss()"><X :size="14" /></button>
  </div>
</template>

<style scoped>
.toast {
  position: absolute;
  /* Above the drawer, when that covers the canvas. */
  z-index: 3;
  bottom: 64px;
  left: 50%;
  display: flex;
  gap: 8px;
  width: max-content;
  max-width: min(520px, 90%);
  padding: 6px 6px 6px 10px;
  translate: -50%;
}

.icon {
  margin-top: 4px;
  color: var(--good);
}

.caution .icon {
  color: var(--caution);
}

.error .icon {
  color: var(--danger);
}

.text {
  max-height: 240px;
  padding: 3px 0;
  overflow: auto;
  overflow-wrap: anywhere;
  user-select: text;
}

strong {
  font-weight: 580;
}

p {
  color: var(--text-soft);
  white-space: pre-line;
}
</style>
