<script setup lang="ts">
import { useSceneStore } from '@renderer/scene/scene-store'
import { useWorkspaceStore } from '@renderer/ui/workspace-store'
import { computed } from 'vue'
import { DATA_FILES } from '@shared/io/export/data-files'
import { REPORT_FORMATS } from '@shared/report/formats'
import { useExportStore } from '@renderer/features/export/export-store'
import { resultBlockedReason } from '@renderer/features/export/final-result'
import { solvedData } from '@renderer/features/export/solved-data'
import { optionsOf } from '@renderer/ui/controls/option'

const exports = useExportStore()
const isScattering = computed(() => useWorkspaceStore().id === 'scattering')
const exportBlockedReason = computed(resultBlockedReason)

const groups = computed(() => {
  const data = exportBlockedReason.value ? null : solvedData({ signal: AbortSignal.abort() })
  const reports = optionsOf(REPORT_FORMATS).map(({ value, label }) => ({
    label: 'Report',
    format: label,
    contents: REPORT_FORMATS[value].contents,
    absence: null,
    save: () => exports.saveReport(value),
  }))
  const files = optionsOf(DATA_FILES)
    .filter(({ value }) => DATA_FILES[value].applies?.(useSceneStore().scene) ?? true)
    .map(({ value }) => ({
      ...DATA_FILES[value],
      absence: data && DATA_FILES[value].absence?.(data),
      save: () => exports.saveData(value),
    }))
  const offered = exports.fileGroups.map(({ title, about, blockedReason, comesFirst, files }) => ({
    title,
    about: blockedReason ?? about,
    rows: files.map((file) => ({ absence: null, ...file, save: () => exports.saveFile(file) })),
    blockedReason: blockedReason,
    comesFirst,
  }))
  if (!isScattering.value) return offered
  const others = [
    {
      title: 'Report',
      about: 'The scene, method, resolution, accuracy, pins and figures. A result not yet verified is verified first.',
      rows: reports,
      blockedReason: exportBlockedReason.value,
    },
    {
      title: 'Data',
      about: 'In metres and degrees, whatever the display units.',
      rows: files,
      blockedReason: exportBlockedReason.value,
    },
  ]
  return [
    ...offered.filter(({ comesFirst }) => comesFirst),
    ...others,
    ...offered.filter(({ comesFirst }) => !comesFirst),
  ]
})
</script>

<template>
  <div class="files">
    <p v-if="exportBlockedReason && isScattering" class="note error" role="alert">{{ exportBlockedReason }}</p>
    <section v-for="{ title, about, rows, blockedReason } in groups" :key="title" :aria-label="title">
      <h3>{{ title }}</h3>
      <p class="about">{{ about }}</p>
      <ul>
        <li v-for="{ label, format, contents, absence, save } in rows" :key="label + format">
          <strong>{{ label }}</strong>
          <span>{{ absence ?? contents }}</span>
          <button
            type="button"
            class="button labelled outlined"
            :aria-label="`Save ${format}: ${label}`"
            :disabled="Boolean(blockedReason ?? absence)"
            @click="save"
          >
            Save {{ format }}
          </button>
        </li>
      </ul>
    </section>
  </div>
</template>

<style scoped>
.files {
  display: grid;
  gap: 22px;
  align-content: start;
  padding: 22px max(20px, 50% - 340px);
  overflow-y: auto;
}

h3 {
  font-size: 13px;
  font-weight: 620;
}

.about {
  margin: 2px 0 8px;
  color: var(--text-faint);
}

ul {
  padding: 0;
  border-top: 1px solid var(--border);
}

li {
  display: grid;
  grid-template-columns: 90px 1fr 100px;
  gap: 10px;
  align-items: center;
  padding: 6px 0;
  border-bottom: 1px solid var(--border);
}

strong {
  font-weight: 550;
}

span {
  color: var(--text-soft);
}
</style>
