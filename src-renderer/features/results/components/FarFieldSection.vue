<script setup lang="ts">
import { computed } from 'vue'
import { isOverGround, subjectOf } from '@shared/results/subject'
import { useSceneStore } from '@renderer/scene/scene-store'
import { Download } from '@lucide/vue'
import { EXPORT_COMMANDS } from '@renderer/features/export/commands'
import { SOLVE_COMMANDS } from '@renderer/features/results/commands'
import CommandButton from '@renderer/ui/controls/CommandButton.vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import { useSettingsStore } from '@renderer/ui/settings-store'
import FarFieldControls from './FarFieldControls.vue'
import FarFieldPlot from './FarFieldPlot.vue'
import MeasuredFarFields from './MeasuredFarFields.vue'
import MonostaticFigures from './MonostaticFigures.vue'

const scenes = useSceneStore()
const settings = useSettingsStore()
const subject = computed(() => subjectOf(scenes.scene))
/** A barrier and a harbour are judged at their receivers, so their far field is put away until it is asked for. */
const isAside = computed(() => subject.value === 'barrier' || (subject.value === 'water' && isOverGround(scenes.scene)))
</script>

<template>
  <PanelSection
    :key="String(isAside)"
    :title="subject === 'radiator' ? 'Directivity' : 'Far field'"
    help="farField"
    :foldable="isAside"
    starts-folded
  >
    <template #actions>
      <MeasuredFarFields />
      <CommandButton class="small" :command="SOLVE_COMMANDS.pin">Pin</CommandButton>
      <CommandButton class="small" :command="{ ...EXPORT_COMMANDS['export-figure'], icon: Download }"
        >Export</CommandButton
      >
      <CommandButton class="small" :command="SOLVE_COMMANDS['enlarge-far-field']" />
    </template>
    <FarFieldControls />
    <FarFieldPlot class="plot" :class="{ tall: settings.farField.phase && settings.farField.form === 'polar' }" />
    <MonostaticFigures />
  </PanelSection>
</template>

<style scoped>
.plot {
  margin-inline: -10px;
  width: calc(100% + 20px);
  /* Above an open analysis it shrinks, so that all of it is seen under the status and its controls. */
  max-height: max(190px, 100cqh - 116px);
  aspect-ratio: 1.14;
}

.tall {
  aspect-ratio: 0.84;
}
</style>
