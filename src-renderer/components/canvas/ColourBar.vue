<script setup lang="ts">
import { computed } from 'vue'
import { FIELD_QUANTITIES } from '../../field/quantities'
import { useFieldStore } from '../../stores/field'
import { useSettingsStore } from '../../stores/settings'
import { formatNumber } from '../../units/format'

const STOPS = 24
const field = useFieldStore()
const settings = useSettingsStore()
const quantity = computed(() => FIELD_QUANTITIES[settings.fieldQuantity])

const gradient = computed(() => {
  const stops = Array.from({ length: STOPS + 1 }, (_, i) => quantity.value.colours[settings.theme](i / STOPS))
  return `linear-gradient(to right, ${stops.join(', ')})`
})
</script>

<template>
  <figure
    v-if="field.picture"
    class="colour-bar floating note"
    :aria-label="`${quantity.label} of the ${settings.fieldPart} field`"
    :aria-busy="field.state === 'sampling'"
  >
    <span>{{ field.picture.clipped[0] ? '≤' : '' }} {{ formatNumber(field.picture.range[0]) }}</span>
    <span class="bar" :class="{ stale: field.stale }" :style="{ background: gradient }" />
    <span>{{ field.picture.clipped[1] ? '≥' : '' }} {{ formatNumber(field.picture.range[1]) }}</span>
  </figure>
</template>

<style scoped>
.colour-bar {
  display: flex;
  gap: 7px;
  align-items: center;
  padding: 4px 9px;
}

.bar {
  width: 130px;
  height: 8px;
  border-radius: 2px;
}
</style>
