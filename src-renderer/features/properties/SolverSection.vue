<script setup lang="ts">
import { computed } from 'vue'
import { whyNot } from '@shared/model/capabilities'
import { hasOnlyCircles, isRevolved, toleranceOf } from '@shared/document/quantities'
import type { SolverSettings } from '@shared/document/schema'
import { setMethod } from '@renderer/scene/advanced'
import { METHOD_LABELS } from '@shared/text/method-names'
import { useSceneStore } from '@renderer/scene/scene-store'
import { writeEntry } from '@shared/units/entry'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import type { Option } from '@renderer/ui/controls/option'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'

const scenes = useSceneStore()

/** Enclosed sources are a test of the finite differences alone. */
const isEnclosed = computed(() => scenes.scene.source.type === 'enclosed')
/** Whatever its boundary, which a change of method puts right. */
const marchable = computed(() => !whyNot('time-domain', { ...scenes.scene, solver: undefined }))
const methods = computed((): Option<NonNullable<SolverSettings['method']>>[] => [
  { value: 'auto', label: 'Automatic' },
  { value: 'finite-difference', label: METHOD_LABELS['finite-difference'] },
  {
    value: 'boundary-integral',
    label: METHOD_LABELS['boundary-integral'],
    disabled: isEnclosed.value || isRevolved(scenes.scene),
  },
  {
    value: 'multipole',
    label: `Multipole (${isRevolved(scenes.scene) ? 'a sphere' : 'circles'} only)`,
    disabled: isEnclosed.value || !hasOnlyCircles(scenes.scene),
  },
  {
    value: 'time-domain',
    label: `${METHOD_LABELS['time-domain']}${marchable.value ? '' : ' (one soft or hard obstacle)'}`,
    disabled: !marchable.value,
  },
])

function change(label: string, settings: SolverSettings): void {
  scenes.edit(label, (draft) => (draft.solver = { ...draft.solver, ...settings }))
}
</script>

<template>
  <PanelSection title="Solver" foldable :summary="`Tolerance ${writeEntry(toleranceOf(scenes.scene))}`">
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
