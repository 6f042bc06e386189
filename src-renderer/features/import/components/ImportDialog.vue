<script setup lang="ts">
import { CircleAlert, LoaderCircle } from '@lucide/vue'
import { asSentence } from '@shared/text/wording'
import { useEntryStore } from '@renderer/ui/entries-store'
import { useImportStore } from '@renderer/features/import/import-store'
import PreviewDialog from '@renderer/ui/controls/PreviewDialog.vue'
import ImportCanvas from './ImportCanvas.vue'
import ImportSummary from './ImportSummary.vue'
import OutlineChoice from './OutlineChoice.vue'
import PlacementSection from './PlacementSection.vue'
import ReadingSection from './ReadingSection.vue'

const entries = useEntryStore()
const imports = useImportStore()
</script>

<template>
  <PreviewDialog
    v-if="imports.file"
    :title="`Import ${imports.file.name}`"
    help="importing"
    :aria-busy="imports.reading"
    @close="imports.close"
  >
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
    <template #settings>
      <ReadingSection />
      <template v-if="imports.preview">
        <PlacementSection />
        <OutlineChoice />
      </template> </template
    ><template #footer="{ close }">
      <button type="button" class="button labelled outlined" @click="close">Cancel</button>
      <button
        type="button"
        class="button labelled primary"
        :disabled="!imports.ready"
        @click="entries.confirm('dialog') && imports.accept()"
      >
        Import
      </button>
    </template>
  </PreviewDialog>
</template>

<style scoped>
dialog {
  width: 920px;
  height: 590px;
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
