<script setup lang="ts">
import { computed } from 'vue'
import type { Absorption } from '@shared/analyses/pulse/medium'
import { useSceneStore } from '@renderer/scene/scene-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'

/** More would bury the rest of the dialog. The scene's file can name any number. */
const MOST_LISTED = 12
const AMOUNT = { least: 0, step: 0.1 }

const { absorption } = defineProps<{ absorption: Absorption }>()
const emit = defineEmits<{ change: [absorption: Absorption] }>()

const scenes = useSceneStore()
/** Those that have a value come first, even if no obstacle has the name any more, so that it can be taken away. */
const names = computed(() => {
  const drawn = scenes.scene.obstacles.flatMap((obstacle) => [obstacle, ...(obstacle.parts ?? [])])
  const all = [...(absorption.named ?? []), ...drawn].flatMap(({ name }) => name || [])
  return [...new Set(all)].slice(0, MOST_LISTED).sort()
})

const valueOf = (name: string): number | null => absorption.named?.find((each) => each.name === name)?.value ?? null

function setNamed(name: string, value?: number): void {
  const others = absorption.named?.filter((each) => each.name !== name) ?? []
  const named = value === undefined ? others : [...others, { name, value }]
  emit('change', { ...absorption, named: named.length > 0 ? named : undefined })
}
</script>

<template>
  <p class="note">In dB/cm at 1 MHz, growing as the frequency to a power. Soft tissue has about 0.5, to the power 1.</p>
  <FieldRow label="Fluid">
    <NumberField
      label="Absorption of the fluid"
      quantity="absorption"
      :value="absorption.fluid ?? 0"
      :rule="AMOUNT"
      @commit="emit('change', { ...absorption, fluid: $event || undefined })"
    />
  </FieldRow>
  <FieldRow label="Obstacles">
    <NumberField
      label="Absorption of the obstacles"
      quantity="absorption"
      :value="absorption.obstacles ?? 0"
      :rule="AMOUNT"
      @commit="emit('change', { ...absorption, obstacles: $event || undefined })"
    />
  </FieldRow>
  <FieldRow v-for="name in names" :key="name" :label="name">
    <NumberField
      :label="`Absorption of ${name}`"
      quantity="absorption"
      placeholder="As the obstacles"
      :value="valueOf(name)"
      :rule="AMOUNT"
      @commit="setNamed(name, $event)"
    />
    <button v-if="valueOf(name) !== null" type="button" class="button small labelled" @click="setNamed(name)">
      Clear
    </button>
  </FieldRow>
  <FieldRow label="Power">
    <NumberField
      label="Power of the frequency"
      quantity="ratio"
      :value="absorption.power ?? 1"
      :rule="{ least: 0, most: 2, step: 0.1 }"
      @commit="emit('change', { ...absorption, power: $event === 1 ? undefined : $event })"
    />
  </FieldRow>
</template>
