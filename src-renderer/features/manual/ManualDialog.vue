<script setup lang="ts">
import { ArrowLeft, X } from '@lucide/vue'
import { computed, onMounted, ref, useTemplateRef } from 'vue'
import { HELP_TOPICS } from '@renderer/ui/help-topics'
import { chapters } from './contents'
import ManualPage from './ManualPage.vue'
import { pageAt } from './pages'
import { search } from './search'

const props = defineProps<{ start: string }>()
const emit = defineEmits<{ close: [] }>()
const CHAPTERS = chapters()
const dialog = useTemplateRef('dialog')
const visited = ref([props.start])
const address = computed(() => visited.value[visited.value.length - 1])
const query = ref('')
const findings = computed(() => (query.value.trim() ? search(query.value) : null))

onMounted(() => {
  dialog.value?.showModal()
  dialog.value?.querySelector('[aria-current=page]')?.scrollIntoView({ block: 'nearest' })
})

function visit(next: string | undefined): void {
  if (!next) return
  query.value = ''
  if (next !== address.value) visited.value.push(next)
}

/** Every link in the dialog is followed here, so that the window itself goes nowhere. */
function follow(event: MouseEvent): void {
  const link = event.target instanceof Element && event.target.closest('a')
  if (!link) return
  event.preventDefault()
  visit(link.getAttribute('href')?.slice(1))
}

function goBack(): void {
  if (findings.value) query.value = ''
  else visited.value.pop()
}
</script>

<template>
  <dialog
    ref="dialog"
    class="floating"
    aria-label="Manual"
    @close="emit('close')"
    @click="follow"
    @auxclick.prevent
    @dragstart.prevent
  >
    <div class="heading">
      <button
        type="button"
        class="button"
        aria-label="Back"
        title="Back"
        :disabled="visited.length < 2 && !findings"
        @click="goBack"
      >
        <ArrowLeft :size="16" />
      </button>
      <h2><a :href="`#${HELP_TOPICS.contents}`">Manual</a></h2>
      <span class="spacer" />
      <input
        v-model="query"
        type="text"
        class="input"
        aria-label="Search the manual"
        placeholder="Search"
        @keydown.enter.prevent="visit(findings?.[0]?.address)"
      />
      <button type="button" class="button" aria-label="Close" title="Close (Esc)" @click="dialog?.close()">
        <X :size="16" />
      </button>
    </div>
    <nav aria-label="Contents">
      <template v-for="{ title, pages } in CHAPTERS" :key="title">
        <h3>{{ title }}</h3>
        <a
          v-for="{ label, path } in pages"
          :key="path"
          :href="`#${path}`"
          :aria-current="pageAt(address)?.path === path ? 'page' : undefined"
          >{{ label }}</a
        >
      </template>
    </nav>
    <div v-if="findings" class="text findings">
      <p role="status">{{ findings.length > 0 ? '' : 'No section has all of these words.' }}</p>
      <p v-for="{ address: place, page, heading, excerpt } in findings" :key="place">
        <a :href="`#${place}`">{{ page === heading ? page : `${page} ▸ ${heading}` }}</a>
        {{ excerpt }}
      </p>
    </div>
    <div v-else class="text" role="group" aria-label="Page" tabindex="0"><ManualPage :address="address" /></div>
  </dialog>
</template>

<style scoped>
dialog[open] {
  display: grid;
  grid-template: 42px minmax(0, 1fr) / 200px minmax(0, 1fr);
  width: min(1080px, 94vw);
  height: 94vh;
  overflow: hidden;
}

.heading {
  display: flex;
  grid-column: 1 / -1;
  gap: 8px;
  align-items: center;
  padding: 0 8px;
  border-bottom: 1px solid var(--border);
}

h2 {
  font-size: 14px;
  font-weight: 600;
}

.input {
  width: 260px;
}

a {
  display: block;
  color: inherit;
  text-decoration: none;
}

nav {
  padding: 0 8px 12px;
  overflow-y: auto;
  border-right: 1px solid var(--border);
}

nav h3 {
  padding: 12px 8px 3px;
  font-size: 12px;
  font-weight: 620;
}

nav a {
  padding: 4px 8px;
  border-radius: var(--radius);
  color: var(--text-soft);
}

nav a:hover {
  background: var(--hover);
}

nav a[aria-current] {
  background: var(--accent-soft);
  color: var(--accent);
}

.text {
  padding: 22px 32px 40px;
  overflow: auto;
  font-size: 14px;
  line-height: 1.55;
  user-select: text;
}

.findings p:not(:empty) {
  margin-bottom: 14px;
  color: var(--text-soft);
}

.findings a {
  color: var(--accent);
  font-weight: 550;
}
</style>
