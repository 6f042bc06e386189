<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { isSpectral } from '@shared/analyses/sweep/parameters'
import type { Variable } from '@shared/analyses/sweep/variable'
import { LIMITS } from '@shared/limits'
import { readEntry, writeEntry } from '@shared/units/entry'
import { QUANTITIES } from '@shared/units/quantities'
import { inOrder, respaced, type RangeForm } from '@renderer/features/sweep/range-form'
import { useSceneStore } from '@renderer/scene/scene-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import TextField from '@renderer/ui/controls/TextField.vue'

const SPACINGS = optionsOf({
  steps: { label: 'Equal steps' },
  ratios: { label: 'Equal ratios' },
  adaptive: { label: 'As needed' },
  list: { label: 'A list' },
})
const ENDS = optionsOf({ from: { label: 'From' }, to: { label: 'To' } })

const { variable, form } = defineProps<{ variable: Variable; form: RangeForm }>()
const emit = defineEmits<{ commit: [form: RangeForm] }>()

const scenes = useSceneStore()
const name = computed(() => `Sweep ${variable.label.toLowerCase()}`)
const unit = computed(() => QUANTITIES[variable.quantity])
const spacings = computed(() =>
  SPACINGS.filter(({ value }) =>
    value === 'adaptive' ? isSpectral(variable.parameter) : value !== 'ratios' || !variable.rule.whole,
  ),
)
const wrongList = ref<{ text: string; error: string } | null>(null)

const listText = (values: number[]): string => values.map((value) => writeEntry(value / unit.value.size)).join(', ')

/** Each item is read as a number field reads it, so it may have its own unit. */
function enterList(text: string): void {
  const items = text.split(/[,;]/).map((item) => item.trim())
  const values: number[] = []
  for (const item of items.filter((item, i) => item !== '' || i === 0)) {
    const entry = readEntry(item, variable.rule, variable.quantity, scenes.scene.wave)
    if ('error' in entry)
      return void (wrongList.value = { text, error: item ? `${item}: ${entry.error}` : entry.error })
    values.push(entry.value)
  }
  wrongList.value = null
  emit('commit', { spacing: 'list', values: inOrder(values) })
}

watch(
  () => JSON.stringify(form),
  () => (wrongList.value = null),
)
</script>

<template>
  <div class="range">
    <div class="heading">
      <span class="note truncated" :title="variable.label">{{ variable.label }}</span>
      <SelectField
        :label="`${name}: spacing`"
        :value="form.spacing"
        :options="spacings"
        @commit="emit('commit', respaced(form, $event, variable.rule.whole))"
      />
    </div>
    <template v-if="form.spacing === 'list'">
      <FieldRow :label="unit.symbol ? `In ${unit.symbol}` : 'Values'">
        <TextField
          :label="`${name}: values`"
          :value="wrongList?.text ?? listText(form.values)"
          :invalid="wrongList !== null"
          @commit="enterList"
        />
      </FieldRow>
      <p v-if="wrongList" class="note error" role="alert">{{ wrongList.error }}</p>
    </template>
    <template v-else>
      <FieldRow v-for="{ value: end, label } in ENDS" :key="end" :label="label">
        <NumberField
          :label="`${name}: ${end}`"
          :quantity="variable.quantity"
          :value="form[end]"
          :rule="variable.rule"
          @commit="emit('commit', { ...form, [end]: $event })"
        />
      </FieldRow>
      <FieldRow v-if="form.spacing === 'steps'" label="Step">
        <NumberField
          :label="`${name}: step`"
          :quantity="variable.quantity"
          :value="form.step"
          :rule="{ positive: true, whole: variable.rule.whole }"
          @commit="emit('commit', { ...form, step: $event })"
        />
      </FieldRow>
      <FieldRow v-else-if="form.spacing === 'ratios'" label="Points">
        <NumberField
          :label="`${name}: points`"
          quantity="ratio"
          :value="form.count"
          :rule="{ whole: true, least: 2, most: LIMITS.sweepPoints, step: 1 }"
          @commit="emit('commit', { ...form, count: $event })"
        />
      </FieldRow>
    </template>
  </div>
</template>

<style scoped>
.range {
  display: grid;
  gap: 3px;
}

.heading {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 112px;
  gap: 6px;
  align-items: center;
}
</style>
