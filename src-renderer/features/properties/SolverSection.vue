<script setup lang="ts">
import { computed } from 'vue'
import { applicable } from '@renderer/ui/controls/option'
import { toleranceOf } from '@shared/document/quantities'
import type { SolverSettings } from '@shared/document/schema'
import { writeEntry } from '@shared/units/entry'
import { setMethod } from '@renderer/scene/advanced'
import { useSceneStore } from '@renderer/scene/scene-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import { methodChoices } from './solver-choices'

const scenes = useSceneStore()

const methods = computed(() => applicable(methodChoices(scenes.scene), scenes.scene.solver?.method))

function change(label: string, settings: SolverSettings): void {
  scenes.edit(label, (draft) => (draft.solver = { ...draft.solver, ...settings }))
}
</script>

<template>
  <PanelSection title="Solver" help="solver" foldable :summary="`Tolerance ${writeEntry(toleranceOf(scenes.scene))}`">
    <FieldRow label="Tolerance">
      <NumberField
        label="Tolerance"
        title="The relative error to aim for in the far field, from 0.1 to 1e-10"
        quantity="ratio"
        :value="toleranceOf(scenes.scene)"
        :rule="{ least: 1e-10, most: 0.1, step: 'decade' }"
        @commit="change('change tolerance', { tolerance: $event })"
      />
    </FieldRow>
    <FieldRow label="Method">
      <SelectField
        label="Method"
        :value="scenes.scene.solver?.method ?? 'auto'"
        :options="methods"
        @commit="scenes.edit('change method', (draft) => setMethod(draft, $event))"
      />
    </FieldRow>
  </PanelSection>
</template>
