<script setup lang="ts">
import { formatNumber } from '@shared/units/format'
import ColourRamp from '@renderer/canvas/ColourRamp.vue'
import { gainColours } from '@renderer/features/optimise/gain-colours'
import { useOptimiseStore } from '@renderer/features/optimise/optimise-store'

const SQUARE_MILLIMETRE = 1e-6

const optimiser = useOptimiseStore()
</script>

<template>
  <figure v-if="optimiser.gains" class="floating note" aria-label="Colour scale of the sensitivity">
    <div class="row heading">
      Gain: up to {{ formatNumber(optimiser.gains.limit * SQUARE_MILLIMETRE, 2) }} dB per mm² swept
    </div>
    <div class="row">
      <span>Push in</span>
      <ColourRamp :colours="gainColours" />
      <span>Push out</span>
    </div>
  </figure>
  <figure v-else class="floating note">
    <div class="row heading">Best design so far, over the one drawn</div>
  </figure>
</template>
