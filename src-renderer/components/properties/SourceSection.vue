<script setup lang="ts">
import { computed } from 'vue'
import { centreOf, diagonalOf } from '../../../src-shared/geometry/bounds'
import { angleOf, degrees, fromPair, polar, radians, subtract } from '../../../src-shared/geometry/vec'
import type { Source } from '../../../src-shared/scene/schema'
import { snapPoint } from '../../canvas/viewport'
import { sceneBounds } from '../../scene/polygons'
import { useSceneStore } from '../../stores/scene'
import { useSelectionStore } from '../../stores/selection'
import { useViewStore } from '../../stores/view'
import { formatNumber } from '../../units/format'
import { roundTo } from '../../units/rounding'
import FieldRow from '../controls/FieldRow.vue'
import NumberField from '../controls/NumberField.vue'
import { optionsOf } from '../controls/option'
import PairField from '../controls/PairField.vue'
import PanelSection from '../controls/PanelSection.vue'
import SegmentedField from '../controls/SegmentedField.vue'

const TYPES = optionsOf({ plane: { label: 'Plane wave' }, point: { label: 'Point' } })
const CONVENTIONS = { plane: '0° travels along +x', point: 'H₀⁽¹⁾(kr)' }

const scenes = useSceneStore()
const selection = useSelectionStore()
const source = computed(() => scenes.scene.source)
const summary = computed(() =>
  source.value.type === 'plane' ? `Plane wave, ${formatNumber(source.value.direction)}°` : 'Point',
)

function setSource(next: Source): void {
  scenes.edit('change source', (draft) => (draft.source = next))
}

/** The sound keeps coming from the same side, and a point source lands clear of every obstacle. */
function switchType(): void {
  const bounds = sceneBounds(scenes.scene)
  if (source.value.type === 'plane') {
    const upstream = subtract(centreOf(bounds), polar(0.55 * diagonalOf(bounds), radians(source.value.direction)))
    setSource({ type: 'point', position: snapPoint(useViewStore().viewport, upstream) })
  } else {
    const direction = degrees(angleOf(subtract(centreOf(bounds), fromPair(source.value.position))))
    setSource({ type: 'plane', direction: roundTo(direction, 1) })
    selection.select(selection.items.filter(({ kind }) => kind !== 'source'))
  }
}
</script>

<template>
  <PanelSection title="Source" foldable :summary="summary" :aside="CONVENTIONS[source.type]">
    <FieldRow label="Type">
      <SegmentedField label="Source type" :value="source.type" :options="TYPES" @commit="switchType" />
    </FieldRow>
    <FieldRow v-if="source.type === 'plane'" label="Direction">
      <NumberField
        label="Direction"
        quantity="angle"
        :value="source.direction"
        @commit="setSource({ type: 'plane', direction: $event })"
      />
    </FieldRow>
    <FieldRow v-else label="Position">
      <PairField label="Source" :value="source.position" @commit="setSource({ type: 'point', position: $event })" />
    </FieldRow>
  </PanelSection>
</template>
