<script setup lang="ts">
import { computed } from 'vue'
import { waveKindOf } from '@shared/document/quantities'
import type { Surface, SurfaceOf } from '@shared/document/schema'
import type { FieldPath } from '@shared/input-error'
import { surfacesFor, type SurfaceRole } from '@shared/model/surface-choices'
import { normalAbsorption } from '@shared/model/surfaces'
import { POROUS_MODELS, SURFACE_KINDS } from '@shared/text/scene-names'
import { numbersOfSurface, withPorousModel } from '@shared/text/surface-numbers'
import { formatFixed } from '@shared/units/format'
import { useSceneStore } from '@renderer/scene/scene-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import { optionsOf, type Option } from '@renderer/ui/controls/option'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import MaterialChoice from './MaterialChoice.vue'
import SurfaceNumberField from './SurfaceNumberField.vue'

const {
  surface = undefined,
  role = 'shape',
  label = 'Surface',
  caption = undefined,
  absent = undefined,
  path = ['surface'],
} = defineProps<{
  surface?: Surface
  role?: SurfaceRole
  label?: string
  caption?: string
  /** The name of the choice to have no surface, if that is one. */
  absent?: string
  /** Where the surface is in its owner's part of the document; null if it is not kept there. */
  path?: FieldPath | null
}>()
const emit = defineEmits<{ commit: [surface: Surface]; clear: [] }>()

const MODELS = optionsOf(POROUS_MODELS)
type Choice = Surface['type'] | 'none'

const scenes = useSceneStore()
const types = computed((): Option<Choice>[] => {
  const suited = new Set([...surfacesFor(waveKindOf(scenes.scene.wave), role), ...(surface ? [surface.type] : [])])
  const options = [...suited].map((value) => ({ value, label: SURFACE_KINDS[value].label }))
  return absent ? [{ value: 'none', label: absent }, ...options] : options
})

/** A complex number's two parts share a row. */
const rows = computed(() => {
  const numbers = surface ? numbersOfSurface(surface) : []
  return numbers.filter(({ component }) => !component).map(({ key }) => numbers.filter((one) => one.key === key))
})

const absorption = computed(() => {
  const share = surface?.type === 'lining' ? normalAbsorption(surface, scenes.scene.wave) : NaN
  return Number.isFinite(share) ? `Absorption coefficient ${formatFixed(share, 2)} at normal incidence` : null
})

function choose(type: Choice): void {
  if (type === 'none') emit('clear')
  else emit('commit', SURFACE_KINDS[type].initial)
}

function chooseModel(model: NonNullable<SurfaceOf<'porous'>['model']>): void {
  if (surface && 'flowResistivity' in surface) emit('commit', withPorousModel(surface, model))
}
</script>

<template>
  <FieldRow :label="caption ?? label">
    <SelectField :label="label" :value="surface?.type ?? 'none'" :options="types" @commit="choose" />
  </FieldRow>
  <template v-if="surface">
    <MaterialChoice
      v-if="role === 'shape' || surface.type === 'lining'"
      :surface="surface"
      @commit="emit('commit', $event)"
    />
    <FieldRow v-if="'flowResistivity' in surface" label="Model">
      <SelectField label="Porous model" :value="surface.model ?? 'miki'" :options="MODELS" @commit="chooseModel" />
    </FieldRow>
    <FieldRow v-for="numbers in rows" :key="numbers[0].label" :label="numbers[0].caption ?? numbers[0].label">
      <SurfaceNumberField
        v-for="number in numbers"
        :key="number.label"
        :surface="surface"
        :number="number"
        :path="path"
        @commit="emit('commit', $event)"
      />
    </FieldRow>
    <FieldRow label="">
      <p class="note">{{ absorption ?? SURFACE_KINDS[surface.type].condition }}</p>
    </FieldRow>
  </template>
</template>
