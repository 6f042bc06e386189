<script setup lang="ts">
import { computed } from 'vue'
import { isMap } from '@shared/analyses/sweep/run'
import { canBePolar } from '@shared/analyses/sweep/view'
import { useSweepStore } from '@renderer/features/sweep/sweep-store'
import type { Option } from '@renderer/ui/controls/option'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import MeasuredSweeps from './MeasuredSweeps.vue'

type Shown = 'polar' | 'cartesian' | 'table'

const tabled = defineModel<boolean>('tabled', { required: true })
const sweeps = useSweepStore()
const hasPolar = computed(() => sweeps.run !== null && canBePolar(sweeps.run))
const shown = computed((): Shown => (tabled.value ? 'table' : sweeps.view?.polar ? 'polar' : 'cartesian'))
const forms = computed((): Option<Shown>[] => [
  ...(hasPolar.value ? [{ value: 'polar', label: 'Polar' } as const] : []),
  { value: 'cartesian', label: hasPolar.value ? 'Cartesian' : 'Plot' },
  { value: 'table', label: 'Table' },
])

function show(form: Shown): void {
  tabled.value = form === 'table'
  if (hasPolar.value && form !== 'table') sweeps.setForm({ polar: form === 'polar' })
}
</script>

<template>
  <template v-if="sweeps.run">
    <div v-if="sweeps.canPlot">
      <SegmentedField label="Sweep form" :value="shown" :options="forms" @commit="show" />
    </div>
    <SelectField
      v-if="sweeps.readings.length > 1 || !sweeps.run.sweep.angles"
      class="reading"
      label="Sweep quantity"
      :value="sweeps.reading.id"
      :options="sweeps.readings.map(({ id, label }) => ({ value: id, label }))"
      @commit="sweeps.setForm({ reading: $event })"
    />
    <button
      v-if="shown === 'cartesian' && sweeps.view && !isMap(sweeps.view.run)"
      type="button"
      class="button small labelled"
      title="Plot each point's error estimate too, with the tolerance dashed"
      :aria-pressed="sweeps.form.errors"
      @click="sweeps.setForm({ errors: !sweeps.form.errors })"
    >
      Errors
    </button>
    <MeasuredSweeps v-if="sweeps.view && shown !== 'table' && !isMap(sweeps.view.run)" :view="sweeps.view" />
  </template>
</template>

<style scoped>
.reading {
  min-width: 90px;
  max-width: 190px;
}
</style>
