<script setup lang="ts">
import { computed } from 'vue'
import { MAP_QUANTITIES, type MapQuantity, type MediumMap } from '@shared/analyses/pulse/medium'
import { fluidDensity } from '@shared/analyses/pulse/medium-check'
import { rangeOf } from '@shared/analyses/pulse/medium-map'
import { speedOf } from '@shared/document/quantities'
import type { Pair } from '@shared/document/schema'
import { formatNumber } from '@shared/units/format'
import type { Quantity } from '@shared/units/quantities'
import { mapSize } from '@renderer/features/pulse/medium-edits'
import { useSceneStore } from '@renderer/scene/scene-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import PairField from '@renderer/ui/controls/PairField.vue'

const LAYERS: Record<MapQuantity, { label: string; kind: Quantity; unit: string }> = {
  soundSpeed: { label: 'Speed', kind: 'speed', unit: 'm/s' },
  density: { label: 'Density', kind: 'density', unit: 'kg/m³' },
  absorption: { label: 'Loss', kind: 'absorption', unit: 'dB/cm' },
}
const ENDS = ['black', 'white'] as const

const { map } = defineProps<{ map: MediumMap }>()
const emit = defineEmits<{ change: [map: MediumMap]; load: [quantity: MapQuantity] }>()

const scenes = useSceneStore()
const pixels = computed(() => mapSize(map))
const corner = computed((): Pair => [map.bounds[0], map.bounds[1]])
const size = computed((): Pair => [map.bounds[2] - map.bounds[0], map.bounds[3] - map.bounds[1]])

function place([left, bottom]: Pair, [width, height]: Pair): void {
  emit('change', { ...map, bounds: [left, bottom, left + width, bottom + height] })
}

function endsOf(quantity: MapQuantity): { black: number; white: number } | undefined {
  const layer = map[quantity]
  return Array.isArray(layer) ? undefined : layer
}

/** The other end starts as the fluid's own value. */
function setEnd(quantity: MapQuantity, end: (typeof ENDS)[number], value: number): void {
  const { wave } = scenes.scene
  const usual = { soundSpeed: speedOf(wave), density: fluidDensity(wave), absorption: 0 }[quantity] ?? value
  emit('change', { ...map, [quantity]: { black: usual, white: usual, ...endsOf(quantity), [end]: value } })
}

const rangeText = (quantity: MapQuantity): string =>
  `${rangeOf(map, quantity)
    .map((value) => formatNumber(value, 4))
    .join(' to ')} ${LAYERS[quantity].unit}`
</script>

<template>
  <p class="note">{{ map.name ?? 'A map' }}: {{ pixels.columns }} × {{ pixels.rows }} pixels.</p>
  <FieldRow label="Lower left"
    ><PairField label="Map's lower left corner" :value="corner" @commit="place($event, size)"
  /></FieldRow>
  <FieldRow label="Size">
    <PairField label="Map's size" :value="size" :rule="{ positive: true }" @commit="place(corner, $event)" />
  </FieldRow>
  <p v-if="map.picture" class="note">What black and white stand for. One left empty is the fluid's.</p>
  <FieldRow v-for="quantity in MAP_QUANTITIES" :key="quantity" :label="LAYERS[quantity].label">
    <template v-if="map.picture && !Array.isArray(map[quantity])">
      <NumberField
        v-for="end in ENDS"
        :key="end"
        :label="`${LAYERS[quantity].label} of ${end}`"
        :placeholder="end"
        :quantity="LAYERS[quantity].kind"
        :value="endsOf(quantity)?.[end] ?? null"
        :rule="quantity === 'absorption' ? { least: 0 } : { positive: true }"
        @commit="setEnd(quantity, end, $event)"
      />
    </template>
    <button
      v-else
      type="button"
      class="button labelled outlined"
      :title="`Load a table in ${LAYERS[quantity].unit}`"
      @click="emit('load', quantity)"
    >
      {{ map[quantity] ? rangeText(quantity) : "The fluid's" }}…
    </button>
    <button
      v-if="quantity !== 'soundSpeed' && map[quantity]"
      type="button"
      class="button small"
      :aria-label="`Remove the map's ${quantity}`"
      @click="emit('change', { ...map, [quantity]: undefined })"
    >
      ×
    </button>
  </FieldRow>
</template>
