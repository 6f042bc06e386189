<script setup lang="ts">
import { FIELD_QUANTITIES } from '@shared/figures/field/quantities'
import ColourRamp from '@renderer/canvas/ColourRamp.vue'
import { useResonancesStore } from '@renderer/features/resonances/resonances-store'
import { useSettingsStore } from '@renderer/ui/settings-store'

const resonances = useResonancesStore()
const settings = useSettingsStore()
</script>

<template>
  <figure class="floating note" aria-label="Colour scale of the mode">
    <div class="row heading">Mode {{ (resonances.chosen ?? 0) + 1 }}, over its largest value</div>
    <div class="row">
      <span>−1</span>
      <ColourRamp :class="{ stale: resonances.stale }" :colours="FIELD_QUANTITIES.real.colours[settings.theme]" />
      <span>1</span>
    </div>
  </figure>
</template>
