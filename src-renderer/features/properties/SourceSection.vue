<script setup lang="ts">
import { computed } from 'vue'
import { centreOf, diagonalOf } from '@shared/geometry/bounds'
import { angleOf, degrees, fromPair, polar, radians, subtract } from '@shared/geometry/vec'
import { isRevolved } from '@shared/document/quantities'
import type { Source } from '@shared/document/schema'
import { snapPoint } from '@renderer/canvas/viewport'
import { sceneBounds } from '@shared/geometry/traced-outlines'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useSourceMemoryStore } from '@renderer/scene/source-memory-store'
import { useViewStore } from '@renderer/canvas/view-store'
import { formatNumber } from '@shared/units/format'
import { roundTo } from '@shared/units/rounding'
import { provideOwner } from '@renderer/ui/controls/formula-context'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import PairField from '@renderer/ui/controls/PairField.vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import EnclosedSources from './EnclosedSources.vue'

const TYPES = optionsOf({ plane: { label: 'Plane wave' }, point: { label: 'Point' } })
/** Enclosed sources are chosen under Advanced, and are offered here only while they are in use. */
const ALL_TYPES = [...TYPES, { value: 'enclosed', label: 'Enclosed' } as const]
const CONVENTIONS = {
  plane: '0° travels along +x',
  point: 'H₀⁽¹⁾(kr)',
  points: 'H₀⁽¹⁾(kr) each',
  enclosed: 'No incident wave',
  none: 'Only walls radiate',
}

const scenes = useSceneStore()
const selection = useSelectionStore()
const source = computed(() => scenes.scene.source)
const convention = computed(() =>
  source.value.type === 'point' && isRevolved(scenes.scene)
    ? 'exp(ikr)/r, on the axis'
    : CONVENTIONS[source.value.type],
)
const summary = computed(() =>
  source.value.type === 'plane'
    ? `Plane wave, ${formatNumber(source.value.direction)}°`
    : source.value.type === 'point'
      ? 'Point'
      : 'Enclosed',
)

function setSource(next: Source): void {
  scenes.edit('change source', (draft) => (draft.source = next))
}

/** The sound keeps coming from the same side, and a point source lands clear of every obstacle. */
function switchType(type: Source['type']): void {
  const bounds = sceneBounds(scenes.scene)
  const from = useSourceMemoryStore().incident()
  selection.select(selection.items.filter(({ kind }) => kind !== 'source'))
  if (type === from.type) setSource(from)
  else if (type === 'point') {
    const travel = from.type === 'plane' ? from.direction : 0
    const heading = radians(isRevolved(scenes.scene) ? 180 * Math.round(travel / 180) : travel)
    const upstream = subtract(centreOf(bounds), polar(0.55 * diagonalOf(bounds), heading))
    setSource({ type, position: snapPoint(useViewStore().viewport, upstream) })
  } else if (type === 'plane') {
    const direction = from.type === 'point' ? degrees(angleOf(subtract(centreOf(bounds), fromPair(from.position)))) : 0
    setSource({ type, direction: roundTo(direction, 1) })
  }
}

provideOwner(() => ['source'])
</script>

<template>
  <PanelSection title="Source" foldable :summary="summary" :aside="convention">
    <SegmentedField
      v-if="source.type === 'enclosed'"
      label="Source type"
      value="enclosed"
      :options="ALL_TYPES"
      @commit="switchType"
    />
    <FieldRow v-else label="Type">
      <SegmentedField label="Source type" :value="source.type" :options="TYPES" @commit="switchType" />
    </FieldRow>
    <FieldRow v-if="source.type === 'plane'" label="Direction">
      <NumberField
        label="Direction"
        quantity="angle"
        :value="source.direction"
        :path="['direction']"
        @commit="setSource({ type: 'plane', direction: $event })"
      />
    </FieldRow>
    <EnclosedSources v-else-if="source.type === 'enclosed'" :positions="source.positions" />
    <FieldRow v-else-if="source.type === 'point'" label="Position">
      <PairField
        label="Source"
        :value="source.position"
        :path="['position']"
        @commit="setSource({ type: 'point', position: $event })"
      />
    </FieldRow>
  </PanelSection>
</template>
