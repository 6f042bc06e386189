<script setup lang="ts">
import { computed, ref } from 'vue'
import { UPWARD } from '@shared/analyses/bands/diffuser'
import { goalSector, quantityName, whyNoQuantity } from '@shared/analyses/optimise/goal'
import { GOAL_QUANTITIES } from '@shared/analyses/optimise/schema'
import type { Pair } from '@shared/document/schema'
import { LIMITS } from '@shared/limits'
import { takes } from '@shared/model/capabilities'
import { problemOf } from '@shared/model/problem'
import { decimalIn } from '@shared/text/decimal'
import { capitalised } from '@shared/text/wording'
import { useGoalStore } from '@renderer/features/optimise/goal-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { offered, optionsOf } from '@renderer/ui/controls/option'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import TextField from '@renderer/ui/controls/TextField.vue'
import ListField from './ListField.vue'

const SENSES = optionsOf({ minimise: { label: 'Least' }, maximise: { label: 'Most' } })
const QUANTITIES = GOAL_QUANTITIES.map((value) => ({ value, label: capitalised(quantityName(value)) }))

const goals = useGoalStore()
const scenes = useSceneStore()
const quantities = computed(() => offered(QUANTITIES, (quantity) => whyNoQuantity(quantity, scenes.scene)))
const sector = computed(() => goalSector(goals.goal, scenes.scene))
const hasDirections = computed(
  () => scenes.scene.source.type === 'plane' && takes('direction-sweep', problemOf(scenes.scene)),
)
const unreadTarget = ref<string | null>(null)
const target = computed(() => unreadTarget.value ?? goals.goal.target?.map((pair) => pair.join(' ')).join('; ') ?? '')

function setTarget(text: string): void {
  const numbers = text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map((word) => decimalIn(word) ?? NaN)
  const pairs = numbers.flatMap((angle, i): Pair[] => (i % 2 === 0 ? [[angle, numbers[i + 1]]] : []))
  const isRead = pairs.flat().every(Number.isFinite) && pairs.length <= LIMITS.measuredPoints
  unreadTarget.value = isRead ? null : text
  if (isRead) goals.change({ target: pairs.length > 0 ? pairs : undefined })
}
</script>

<template>
  <FieldRow label="Seek">
    <SegmentedField
      label="Sense of the goal"
      :value="goals.goal.goal"
      :options="SENSES"
      @commit="goals.change({ goal: $event })"
    />
  </FieldRow>
  <FieldRow label="">
    <SelectField label="Goal" :value="goals.goal.quantity" :options="quantities" @commit="goals.setQuantity" />
  </FieldRow>
  <FieldRow v-if="goals.goal.quantity === 'sector'" label="Sector">
    <NumberField
      label="Start of the sector"
      quantity="angle"
      :value="sector[0]"
      @commit="goals.change({ sector: [$event, sector[1]] })"
    />
    <NumberField
      label="End of the sector"
      quantity="angle"
      :value="sector[1]"
      @commit="goals.change({ sector: [sector[0], $event] })"
    />
  </FieldRow>
  <FieldRow v-if="goals.goal.quantity === 'diffusion'" label="Facing">
    <NumberField
      label="Facing"
      quantity="angle"
      :value="goals.goal.facing ?? UPWARD"
      @commit="goals.change({ facing: $event })"
    />
  </FieldRow>
  <template v-if="goals.goal.quantity === 'pattern'">
    <FieldRow label="Target">
      <TextField
        label="Target pattern"
        multiline
        placeholder="0 0; 45 -6; 90 -20"
        :value="target"
        :invalid="unreadTarget !== null"
        @commit="setTarget"
      />
    </FieldRow>
    <p class="note" :class="{ error: unreadTarget !== null }">Pairs of an angle in degrees and a level in dB.</p>
  </template>
  <ListField
    caption="At (Hz)"
    label="Frequencies of the goal"
    placeholder="The scene’s own"
    :values="goals.goal.frequencies"
    :why-not="(values) => (values.every((value) => value > 0) ? null : 'each frequency must be above 0')"
    @commit="goals.change({ frequencies: $event })"
  />
  <ListField
    v-if="hasDirections || goals.goal.directions"
    caption="Toward (°)"
    label="Directions of the goal"
    placeholder="The scene’s own"
    :values="goals.goal.directions"
    @commit="goals.change({ directions: $event })"
  />
</template>
