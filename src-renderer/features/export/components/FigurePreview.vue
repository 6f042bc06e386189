<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue'
import { ref } from 'vue'
import { useExportStore } from '@renderer/features/export/export-store'
import { usePreview } from './use-preview'

const exports = useExportStore()
const { shown, drawing } = usePreview()
const inGrey = ref(false)
</script>

<template>
  <div class="preview">
    <div class="stage" :aria-busy="drawing">
      <img
        v-if="shown && 'url' in shown"
        :src="shown.url"
        alt="Preview of the figure"
        :class="{ grey: inGrey }"
        :style="{ '--aspect': exports.sheet.widthMm / exports.sheet.heightMm }"
      />
      <p v-else-if="shown" class="refusal" role="alert">{{ shown.refusal }}</p>
      <LoaderCircle v-if="drawing" :size="16" class="spinning" />
    </div>
    <div class="strip">
      <p class="note">{{ shown && 'url' in shown ? shown.note : '' }}</p>
      <button type="button" class="button small labelled" :aria-pressed="inGrey" @click="inGrey = !inGrey">
        Preview in grey
      </button>
    </div>
  </div>
</template>

<style scoped>
.preview {
  display: grid;
  grid-template-rows: minmax(0, 1fr) auto;
  background: var(--chrome);
}

.stage {
  position: relative;
  display: grid;
  place-items: center;
  margin: 20px 20px 4px;
  container-type: size;
}

img {
  width: min(100cqw, 100cqh * var(--aspect));
  aspect-ratio: var(--aspect);
  background: white;
  box-shadow: var(--shadow);
  object-fit: contain;
}

.grey {
  filter: grayscale(1);
}

.spinning {
  position: absolute;
  top: -17px;
  right: -16px;
  color: var(--text-faint);
}

.refusal {
  max-width: 380px;
  font-size: 13px;
  text-align: center;
}

.strip {
  display: flex;
  gap: 8px;
  align-items: center;
  justify-content: space-between;
  padding: 6px 14px 8px 20px;
}
</style>
