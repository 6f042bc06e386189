<script setup lang="ts">
import { useNoticeStore } from '@renderer/ui/notices-store'
import { useRecoveryStore } from '@renderer/app/recovery-store'
import ModalDialog from '@renderer/ui/controls/ModalDialog.vue'

const recovery = useRecoveryStore()
const notices = useNoticeStore()
const when = (time: number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })
</script>

<template>
  <ModalDialog title="Recover unsaved work" help="recovery">
    <p>Farfield closed before these changes were saved.</p>
    <ul>
      <li v-for="(draft, i) in recovery.abandoned" :key="draft.id">
        <div class="name">
          <strong class="truncated">{{ draft.title }}</strong>
          <span class="note truncated">{{ [draft.fileName, when(draft.time)].filter(Boolean).join(' · ') }}</span>
        </div>
        <button
          type="button"
          class="button labelled outlined"
          :aria-label="`Discard ${draft.title}`"
          @click="notices.attempt('Could not discard the draft', () => recovery.discard(draft))"
        >
          Discard
        </button>
        <button
          type="button"
          class="button labelled primary"
          :aria-label="`Recover ${draft.title}`"
          :autofocus="i === 0"
          @click="notices.attempt(`Could not recover ${draft.title}`, () => recovery.recover(draft))"
        >
          Recover
        </button>
      </li>
    </ul>
    <p class="note">Whatever you leave stays under File ▸ Recover unsaved work.</p>
  </ModalDialog>
</template>

<style scoped>
ul {
  width: 420px;
  margin: 10px 0;
  padding: 0;
}

li {
  display: flex;
  gap: 8px;
  align-items: center;
  padding: 6px 0;
}

.name {
  display: grid;
  flex: 1;
}

strong {
  font-weight: 600;
}
</style>
