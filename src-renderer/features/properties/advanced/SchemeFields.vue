<script setup lang="ts">
import { computed } from 'vue'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import { hasOnlyCircles, isRevolved } from '@shared/document/quantities'
import type { SolverSettings } from '@shared/document/schema'
import { LIMITS } from '@shared/limits'
import { takesControlledGrid } from '@shared/model/capabilities'
import { problemOf } from '@shared/model/problem'
import { COUPLING_NAMES, GENERATOR_NAMES } from '@shared/text/method-names'
import {
  isMarched,
  leastRings,
  setAdvanced,
  setScheme,
  type AdvancedSettings,
  type Scheme,
} from '@renderer/scene/advanced'
import { useSceneStore } from '@renderer/scene/scene-store'
import { optionsOf, type Option } from '@renderer/ui/controls/option'

const SCHEMES = optionsOf({ patch: { label: 'Patches' }, central: { label: 'Central' } })
const AUTOMATIC = { value: 'auto', label: 'Automatic' } as const

const scenes = useSceneStore()
const solver = computed(() => scenes.scene.solver ?? {})
const isCentral = computed(() => solver.value.scheme === 'central')
const takesCentral = computed(
  () =>
    (!isRevolved(scenes.scene) || hasOnlyCircles(scenes.scene)) &&
    scenes.scene.obstacles.every(({ surface }) => surface.type !== 'penetrable'),
)

const orders = computed((): Option<string>[] => {
  if (!isCentral.value)
    return [AUTOMATIC, ...Array.from({ length: 15 }, (_, i) => ({ value: `${i + 2}`, label: `${i + 2}` }))]
  const least = leastRings({ scheme: 'central', order: 4 })
  const lacksRings = scenes.scene.obstacles.some(({ grid }) => (grid?.rings ?? least) < least)
  const need = solver.value.grid === 'controlled' ? 'a plain generator' : lacksRings ? `${least} rings` : null
  return [
    { value: '2', label: '2' },
    { value: '4', label: need ? `4 (needs ${need})` : '4', disabled: need !== null },
  ]
})
const generators = computed((): Option<NonNullable<SolverSettings['grid']>>[] => {
  if (!isCentral.value) return [{ value: 'controlled', ...GENERATOR_NAMES.controlled }]
  const isBarred = !takesControlledGrid(problemOf(scenes.scene))
  return optionsOf(GENERATOR_NAMES).map((option) => ({
    ...option,
    disabled: isBarred && option.value === 'controlled',
  }))
})
const couplings = computed(() => [
  AUTOMATIC,
  ...optionsOf(COUPLING_NAMES).map((option) => ({
    ...option,
    disabled: option.value === 'gauss-seidel' && scenes.scene.obstacles.length > LIMITS.gaussSeidelObstacles,
  })),
])

function change(name: string, settings: AdvancedSettings): void {
  scenes.edit(`change ${name}`, (draft) => setAdvanced(draft, settings))
}

function chooseScheme(scheme: Scheme): void {
  scenes.edit('change scheme', (draft) => setScheme(draft, scheme))
}
</script>

<template>
  <FieldRow v-if="isCentral || takesCentral" label="Scheme">
    <SegmentedField label="Scheme" :value="solver.scheme ?? 'patch'" :options="SCHEMES" @commit="chooseScheme" />
  </FieldRow>
  <FieldRow label="Order">
    <SelectField
      label="Order"
      :value="String(solver.order ?? orders[0].value)"
      :options="orders"
      @commit="change('order', { order: $event === orders[0].value ? undefined : Number($event) })"
    />
  </FieldRow>
  <FieldRow label="Generator">
    <SelectField
      label="Grid generator"
      :value="solver.grid ?? generators[0].value"
      :options="generators"
      @commit="change('grid generator', { grid: $event === generators[0].value ? undefined : $event })"
    />
  </FieldRow>
  <FieldRow v-if="!isRevolved(scenes.scene) && !isMarched(scenes.scene)" label="Coupling">
    <SelectField
      label="Coupling"
      title="Automatic is GMRES. Naming an iteration also plots its residuals"
      :value="solver.coupling ?? 'auto'"
      :options="couplings"
      @commit="change('coupling', { coupling: $event === 'auto' ? undefined : $event })"
    />
  </FieldRow>
</template>
