<script setup lang="ts">
import { computed } from 'vue'
import { LIMITS } from '@shared/limits'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useSweepSetupStore } from '@renderer/features/sweep/sweep-setup-store'
import { SWEEP_KINDS, type SweepKindId } from '@renderer/features/sweep/kinds'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import SelectField from '@renderer/ui/controls/SelectField.vue'

const setup = useSweepSetupStore()
const ENDS = optionsOf({ from: { label: 'From' }, to: { label: 'To' }, step: { label: 'Step' } })
const kinds = computed(() =>
  optionsOf(SWEEP_KINDS).map((option) => ({ ...option, disabled: !setup.suits(option.value) })),
)

function chooseKind(kind: SweepKindId): void {
  setup.chosen.kind = kind
  const selected = useSelectionStore().items.at(0)
  if (selected) setup.chosen.owner = selected.kind === 'source' ? 'source' : `${selected.kind}s[${selected.index}]`
}
</script>

<template>
  <FieldRow label="Over">
    <SelectField label="Sweep over" :value="setup.kind" :options="kinds" @commit="chooseKind" />
  </FieldRow>
  <template v-if="setup.owner && setup.number">
    <FieldRow label="Of">
      <SelectField
        label="Swept object"
        :value="setup.owner.path"
        :options="setup.owners.map(({ path, label }) => ({ value: path, label }))"
        @commit="setup.chosen.owner = $event"
      />
    </FieldRow>
    <FieldRow label="Number">
      <SelectField
        label="Swept number"
        :value="setup.number.parameter"
        :options="setup.numbers.map(({ parameter, label }) => ({ value: parameter, label }))"
        @commit="setup.chosen.parameter = $event"
      />
    </FieldRow>
  </template>
  <div v-for="variable in setup.variables" :key="variable.parameter" class="range">
    <p v-if="setup.kind !== 'number'" class="note">{{ variable.label }}</p>
    <FieldRow v-for="{ value: end, label } in ENDS" :key="end" :label="label">
      <NumberField
        :label="`Sweep ${variable.label.toLowerCase()}: ${end}`"
        :quantity="variable.quantity"
        :value="setup.rangeOf(variable)[end]"
        :rule="end === 'step' ? { positive: true, whole: variable.rule.whole } : variable.rule"
        @commit="setup.setRange(variable, { [end]: $event })"
      />
    </FieldRow>
  </div>
  <FieldRow v-if="setup.angles" label="Angles">
    <NumberField
      label="Angles of the far field"
      quantity="ratio"
      :value="setup.angles"
      :rule="{ whole: true, least: 4, most: LIMITS.angles }"
      @commit="setup.chosen.angles = $event"
    />
  </FieldRow>
</template>

<style scoped>
.range {
  display: grid;
  gap: 3px;
}
</style>
