<script setup lang="ts">
import { Download } from '@lucide/vue'
import { COMMANDS } from '@renderer/app/commands'
import { useSettingsStore } from '@renderer/ui/settings-store'
import CommandButton from '@renderer/ui/controls/CommandButton.vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import FarFieldControls from './FarFieldControls.vue'
import FarFieldPlot from './FarFieldPlot.vue'
import MonostaticFigures from './MonostaticFigures.vue'

const settings = useSettingsStore()
</script>

<template>
  <PanelSection title="Far field">
    <template #actions>
      <CommandButton class="small" :command="COMMANDS.pin">Pin</CommandButton>
      <CommandButton class="small" :command="{ ...COMMANDS['export-figure'], icon: Download }">Export</CommandButton>
      <CommandButton class="small" :command="COMMANDS['enlarge-far-field']" />
    </template>
    <FarFieldControls />
    <FarFieldPlot class="plot" :class="{ tall: settings.farField.phase && settings.farField.form === 'polar' }" />
    <MonostaticFigures />
  </PanelSection>
</template>

<style scoped>
.plot {
  margin-inline: -10px;
  aspect-ratio: 1.14;
}

.tall {
  aspect-ratio: 0.84;
}
</style>
