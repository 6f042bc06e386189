<script setup lang="ts">
import { Check, Eye, EyeOff, Plus, Trash2 } from '@lucide/vue'
import type { Variant } from '@shared/document/document'
import { LIMITS } from '@shared/limits'
import { useVariantStore } from '@renderer/scene/variants-store'
import TextField from '@renderer/ui/controls/TextField.vue'
import { useNoticeStore } from '@renderer/ui/notices-store'

const store = useVariantStore()
const { attempt } = useNoticeStore()

const valuesOf = ({ parameters }: Variant): string =>
  Object.entries(parameters)
    .map(([name, value]) => `${name} = ${value}`)
    .join(', ')
</script>

<template>
  <div v-for="(variant, i) in store.variants" :key="i" class="variant" :title="valuesOf(variant)">
    <TextField
      :label="`Name of variant ${i + 1}`"
      :value="variant.name"
      :max-length="LIMITS.nameLength"
      @commit="attempt('Could not rename the variant', () => store.rename(i, $event))"
    />
    <button
      type="button"
      class="button small"
      :title="variant.hidden ? 'Show in the plots' : 'Hide from the plots'"
      :aria-label="`${variant.hidden ? 'Show' : 'Hide'} ${variant.name}`"
      @click="store.toggle(i)"
    >
      <component :is="variant.hidden ? EyeOff : Eye" :size="14" />
    </button>
    <button
      type="button"
      class="button small"
      :title="store.isApplied(variant) ? 'The parameters have these values' : 'Give the parameters these values'"
      :aria-label="`Apply ${variant.name}`"
      :disabled="store.isApplied(variant)"
      @click="attempt('Could not apply the variant', () => store.apply(i))"
    >
      <Check :size="14" />
    </button>
    <button
      type="button"
      class="button small"
      title="Delete"
      :aria-label="`Delete ${variant.name}`"
      @click="store.remove(i)"
    >
      <Trash2 :size="14" />
    </button>
  </div>
  <div>
    <button type="button" class="button small labelled outlined" @click="attempt('Could not add a variant', store.add)">
      <Plus :size="14" /> Keep as a variant
    </button>
  </div>
</template>

<style scoped>
.variant {
  display: grid;
  grid-template-columns: minmax(0, 1fr) repeat(3, auto);
  gap: 2px;
  align-items: center;
}
</style>
