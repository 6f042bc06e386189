<script setup lang="ts">
import { computed } from 'vue'
import { LIMITS } from '@shared/limits'
import { SWEEP_KINDS, type SweepKindId } from '@renderer/features/sweep/kinds'
import { useSweepSetupStore } from '@renderer/features/sweep/sweep-setup-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { optionsOf, type Option } from '@renderer/ui/controls/option'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import RangeFields from './RangeFields.vue'

const setup = useSweepSetupStore()

/** With an entry for the present value, if a file or an edit of the scene has left one that is not on offer. */
function including<Value extends string>(options: Option<Value>[], value: Value, label: string): Option<Value>[] {
  return options.some((option) => option.value === value) ? options : [{ value, label, disabled: true }, ...options]
}

const kinds = computed(() =>
  including<SweepKindId | ''>(
    optionsOf(SWEEP_KINDS)
      .filter(({ value }) => setup.suits(value) || value === setup.kind)
      .map((option) => ({ ...option, disabled: setup.isEmpty || !setup.suits(option.value) })),
    setup.kind ?? '',
    'As in the file',
  ),
)
const owners = computed(() => {
  const options = setup.owners.map(({ path, label }) => ({ value: path, label }))
  return including(options, setup.owner?.path ?? '', 'Not in the scene')
})
const numbers = computed(() => {
  const options = setup.numbers.map(({ parameter, label }) => ({ value: parameter, label }))
  return setup.number ? including(options, setup.number.parameter, setup.number.label) : options
})

function chooseKind(kind: SweepKindId | ''): void {
  const selected = setup.number ? undefined : useSelectionStore().items.at(0)
  const owner = selected && (selected.kind === 'source' ? 'source' : `${selected.kind}s[${selected.index}]`)
  if (kind) setup.choose(kind, owner)
}
</script>

<template>
  <FieldRow label="Over">
    <SelectField label="Sweep over" :value="setup.kind ?? ''" :options="kinds" @commit="chooseKind" />
  </FieldRow>
  <template v-if="setup.kind && setup.number">
    <FieldRow label="Of">
      <SelectField
        label="Swept object"
        :value="setup.owner?.path ?? ''"
        :options="owners"
        @commit="setup.choose(setup.kind, $event)"
      />
    </FieldRow>
    <FieldRow label="Number">
      <SelectField
        label="Swept number"
        :value="setup.number.parameter"
        :options="numbers"
        @commit="setup.choose(setup.kind, undefined, $event)"
      />
    </FieldRow>
  </template>
  <RangeFields
    v-for="{ variable, form } in setup.isEmpty ? [] : setup.axes"
    :key="variable.parameter"
    :variable="variable"
    :form="form"
    @commit="setup.setRange(variable.parameter, $event)"
  />
  <FieldRow v-if="setup.angles" label="Angles">
    <NumberField
      label="Angles of the far field"
      quantity="ratio"
      :value="setup.angles"
      :rule="{ whole: true, least: 4, most: LIMITS.angles }"
      @commit="setup.setAngles"
    />
  </FieldRow>
</template>
