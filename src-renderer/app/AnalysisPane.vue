<script setup lang="ts">
import { ChevronDown, Maximize2, Minimize2 } from '@lucide/vue'
import { computed, watch } from 'vue'
import { sceneBounds } from '@shared/geometry/traced-outlines'
import { useViewStore } from '@renderer/canvas/view-store'
import AnalysisListBar from '@renderer/features/analysis/components/AnalysisListBar.vue'
import DrawerGrip from '@renderer/features/analysis/components/DrawerGrip.vue'
import { useAnalysisStore } from '@renderer/features/analysis/drawer-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import HelpLink from '@renderer/ui/controls/HelpLink.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import { ANALYSES } from './analyses'

const analysis = useAnalysisStore()
const views = useViewStore()
const TABS = optionsOf(ANALYSES).map(({ value }) => ({ id: value, ...ANALYSES[value] }))
const scenes = useSceneStore()
const offered = computed(() =>
  TABS.filter(
    ({ id, suits }) =>
      id === analysis.tab ||
      (suits?.(scenes.scene) ?? true) ||
      scenes.document.analyses?.some(({ type }) => type === id),
  ),
)
const open = computed(() => analysis.tab && ANALYSES[analysis.tab])
const list = computed(() => (open.value ? open.value.saved?.() : undefined))
const enlarging = computed(() => (analysis.enlarged ? 'Show the canvas again' : 'Enlarge the panel'))

// Opening takes half of the canvas, so the scene is brought back into sight once the canvas knows its new size.
watch(
  () => analysis.tab !== null,
  (isOpen, _, onCleanup) => {
    const reveal = (): void => views.reveal(sceneBounds(scenes.scene))
    if (isOpen) onCleanup(watch(() => views.viewport.height, reveal, { once: true }))
  },
)
</script>

<template>
  <section
    class="analysis"
    :class="{ open, enlarged: analysis.enlarged }"
    :style="{ '--height': `${analysis.height}px` }"
    aria-label="Analysis"
  >
    <DrawerGrip v-if="open && !analysis.enlarged" />
    <div class="bar">
      <button
        v-for="{ id, label, icon } in offered"
        :key="id"
        type="button"
        class="button labelled"
        :aria-pressed="analysis.tab === id"
        @click="analysis.toggle(id)"
      >
        <component :is="icon" :size="16" /> {{ label }}
      </button>
      <div class="statuses">
        <template v-for="{ id, status } in TABS" :key="id">
          <component :is="status" v-if="status && (analysis.tab ?? id) === id" />
        </template>
      </div>
      <HelpLink v-if="open" :topic="open.help" />
      <template v-if="analysis.tab">
        <button
          type="button"
          class="button"
          :title="enlarging"
          :aria-label="enlarging"
          @click="analysis.enlarged = !analysis.enlarged"
        >
          <component :is="analysis.enlarged ? Minimize2 : Maximize2" :size="15" />
        </button>
        <button
          type="button"
          class="button"
          title="Hide the panel"
          aria-label="Hide the panel"
          @click="analysis.toggle(analysis.tab)"
        >
          <ChevronDown :size="16" />
        </button>
      </template>
    </div>
    <template v-if="open">
      <AnalysisListBar v-if="list" :key="list.noun" :list="list" />
      <!-- Made afresh for each analysis, so that no wrong entry stays in a field. -->
      <component :is="open.panel" :key="`${analysis.tab} ${list?.id}`" class="panel" />
    </template>
  </section>
</template>

<style scoped>
.analysis {
  position: relative;
  display: grid;
  grid-template: auto auto minmax(0, 1fr) / minmax(0, 1fr);
  border-top: 1px solid var(--border);
  background: var(--panel);
}

.open {
  height: min(var(--height), 100vh - 240px);
}

.enlarged {
  position: absolute;
  inset: 0;
  z-index: 2;
  height: auto;
  border-top: 0;
}

.panel {
  grid-row: 3;
}

.bar {
  display: flex;
  gap: 2px;
  align-items: center;
  height: 35px;
  padding: 0 6px;
}

.open .bar {
  border-bottom: 1px solid var(--border);
}

.statuses {
  display: flex;
  flex: 1;
  gap: 12px;
  min-width: 0;
  padding: 0 8px;
}
</style>
