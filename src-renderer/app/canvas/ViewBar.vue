<script setup lang="ts">
import { bandOfScene } from '@shared/analyses/bands/band-map'
import { useBandMapStore } from '@renderer/features/results/band-map-store'
import { onlyRadiates } from '@shared/document/quantities'
import { useWorkspaceStore } from '@renderer/ui/workspace-store'
import GridViewControls from '@renderer/features/grid/components/GridViewControls.vue'
import { computed } from 'vue'
import { FIELD_QUANTITIES } from '@shared/figures/field/quantities'
import { canvasContent } from '@renderer/app/analyses'
import { COMMANDS } from '@renderer/app/commands'
import { useSceneStore } from '@renderer/scene/scene-store'
import CommandButton from '@renderer/ui/controls/CommandButton.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import { useSettingsStore } from '@renderer/ui/settings-store'

const scenes = useSceneStore()
const bandMap = useBandMapStore()
const workspace = useWorkspaceStore()
const settings = useSettingsStore()
const content = computed(canvasContent)
const PARTS = optionsOf({ total: { label: 'Total' }, scattered: { label: 'Scattered' }, none: { label: 'Off' } })
/** With no incident wave, the two parts are one. */
const RADIATED = optionsOf({ total: { label: 'Radiated' }, none: { label: 'Off' } })
const radiates = computed(() => onlyRadiates(scenes.scene.source))
/** Insertion loss is of the total field, whichever part was chosen. */
const ON_OR_OFF = optionsOf({ total: { label: 'Total' }, none: { label: 'Off' } })
const parts = computed(() => {
  if (radiates.value) return RADIATED
  return !content.value && FIELD_QUANTITIES[settings.fieldQuantity].relative ? ON_OR_OFF : PARTS
})
const part = computed(() => (parts.value !== PARTS && settings.shownPart !== 'none' ? 'total' : settings.shownPart))
const quantities = computed(() =>
  optionsOf(FIELD_QUANTITIES).filter(({ value }) => value !== 'loss' || !radiates.value),
)
</script>

<template>
  <div class="view-bar" role="toolbar" aria-label="View">
    <GridViewControls v-if="workspace.id === 'grid'" />
    <template v-else>
      <span v-if="!content" class="caption" aria-hidden="true">Field</span>
      <div>
        <SegmentedField label="Field" :value="part" :options="parts" @commit="settings.showPart" />
      </div>
      <component :is="content.controls" v-if="content?.controls" />
      <span v-else-if="content" class="spacer" />
      <template v-else>
        <div v-if="settings.shownPart !== 'none'" class="quantity">
          <SelectField
            label="Field quantity"
            :value="settings.fieldQuantity"
            :options="quantities"
            @commit="settings.showQuantity"
          />
        </div>
        <button
          v-if="settings.fieldQuantity === 'loss' && settings.shownPart !== 'none' && bandOfScene(scenes.scene)"
          type="button"
          class="button labelled"
          title="Sum the third octave about the scene’s frequency"
          :aria-pressed="bandMap.isWanted"
          @click="bandMap.isWanted = !bandMap.isWanted"
        >
          By band
        </button>
        <CommandButton v-else class="animate" :command="COMMANDS['animate-wave']"
          ><span class="wordy">Animate</span></CommandButton
        >
        <span class="spacer" />
        <CommandButton :command="COMMANDS['toggle-grids']"><span class="wordy">Grids</span></CommandButton>
        <CommandButton :command="COMMANDS['toggle-grid-quality']"><span class="wordy">Quality</span></CommandButton>
      </template>
    </template>
    <span class="divider" />
    <CommandButton :command="COMMANDS['zoom-out']" />
    <CommandButton :command="COMMANDS['zoom-in']" />
    <CommandButton v-if="workspace.id === 'scattering'" :command="COMMANDS['zoom-to-fit']" />
  </div>
</template>

<style scoped>
.view-bar {
  display: flex;
  gap: 1px;
  align-items: center;
  padding: 0 6px 0 12px;
  border-bottom: 1px solid var(--border);
  background: var(--panel);
  container-type: inline-size;
}

.caption {
  margin-right: 8px;
  font-weight: 620;
}

.quantity {
  flex: none;
  width: 112px;
  margin-left: 6px;
}

.animate {
  margin-left: 4px;
}

@container (width < 660px) {
  .caption,
  .wordy {
    display: none;
  }
}
</style>
