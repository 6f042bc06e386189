<script setup lang="ts">
import { computed } from 'vue'
import { measuresOf } from '@shared/formats/measures'
import { capitalised } from '@shared/formats/wording'
import { formatLevel, levelOf } from '@renderer/solver/readings'
import { useSolutionStore } from '@renderer/stores/solution'
import { formatComplex, formatSection } from '@renderer/units/format'

const solutions = useSolutionStore()

const figures = computed(() => {
  const result = (solutions.draft ?? solutions.solution)?.result
  if (!result?.monostatic) return []
  const { monostatic, crossSection, errorEstimate } = result
  const measures = measuresOf(result)
  const { levelName, levelUnit, linearSymbol, amplitudeUnit, power } = measures
  const back = result.geometry ? 'Target strength' : 'Backscatter'
  return Object.entries({ [back]: monostatic.backscatter, 'Forward scatter': monostatic.forward }).map(
    ([name, value]) => {
      const level = levelOf(value, crossSection.scattering, errorEstimate, measures)
      return {
        name,
        level: `${solutions.draft && !level.isBound ? '≈ ' : ''}${formatLevel(level)} dB`,
        width: level.isBound ? '' : formatSection(10 ** (level.decibels / 10), power, level.decimals + 1),
        detail: `${capitalised(levelName)} in ${levelUnit}, and ${linearSymbol}. F = ${formatComplex(value)} ${amplitudeUnit}`,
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
