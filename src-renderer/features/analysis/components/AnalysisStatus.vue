<script setup lang="ts">
/** How a long piece of work stands, beside the tabs. */
defineProps<{
  label: string
  account: { tone: string; headline: string; parts: string[] }
  busy: boolean
  done: number
  total: number
}>()
</script>

<template>
  <div class="status" role="status" :aria-label="`${label} status`" :aria-busy="busy">
    <strong :class="account.tone">{{ account.headline }}</strong>
    <progress v-if="busy" :aria-label="`Progress of the ${label.toLowerCase()}`" :value="done" :max="total" />
    <span class="truncated" :title="account.parts.join(' · ')">{{ account.parts.join(' · ') }}</span>
    <slot />
  </div>
</template>

<style scoped>
.status {
  display: flex;
  gap: 8px;
  align-items: center;
  min-width: 0;
  color: var(--text-soft);
  font-variant-numeric: tabular-nums;
}

strong,
progress,
:slotted(button) {
  flex: none;
}

strong {
  font-weight: 620;
}

progress {
  width: 110px;
  height: 12px;
  accent-color: var(--accent);
}

.working {
  color: var(--accent);
}

.good {
  color: var(--good);
}

.caution {
  color: var(--caution);
}

.danger {
  color: var(--danger);
}
</style>
