<script setup lang="ts">
import { computed } from 'vue'
import { INTEGRATOR_NAMES } from '@shared/text/method-names'
import { setAdvanced, type AdvancedSettings } from '@renderer/scene/advanced'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'

const CHOICES = [{ value: 'auto', label: 'Automatic' } as const, ...optionsOf(INTEGRATOR_NAMES)]
const STEPS = optionsOf({ auto: { label: 'Automatic' }, fixed: { label: 'Fixed' } })
/** To start from, while no result says what was chosen. */
const USUAL_STEPS = 200

const scenes = useSceneStore()
const solutions = useSolutionStore()
const solver = computed(() => scenes.scene.solver ?? {})

function change(name: string, settings: AdvancedSettings): void {
  scenes.edit(`change ${name}`, (draft) => setAdvanced(draft, settings))
}

function chooseStep(choice: 'auto' | 'fixed'): void {
  const steps = solutions.solution?.result.marching?.stepsPerPeriod ?? USUAL_STEPS
  change('time step', { stepsPerPeriod: choice === 'auto' ? undefined : steps })
}
</script>

<template>
  <FieldRow label="Integrator">
    <SelectField
      label="Integrator"
      :value="solver.integrator ?? 'auto'"
      :options="CHOICES"
      @commit="change('integrator', { integrator: $event === 'auto' ? undefined : $event })"
    />
  </FieldRow>
  <FieldRow label="Time step">
    <SegmentedField
      label="Time step"
      :value="solver.stepsPerPeriod ? 'fixed' : 'auto'"
      :options="STEPS"
      @commit="chooseStep"
    />
  </FieldRow>
  <FieldRow v-if="solver.stepsPerPeriod" label="Per period">
    <NumberField
      label="Steps per period"
      quantity="ratio"
      :value="solver.stepsPerPeriod"
      :rule="{ whole: true, least: 8, most: 1_000_000 }"
      @commit="change('time step', { stepsPerPeriod: $event })"
    />
  </FieldRow>
</template>
