<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue'
import { ref, useTemplateRef, watch } from 'vue'
import { persisted } from '@renderer/host/persisted'
import type { HelpTopic } from '@renderer/ui/help-topics'
import HelpLink from './HelpLink.vue'

const props = defineProps<{
  title: string
  help?: HelpTopic
  aside?: string
  /** A click on the title puts the section away, until it is clicked again in this or a later session. */
  foldable?: boolean
  /** For a section that most users never need. */
  startsFolded?: boolean
  /** Stands in for the aside while the section is folded. */
  summary?: string
}>()
const folded = props.foldable
  ? persisted(`folded.${props.title}`, props.startsFolded, (value) => typeof value === 'boolean')
  : ref(false)
const section = useTemplateRef('section')
watch(folded, () => folded.value || section.value?.scrollIntoView({ block: 'nearest' }), { flush: 'post' })
</script>

<template>
  <section ref="section" :aria-label="title" :class="{ folded }">
    <header>
      <h2>
        <button v-if="foldable" type="button" class="fold" :aria-expanded="!folded" @click="folded = !folded">
          {{ title }} <component :is="folded ? ChevronRight : ChevronDown" :size="13" />
        </button>
        <template v-else>{{ title }}</template>
      </h2>
      <!-- F1 follows it, so Tab need not stop here in every section. -->
      <HelpLink v-if="help" :topic="help" tabindex="-1" />
      <span class="note truncated">{{ folded ? (summary ?? aside) : aside }}</span>
      <slot name="actions" />
    </header>
    <slot v-if="!folded" />
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
  padding: 5px 12px 10px;
  border-bottom: 1px solid var(--border);
}

.folded {
  padding-bottom: 5px;
}

.fold {
  display: flex;
  gap: 3px;
  align-items: center;
  height: var(--control-height);
  border-radius: var(--radius);
}

.fold svg {
  color: var(--text-faint);
}

header {
  display: flex;
  align-items: center;
  height: var(--control-height);
}

h2 {
  font-size: 12px;
  font-weight: 620;
  white-space: nowrap;
}

.note {
  flex: 1;
  padding-left: 8px;
}

.help + .note {
  padding-left: 0;
}

.note:last-child {
  text-align: right;
}
</style>
