<script setup lang="ts">
import { Check } from '@lucide/vue'
import { ListboxContent, ListboxFilter, ListboxItem, ListboxRoot } from 'reka-ui'
import { computed, nextTick, ref } from 'vue'
import { paletteEntries } from '@renderer/app/commands/palette'
import type { Command } from '@renderer/ui/commands/command'
import { isEnabled, runCommand } from '@renderer/ui/commands/run'
import { search } from '@renderer/ui/commands/search'
import { formatShortcut } from '@renderer/ui/commands/shortcuts'
import ModalDialog from '@renderer/ui/controls/ModalDialog.vue'

const emit = defineEmits<{ close: [] }>()
const entries = paletteEntries()
const query = ref('')
/** What cannot be done now is listed last, so that it is known to exist. */
const found = computed(() =>
  search(entries, query.value).sort((a, b) => Number(isEnabled(b.command)) - Number(isEnabled(a.command))),
)

/** The dialog goes first, since a command may move the focus or open another. */
async function choose(command: Command): Promise<void> {
  emit('close')
  await nextTick()
  await runCommand(command)
}
</script>

<template>
  <ModalDialog title="Find a command" help="keys" @close="emit('close')">
    <ListboxRoot class="palette" highlight-on-hover>
      <ListboxFilter
        v-model="query"
        class="input"
        autofocus
        autocomplete="off"
        spellcheck="false"
        aria-label="Command, analysis or example"
        placeholder="A command, an analysis or an example"
        @keydown.esc.stop
      />
      <p v-if="found.length === 0" class="list note" role="status">Nothing matches.</p>
      <ListboxContent v-else class="list" aria-label="Matches" tabindex="0">
        <ListboxItem
          v-for="match in found"
          :key="entries.indexOf(match)"
          class="entry"
          :value="entries.indexOf(match)"
          :disabled="!isEnabled(match.command)"
          @select.prevent="choose(match.command)"
        >
          <span class="icon">
            <Check v-if="match.command.checked?.()" :size="14" />
            <component :is="match.command.icon" v-else-if="match.command.icon" :size="14" />
          </span>
          <span class="truncated">{{ match.label }}</span>
          <span class="soft spacer">{{ match.group }}</span>
          <kbd v-if="match.command.shortcuts" class="soft">{{ formatShortcut(match.command.shortcuts[0]) }}</kbd>
        </ListboxItem>
      </ListboxContent>
    </ListboxRoot>
  </ModalDialog>
</template>

<style scoped>
.palette {
  display: grid;
  gap: 8px;
  width: min(520px, 80vw);
}

.input {
  height: 30px;
  font-size: 13px;
}

/* Of one height, so that the field does not move as the matches change. */
.list {
  height: min(392px, 55vh);
  overflow-y: auto;
}

.entry {
  display: flex;
  gap: 8px;
  align-items: center;
  height: 28px;
  padding: 0 8px;
  border-radius: 4px;
  white-space: nowrap;
}

.entry[data-highlighted] {
  background: var(--accent-soft);
}

.entry[data-disabled] {
  opacity: 0.45;
}

.icon {
  display: flex;
  flex: none;
  width: 14px;
  color: var(--text-soft);
}

.soft {
  color: var(--text-soft);
  font: inherit;
  font-size: 11px;
}
</style>
