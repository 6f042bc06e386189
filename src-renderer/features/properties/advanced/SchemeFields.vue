<script setup lang="ts">
import { computed } from 'vue'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import {
  couplingChoices,
  generatorChoices,
  orderChoices,
  schemeChoices,
} from '@renderer/features/properties/solver-choices'
import { hasCoupling, setAdvanced, setScheme, type AdvancedSettings, type Scheme } from '@renderer/scene/advanced'
import { useSceneStore } from '@renderer/scene/scene-store'
import { applicable } from '@renderer/ui/controls/option'

const scenes = useSceneStore()
const solver = computed(() => scenes.scene.solver ?? {})
const schemes = computed(() => applicable(schemeChoices(scenes.scene), solver.value.scheme))
const orders = computed(() => applicable(orderChoices(scenes.scene), String(solver.value.order)))
const generators = computed(() => applicable(generatorChoices(scenes.scene), solver.value.grid))
const couplings = computed(() => applicable(couplingChoices(scenes.scene), solver.value.coupling))

function change(name: string, settings: AdvancedSettings): void {
  scenes.edit(`change ${name}`, (draft) => setAdvanced(draft, settings))
}

function chooseScheme(scheme: Scheme): void {
  scenes.edit('change scheme', (draft) => setScheme(draft, scheme))
}
</script>

<template>
  <FieldRow v-if="schemes.length > 1" label="Scheme">
    <SegmentedField label="Scheme" :value="solver.scheme ?? 'patch'" :options="schemes" @commit="chooseScheme" />
  </FieldRow>
  <FieldRow label="Order">
    <SelectField
      label="Order"
      :value="String(solver.order ?? orders[0].value)"
      :options="orders"
      @commit="change('order', { order: $event === orders[0].value ? undefined : Number($event) })"
    />
  </FieldRow>
  <FieldRow v-if="generators.length > 1" label="Generator">
    <SelectField
      label="Grid generator"
      :value="solver.grid ?? generators[0].value"
      :options="generators"
      @commit="change('grid generator', { grid: $event === generators[0].value ? undefined : $event })"
    />
  </FieldRow>
  <FieldRow v-if="hasCoupling(scenes.scene) && couplings.length > 1" label="Coupling">
    <SelectField
      label="Coupling"
      title="Automatic is GMRES. Naming an iteration also plots its residuals"
      :value="solver.coupling ?? 'auto'"
      :options="couplings"
      @commit="change('coupling', { coupling: $event === 'auto' ? undefined : $event })"
    />
  </FieldRow>
</template>
