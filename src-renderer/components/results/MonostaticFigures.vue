<script setup lang="ts">
import { computed } from 'vue'
import { formatLevel, levelOf } from '../../solver/readings'
import { useSolutionStore } from '../../stores/solution'
import { formatComplex, formatLength } from '../../units/format'

const solutions = useSolutionStore()

const figures = computed(() => {
  const { monostatic, crossSection, errorEstimate = null } = (solutions.draft ?? solutions.solution)?.result ?? {}
  if (!monostatic || !crossSection) return []
  return Object.entries({ Backscatter: monostatic.backscatter, 'Forward scatter': monostatic.forward }).map(
    ([name, value]) => {
      const level = levelOf(value, crossSection.scattering, errorEstimate)
      return {
        name,
        level: `${solutions.draft && !level.isBound ? '≈ ' : ''}${formatLevel(level)} dB`,
        width: level.isBound ? '' : formatLength(10 ** (level.decibels / 10), level.decimals + 1),
        detail: `Scattering width, in dB re 1 m and as a length. F = ${formatComplex(value)} √m`,
      }
    },
  )
})
</script>

<template>
  <dl v-if="figures.length > 0" class="figures" :class="solutions.draft ? 'draft' : { stale: solutions.wavesStale }">
    <div v-for="{ name, level, width, detail } in figures" :key="name" :title="detail">
      <dt>{{ name }}</dt>
      <dd>
        {{ level }} <span class="note">{{ width }}</span>
      </dd>
    </div>
  </dl>
</template>

<style scoped>
dd {
  font-variant-numeric: tabular-nums;
}

.note {
  margin-left: 3px;
  font-weight: 400;
}

.draft dd {
  color: var(--caution);
}
</style>
