<script setup lang="ts">
import { BookmarkMinus, BookmarkPlus } from '@lucide/vue'
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import { waveKindOf } from '@shared/document/quantities'
import type { Surface } from '@shared/document/schema'
import { asMaterial, materialOf, surfaceOfMaterial, surroundingsOf, withMaterial } from '@shared/model/materials'
import { isFilling } from '@shared/model/surface-choices'
import { formatNumber } from '@shared/units/format'
import { useMaterialStore } from '@renderer/scene/materials-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import type { Option } from '@renderer/ui/controls/option'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import TextField from '@renderer/ui/controls/TextField.vue'
import { useNoticeStore } from '@renderer/ui/notices-store'

const { surface } = defineProps<{ surface: Surface }>()
const emit = defineEmits<{ commit: [surface: Surface] }>()

const scenes = useSceneStore()
const library = useMaterialStore()
const nameField = useTemplateRef('name')
const isNaming = ref(false)
const wave = computed(() => scenes.scene.wave)
const chosen = computed(() => materialOf(surface, wave.value, library.own))
const isOwn = computed(() => chosen.value && library.own.includes(chosen.value))

const offered = computed(() =>
  library.all.filter((material) => {
    const made = surfaceOfMaterial(material, wave.value)
    return made && (surface.type !== 'lining' || made.type === 'porous')
  }),
)
const options = computed((): Option<string>[] => [
  ...(chosen.value
    ? []
    : [{ value: '', label: isFilling(surface) || surface.type === 'lining' ? 'Other' : 'Choose…' }]),
  ...offered.value.map(({ label, group }) => ({ value: label, label, group })),
])

const note = computed(() => {
  const outside = surroundingsOf(wave.value)
  const source = chosen.value ? [`Source: ${chosen.value.source}`] : []
  if (!('densityRatio' in surface) || waveKindOf(wave.value) !== 'sound') return source.join('')
  if (!outside) return 'For a list, give the wave by its frequency, in air or water'
  const density = formatNumber(outside.density, outside.density < 10 ? 3 : 5)
  return [`In ${outside.label} of ${density} kg/m³`, ...source].join('. ')
})

function choose(label: string): void {
  const material = offered.value.find((one) => one.label === label)
  if (material) emit('commit', withMaterial(surface, material, wave.value))
}

async function askName(): Promise<void> {
  isNaming.value = true
  await nextTick()
  nameField.value?.$el.focus()
}

function save(label: string): void {
  const material = label && asMaterial(label, surface, wave.value)
  if (material) void useNoticeStore().attempt('The material was not saved', () => library.add(material))
}
</script>

<template>
  <FieldRow v-if="offered.length > 0" label="Material">
    <SelectField label="Material" :value="chosen?.label ?? ''" :options="options" @commit="choose" />
    <button
      v-if="chosen && isOwn"
      type="button"
      class="button small"
      aria-label="Remove from your materials"
      title="Remove from your materials"
      @click="library.remove(chosen.label)"
    >
      <BookmarkMinus :size="14" />
    </button>
    <button
      v-else-if="asMaterial('', surface, wave)"
      type="button"
      class="button small"
      aria-label="Add to your materials"
      title="Add to your materials"
      @click="askName"
    >
      <BookmarkPlus :size="14" />
    </button>
  </FieldRow>
  <FieldRow v-if="isNaming" label="Save as">
    <TextField
      ref="name"
      label="Name of the material"
      value=""
      :max-length="60"
      @commit="save"
      @focusout="isNaming = false"
    />
  </FieldRow>
  <FieldRow v-if="note" :label="offered.length > 0 ? '' : 'Material'"
    ><p class="note">{{ note }}</p></FieldRow
  >
</template>
