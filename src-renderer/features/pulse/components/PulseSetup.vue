<script setup lang="ts">
import { computed, ref } from 'vue'
import { PULSE_LIMITS, pulseRefusals } from '@shared/analyses/pulse/check'
import { pulseTolerance } from '@shared/analyses/pulse/pulse'
import { DEFAULT_WAVEFORMS, WAVEFORM_NAMES } from '@shared/analyses/pulse/waveforms'
import { readEntry, writeEntry, type NumberRule } from '@shared/units/entry'
import { usePulseStore } from '@renderer/features/pulse/pulse-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { offered, optionsOf } from '@renderer/ui/controls/option'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import TextField from '@renderer/ui/controls/TextField.vue'
import MediumDialog from './MediumDialog.vue'
import SignalPicture from './SignalPicture.vue'

const SIGNALS = (['ricker', 'burst', 'chirp'] as const).map((value) => ({ value, label: WAVEFORM_NAMES[value] }))

const METHODS = optionsOf({
  auto: { label: 'Automatic' },
  marching: { label: 'Marching' },
  synthesis: { label: 'Synthesis' },
  'k-space': { label: 'k-space' },
})

const pulses = usePulseStore()
const scenes = useSceneStore()
const waveform = computed(() => pulses.next.waveform)
const methods = computed(() =>
  offered(METHODS, (method) =>
    method === 'auto' ? null : (pulseRefusals(scenes.scene, { ...pulses.next, method }).at(0)?.message ?? null),
  ),
)
const wrongPeriods = ref<{ text: string; error: string } | null>(null)

function ruleOf(field: keyof typeof PULSE_LIMITS, step?: NumberRule['step']): NumberRule {
  const [least, most] = PULSE_LIMITS[field]
  return { least, most, step }
}

function listenFor(text: string): void {
  const entry = text.trim() ? readEntry(text, ruleOf('periods')) : { value: undefined }
  wrongPeriods.value = 'error' in entry ? { text, error: entry.error } : null
  if ('value' in entry) pulses.change('periods', entry.value)
}
</script>

<template>
  <FieldRow label="Signal">
    <SelectField
      label="Signal"
      :value="waveform.type"
      :options="SIGNALS"
      @commit="pulses.change('waveform', { ...DEFAULT_WAVEFORMS[$event] })"
    />
  </FieldRow>
  <SignalPicture :waveform="waveform" />
  <FieldRow v-if="waveform.type !== 'ricker'" label="Cycles">
    <NumberField
      label="Cycles"
      title="How many cycles the envelope stays above a tenth of its peak"
      quantity="ratio"
      :value="waveform.cycles"
      :rule="ruleOf('cycles', 1)"
      @commit="pulses.change('waveform', { ...waveform, cycles: $event })"
    />
  </FieldRow>
  <FieldRow v-if="waveform.type === 'chirp'" label="Band">
    <NumberField
      label="Bandwidth"
      title="The rise in frequency over those cycles, as a multiple of the scene's frequency"
      quantity="ratio"
      :value="waveform.bandwidth"
      :rule="ruleOf('bandwidth', 0.1)"
      @commit="pulses.change('waveform', { ...waveform, bandwidth: $event })"
    />
  </FieldRow>
  <FieldRow label="Periods">
    <TextField
      label="Periods to listen for"
      title="How long to listen, in periods of the scene's frequency"
      placeholder="Automatic"
      :value="wrongPeriods?.text ?? (pulses.next.periods ? writeEntry(pulses.next.periods) : '')"
      :invalid="wrongPeriods !== null"
      @commit="listenFor"
    />
  </FieldRow>
  <p v-if="wrongPeriods" class="note error" role="alert">{{ wrongPeriods.error }}</p>
  <FieldRow label="Tolerance">
    <NumberField
      label="Tolerance of the pulse"
      title="The error to aim for in each trace, over its peak"
      quantity="ratio"
      :value="pulseTolerance(pulses.next)"
      :rule="ruleOf('tolerance', 'decade')"
      @commit="pulses.change('tolerance', $event)"
    />
  </FieldRow>
  <FieldRow label="Method">
    <SelectField
      label="Method of the pulse"
      :title="methods.find(({ whyNot }) => whyNot)?.whyNot"
      :value="pulses.next.method ?? 'auto'"
      :options="methods"
      @commit="pulses.change('method', $event)"
    />
  </FieldRow>
  <FieldRow label="Medium"><MediumDialog /></FieldRow>
</template>
