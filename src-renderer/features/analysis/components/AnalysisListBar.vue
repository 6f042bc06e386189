<script setup lang="ts">
import { Copy, History, LoaderCircle, Pencil, Plus, Trash2 } from '@lucide/vue'
import { nextTick, ref, useTemplateRef, watch } from 'vue'
import { LIMITS } from '@shared/limits'
import type { AnalysisList } from '@renderer/features/analysis/saved-analyses'
import { isRepeatedClick } from '@renderer/ui/controls/double-click'
import TextField from '@renderer/ui/controls/TextField.vue'
import { useEntryStore } from '@renderer/ui/entries-store'
import { useNoticeStore } from '@renderer/ui/notices-store'

/** The saved analyses of the open tab, side by side. */
const { list } = defineProps<{ list: AnalysisList }>()

const names = useTemplateRef('names')
const isRenaming = ref(false)

const shownButton = (): HTMLElement | null | undefined => names.value?.querySelector('[aria-pressed=true]')

/** What is being typed belongs to the analysis on show, so it is applied before another can take its place. */
function attempt(verb: string, action: () => void): void {
  useEntryStore().applyAll()
  void useNoticeStore().attempt(`Could not ${verb} the ${list.noun}`, action)
}

async function beginRenaming(): Promise<void> {
  isRenaming.value = true
  await nextTick()
  const input = names.value?.querySelector('input')
  input?.focus()
  input?.select()
}

async function endRenaming({ relatedTarget }: FocusEvent): Promise<void> {
  isRenaming.value = false
  await nextTick()
  if (!relatedTarget) shownButton()?.focus()
}

watch(
  () => list.id,
  () => shownButton()?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
  { flush: 'post' },
)
</script>

<template>
  <div class="list-bar" role="group" aria-label="Saved analyses">
    <div ref="names" class="names">
      <template v-for="{ id, name, state } in list.listed" :key="id">
        <div v-if="isRenaming && id === list.id" class="renaming" @focusout="endRenaming">
          <TextField
            :label="`Name of the ${list.noun}`"
            :value="name"
            :max-length="LIMITS.nameLength"
            @commit="attempt('rename', () => list.rename($event))"
          />
        </div>
        <button
          v-else
          type="button"
          class="button small labelled"
          :title="`${name}: ${state}`"
          :aria-pressed="id === list.id"
          @click="attempt('show', () => list.select(id))"
          @dblclick="beginRenaming"
          @keydown.f2.prevent="(list.select(id), beginRenaming())"
        >
          <span class="truncated">{{ name }}</span>
          <History v-if="state === 'out of date'" class="caution" :size="13" role="img" aria-label="(out of date)" />
          <LoaderCircle v-else-if="state === 'running'" :size="13" role="img" aria-label="(running)" />
        </button>
      </template>
    </div>
    <button
      type="button"
      class="button small"
      :title="`Add a ${list.noun}`"
      :aria-label="`Add a ${list.noun}`"
      @click="isRepeatedClick($event) || attempt('add', list.add)"
    >
      <Plus :size="14" />
    </button>
    <span class="spacer" />
    <button
      type="button"
      class="button small"
      title="Rename (F2)"
      :aria-label="`Rename the ${list.noun}`"
      @click="beginRenaming"
    >
      <Pencil :size="14" />
    </button>
    <button
      type="button"
      class="button small"
      title="Duplicate"
      :aria-label="`Duplicate the ${list.noun}`"
      @click="isRepeatedClick($event) || attempt('duplicate', list.duplicate)"
    >
      <Copy :size="14" />
    </button>
    <button
      type="button"
      class="button small"
      title="Delete"
      :aria-label="`Delete the ${list.noun}`"
      :disabled="!list.isSaved"
      @click="isRepeatedClick($event) || attempt('delete', list.remove)"
    >
      <Trash2 :size="14" />
    </button>
  </div>
</template>

<style scoped>
.list-bar {
  display: flex;
  gap: 2px;
  align-items: center;
  padding: 0 8px;
  border-bottom: 1px solid var(--border);
}

.names {
  display: flex;
  gap: 2px;
  min-width: 0;
  padding: 2px;
  overflow-x: auto;
  scrollbar-width: thin;
}

.names > * {
  flex: none;
  max-width: 220px;
}

.renaming {
  width: 180px;
}

.caution {
  flex: none;
  color: var(--caution);
}
</style>
