<script setup lang="ts">
import { CircleAlert, LoaderCircle } from '@lucide/vue'
import { useTemplateRef, watch } from 'vue'
import { asSentence } from '../../scene/problems'
import { useImportStore } from '../../stores/import'
import ImportCanvas from './ImportCanvas.vue'
import ImportSummary from './ImportSummary.vue'
import OutlineChoice from './OutlineChoice.vue'
import PlacementSection from './PlacementSection.vue'
import ReadingSection from './ReadingSection.vue'

const imports = useImportStore()
const dialog = useTemplateRef('dialog')
watch(dialog, (element) => element?.showModal())
</script>

<template>
  <dialog
    v-if="imports.file"
    ref="dialog"
    class="floating"
    aria-labelledby="import-title"
    :aria-busy="imports.reading"
    @close="imports.close"
  >
    <h2 id="import-title" class="truncated">Import {{ imports.file.name }}</h2>
    <div class="picture">
      <div class="stage">
        <ImportCanvas v-if="imports.preview" :class="{ stale: imports.reading }" />
        <p v-if="imports.reading" class="reading" role="status">
          <LoaderCircle :size="16" class="spinning" /> Reading…
        </p>
        <div v-else-if="imports.refusal.length > 0" class="refusal" role="alert">
          <strong><CircleAlert :size="18" /> The file cannot be imported</strong>
          <p v-for="(cause, i) in imports.refusal" :key="i">{{ asSentence(cause) }}</p>
          <p class="note">The scene is unchanged.</p>
        </div>
      </div>
      <ImportSummary v-if="imports.preview" :class="{ stale: imports.reading }" />
    </div>
    <div class="settings">
      <ReadingSection />
      <template v-if="imports.preview">
        <PlacementSection />
        <OutlineChoice />
      </template>
    </div>
    <footer>
      <button type="button" class="button labelled outlined" @click="imports.close">Cancel</button>
      <button type="button" class="button labelled primary" :disabled="!imports.ready" @click="imports.accept">
        Import
      </button>
    </footer>
  </dialog>
</template>

<style scoped>
dialog {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr) 330px;
  width: 920px;
  height: 590px;
}

h2,
footer {
  grid-column: 1 / -1;
  padding: 11px 14px;
}

h2 {
  border-bottom: 1px solid var(--border);
  font-size: 14px;
  font-weight: 600;
}

footer {
  display: flex;
  gap: 8px;
  justify-content: end;
  border-top: 1px solid var(--border);
}

.picture {
  display: grid;
  grid-template-rows: minmax(0, 1fr) auto;
}

.stage {
  position: relative;
  display: grid;
  place-items: center;
  overflow: hidden auto;
  background: var(--canvas);
}

.settings {
  overflow-y: auto;
  border-left: 1px solid var(--border);
}

.reading,
strong {
  z-index: 1;
  display: flex;
  gap: 8px;
  font-size: 13px;
}

strong {
  color: var(--danger);
  font-weight: 620;
}

.refusal {
  display: grid;
  gap: 6px;
  margin: 40px;
  padding: 14px 16px;
  border-radius: var(--radius);
  background: var(--danger-soft);
  overflow-wrap: anywhere;
  user-select: text;
}
</style>
