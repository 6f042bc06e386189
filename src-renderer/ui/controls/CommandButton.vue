<script setup lang="ts">
import { computed } from 'vue'
import type { Command } from '@renderer/ui/commands/command'
import { isEnabled, runCommand } from '@renderer/ui/commands/run'
import { formatShortcut } from '@renderer/ui/commands/shortcuts'

/** Shows the command's icon, and beside it whatever the slot holds. */
const { command } = defineProps<{ command: Command }>()

const tooltip = computed(() => {
  const shortcut = command.shortcuts?.[0]
  return `${command.describe?.() ?? command.label}${shortcut ? ` (${formatShortcut(shortcut)})` : ''}`
})
</script>

<template>
  <button
    type="button"
    class="button"
    :class="{ labelled: $slots.default }"
    :title="tooltip"
    :aria-label="command.label"
    :aria-pressed="command.checked?.()"
    :disabled="!isEnabled(command)"
    @click="runCommand(command)"
  >
    <component :is="command.icon" v-if="command.icon" :size="16" />
    <slot />
  </button>
</template>
