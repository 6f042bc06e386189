<script setup lang="ts">
import { computed } from 'vue'
import { useWorkspaceStore } from '@renderer/ui/workspace-store'
import { useExportStore, type ExportPage } from '@renderer/features/export/export-store'
import type { Option } from '@renderer/ui/controls/option'
import PreviewDialog from '@renderer/ui/controls/PreviewDialog.vue'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import ExportFooter from './ExportFooter.vue'
import FigurePreview from './FigurePreview.vue'
import FigureSection from './FigureSection.vue'
import FileList from './FileList.vue'
import LabelSection from './LabelSection.vue'
import SheetSection from './SheetSection.vue'

const pages = computed((): Option<ExportPage>[] => [
  { value: 'figure', label: 'Figure' },
  { value: 'files', label: useWorkspaceStore().id === 'grid' ? 'Mesh' : 'Report and data' },
])

const exports = useExportStore()
</script>

<template>
  <PreviewDialog v-if="exports.page" title="Export" help="exporting" @close="exports.close">
    <template #pages>
      <div class="pages">
        <SegmentedField :value="exports.page" label="What to export" :options="pages" @commit="exports.page = $event" />
      </div>
    </template>
    <FigurePreview v-if="exports.page === 'figure'" />
    <FileList v-else />
    <template v-if="exports.page === 'figure'" #settings>
      <FigureSection />
      <SheetSection />
      <LabelSection />
    </template>
    <template #footer="{ close }"><ExportFooter @close="close" /></template>
  </PreviewDialog>
</template>

<style scoped>
dialog {
  width: clamp(1040px, 70vw, 1500px);
  height: clamp(690px, 80vh, 1000px);
}

.pages {
  width: 220px;
}
</style>
