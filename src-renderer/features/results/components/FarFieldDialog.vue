<script setup lang="ts">
import { X } from '@lucide/vue'
import { onMounted, useTemplateRef } from 'vue'
import { useSettingsStore } from '@renderer/ui/settings-store'
import FarFieldControls from './FarFieldControls.vue'
import FarFieldPlot from './FarFieldPlot.vue'
import MonostaticFigures from './MonostaticFigures.vue'
import PinSection from './PinSection.vue'

const settings = useSettingsStore()
const dialog = useTemplateRef('dialog')
onMounted(() => dialog.value?.showModal())
</script>

<template>
  <dialog ref="dialog" class="floating" aria-label="Far field, enlarged" closedby="any">
    <FarFieldPlot class="plot" large />
    <div class="side">
      <div class="settings">
        <div class="heading">
          <h2>Far field</h2>
          <button type="button" class="button" title="Close (Esc)" aria-label="Close" @click="dialog?.close()">
            <X :size="16" />
          </button>
        </div>
        <FarFieldControls />
        <MonostaticFigures />
        <p class="note">
          Point at a curve to read it.
          {{ settings.farField.form === 'cartesian' ? 'Drag to zoom, and double-click to see it all again.' : '' }}
        </p>
      </div>
      <PinSection />
    </div>
  </dialog>
</template>

<style scoped>
dialog[open] {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 390px;
  width: calc(100vw - 64px);
  height: calc(100vh - 56px);
  max-width: none;
  max-height: none;
}

.plot {
  margin: 14px;
}

.side {
  overflow-y: auto;
  border-left: 1px solid var(--border);
}

.settings {
  display: grid;
  gap: 10px;
  padding: 8px 12px 12px;
  border-bottom: 1px solid var(--border);
}

.heading {
  display: flex;
  align-items: center;
  justify-content: space-between;
}

h2 {
  font-size: 14px;
  font-weight: 600;
}
</style>
