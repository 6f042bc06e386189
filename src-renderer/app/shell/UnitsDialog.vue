<script setup lang="ts">
import { DISPLAY_CHOICES, displayUnits, type Displayed } from '@shared/units/display'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import ModalDialog from '@renderer/ui/controls/ModalDialog.vue'
import type { Option } from '@renderer/ui/controls/option'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'

const ROWS: { kind: Displayed; label: string }[] = [
  { kind: 'length', label: 'Length' },
  { kind: 'frequency', label: 'Frequency' },
  { kind: 'speed', label: 'Speed' },
]

const optionsFor = (kind: Displayed): Option<string>[] =>
  DISPLAY_CHOICES[kind].map((value) => ({ value, label: value === 'auto' ? 'Automatic' : value }))
</script>

<template>
  <ModalDialog title="Display units" help="units">
    <div class="rows">
      <FieldRow v-for="{ kind, label } in ROWS" :key="kind" :label="label">
        <SegmentedField
          :label="`${label} unit`"
          :value="displayUnits[kind].value"
          :options="optionsFor(kind)"
          @commit="displayUnits[kind].value = $event"
        />
      </FieldRow>
      <p class="note">
        Automatic keeps fields in metres and hertz, and gives readings the handiest prefix. Any field also takes other
        units and arithmetic, such as 1 in + 3 mm or lambda/4. Scene files are always in SI.
      </p>
    </div>
  </ModalDialog>
</template>

<style scoped>
.rows {
  display: grid;
  gap: 8px;
  width: 420px;
}
</style>
