<script setup lang="ts">
import { useTemplateRef, watch } from 'vue'
import { useExportStore, type ExportPage } from '../../stores/export'
import type { Option } from '../controls/option'
import SegmentedField from '../controls/SegmentedField.vue'
import ExportFooter from './ExportFooter.vue'
import FigurePreview from './FigurePreview.vue'
import FigureSection from './FigureSection.vue'
import FileList from './FileList.vue'
import LabelSection from './LabelSection.vue'
import SheetSection from './SheetSection.vue'

const PAGES: Option<ExportPage>[] = [
  { value: 'figure', label: 'Figure' },
  { value: 'files', label: 'Report and data' },
]

const exports = useExportStore()
const dialog = useTemplateRef('dialog')
watch(dialog, (element) => element?.showModal())

/** Closed by the browser's own means, so that the focus goes back to where it was. */
const close = (): void => dialog.value?.close()
</script>

<template>
  <dialog v-if="exports.page" ref="dialog" class="floating" aria-labelledby="export-title" @close="exports.close">
    <div class="heading">
      <h2 id="export-title">Export</h2>
      <SegmentedField :value="exports.page" label="What to export" :options="PAGES" @commit="exports.page = $event" />
    </div>
    <template v-if="exports.page === 'figure'">
      <FigurePreview />
      <div class="settings">
        <FigureSection />
        <SheetSection />
        <LabelSection />
      </div>
    </template>
    <FileList v-else class="across" />
    <ExportFooter class="across" @close="close" />
  </dialog>
</template>

<style scoped>
dialog {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr) 330px;
  width: clamp(1040px, 70vw, 1500px);
  height: clamp(690px, 80vh, 1000px);
}

.heading,
.across {
  grid-column: 1 / -1;
}

.heading {
  display: grid;
  grid-template-columns: auto 220px;
  gap: 18px;
  align-items: center;
  justify-content: start;
  padding: 9px 14px;
  border-bottom: 1px solid var(--border);
}

h2 {
  font-size: 14px;
  font-weight: 600;
}

.settings {
  overflow-y: auto;
  border-left: 1px solid var(--border);
}
</style>
