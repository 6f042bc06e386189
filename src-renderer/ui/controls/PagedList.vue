<script setup lang="ts" generic="Entry">
import { computed, ref } from 'vue'
import { formatCount } from '@shared/units/format'

/** Hands its slot the first entries only: a scene can hold thousands. */
const { entries, page = 50 } = defineProps<{ entries: readonly Entry[]; page?: number }>()
const limit = ref(page)
const shown = computed(() => entries.slice(0, limit.value))
</script>

<template>
  <slot :shown="shown" />
  <button v-if="entries.length > limit" type="button" class="button small" @click="limit *= 4">
    Show more ({{ formatCount(limit) }} of {{ formatCount(entries.length) }})
  </button>
</template>
