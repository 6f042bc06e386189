<script setup lang="ts">
import { computed } from 'vue'
import { measuresOf } from '@shared/results/measures'
import { capitalised } from '@shared/text/wording'
import { backAngle } from '@shared/model/incidence'
import { hasPointSources, isTargetStrength, wavelengthOf } from '@shared/document/quantities'
import { formatLevel, levelOf, levelPerWavelength } from '@shared/results/levels'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { formatComplex, formatNumber, formatSection } from '@shared/units/format'
import { isInFreeSpace } from '@shared/results/subject'

const solutions = useSolutionStore()
const scenes = useSceneStore()
/** A draft is of the scene on the canvas. */
const scene = computed(() => (solutions.draft ? scenes.scene : (solutions.solution?.scene ?? scenes.scene)))

const figures = computed(() => {
  const result = (solutions.draft ?? solutions.solution)?.result
  if (!result?.monostatic) return []
  const { monostatic, crossSection, errorEstimate, direction = 0 } = result
  const measures = measuresOf({ geometry: result.geometry, wave: scene.value.wave })
  const { levelName, levelUnit, linearSymbol, amplitudeUnit, power } = measures
  const isRadar = 'polarisation' in scene.value.wave
  const back = isTargetStrength(scene.value) ? 'Target strength' : isRadar ? 'Echo width' : 'Backscatter'
  return Object.entries({
    [back]: monostatic.backscatter,
    ...(isInFreeSpace(scene.value) && { 'Forward scatter': monostatic.forward }),
  }).map(([name, value]) => {
    const level = levelOf(value, crossSection.scattering, errorEstimate, measures)
    const angle = backAngle(name === back ? direction : direction + 180)
    return {
      name,
      level: `${solutions.draft && !level.isBound ? '≈ ' : ''}${formatLevel(level)} dB`,
      width: isRadar
        ? levelPerWavelength(value, result, wavelengthOf(scene.value))
        : level.isBound
          ? ''
          : formatSection(10 ** (level.decibels / 10), power, level.decimals + 1),
      detail: `${hasPointSources(scene.value.source) ? 'Level' : capitalised(levelName)} toward ${formatNumber(angle, 6)}° in ${levelUnit}, and ${linearSymbol}. F = ${formatComplex(value)} ${amplitudeUnit}`,
    }
  })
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
