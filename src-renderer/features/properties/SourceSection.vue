<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { LIMITS } from '@shared/limits'
import { hasVibratingWalls, problemOf } from '@shared/model/problem'
import { isGuided } from '@shared/results/subject'
import { SOURCE_LABELS } from '@shared/text/scene-names'
import { sourceFor } from '@renderer/scene/surroundings'
import { computed } from 'vue'
import { centreOf, diagonalOf } from '@shared/geometry/bounds'
import { angleOf, degrees, fromPair, polar, radians, subtract } from '@shared/geometry/vec'
import { hasPointSources, isRevolved, sourcePoints, waveKindOf, wavelengthOf } from '@shared/document/quantities'
import type { Pair, Source } from '@shared/document/schema'
import { snapPoint } from '@renderer/canvas/viewport'
import { sceneBounds } from '@shared/geometry/traced-outlines'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useSourceMemoryStore } from '@renderer/scene/source-memory-store'
import { useViewStore } from '@renderer/canvas/view-store'
import { formatNumber } from '@shared/units/format'
import { roundTo, withoutNoise } from '@shared/units/rounding'
import { provideOwner } from '@renderer/ui/controls/formula-context'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { applicable, offered, optionsOf } from '@renderer/ui/controls/option'
import PairField from '@renderer/ui/controls/PairField.vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import EnclosedSources from './EnclosedSources.vue'
import PointSources from './PointSources.vue'

const TYPES = optionsOf({ plane: { label: 'Plane wave' }, point: { label: 'Point' }, none: { label: 'None' } })
/** Enclosed sources are chosen under Advanced, and are offered here only while they are in use. */
const ALL_TYPES = [...TYPES.slice(0, 2), { value: 'enclosed', label: 'Enclosed' } as const]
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
    : SOURCE_LABELS[source.value.type],
)
/** Several points are listed as one kind with a single point. */
const listedType = computed(() => (source.value.type === 'points' ? 'point' : source.value.type))
const types = computed(() => {
  const all = offered(TYPES, (type) => {
    if (type !== 'plane' && isGuided(scenes.scene)) return 'a duct or a periodic row takes only a plane wave'
    return type === 'none' && waveKindOf(scenes.scene.wave) !== 'sound' ? 'only in sound can walls vibrate' : null
  })
  return applicable(all, listedType.value)
})

function setSource(next: Source): void {
  scenes.edit('change source', (draft) => (draft.source = next))
}

/** Half a wavelength from the last, as in a line array. */
function addPoint(): void {
  const { value } = source
  const points = value.type === 'points' ? value.points : sourcePoints(value).map((position) => ({ position }))
  const [x, y] = points[points.length - 1].position
  const step = Number((wavelengthOf(scenes.scene) / 2).toPrecision(2))
  const position: Pair = isRevolved(scenes.scene)
    ? [withoutNoise(x + (x < 0 ? -step : step)), 0]
    : [x, withoutNoise(y + step)]
  scenes.edit('add source', (draft) => (draft.source = { type: 'points', points: [...points, { position }] }))
  selection.select([{ kind: 'source', index: points.length }])
}

/** The sound keeps coming from the same side, and a point source lands clear of every obstacle. */
function switchType(type: Source['type']): void {
  const bounds = sceneBounds(scenes.scene)
  const from = useSourceMemoryStore().incident()
  selection.select(selection.items.filter(({ kind }) => kind !== 'source'))
  const suited = (next: Source): void => setSource(sourceFor(scenes.scene, next))
  if (type === 'none') setSource({ type })
  else if (type === from.type || (type === 'point' && hasPointSources(from))) suited(from)
  else if (type === 'point') {
    const travel = from.type === 'plane' ? from.direction : 0
    const heading = radians(isRevolved(scenes.scene) ? 180 * Math.round(travel / 180) : travel)
    const upstream = subtract(centreOf(bounds), polar(0.55 * diagonalOf(bounds), heading))
    suited({ type, position: snapPoint(useViewStore().viewport, upstream) })
  } else if (type === 'plane') {
    const direction = from.type === 'point' ? degrees(angleOf(subtract(centreOf(bounds), fromPair(from.position)))) : 0
    suited({ type, direction: roundTo(direction, 1) })
  }
}

provideOwner(() => ['source'])
</script>

<template>
  <PanelSection title="Source" help="source" foldable :summary="summary" :aside="convention">
    <SegmentedField
      v-if="source.type === 'enclosed'"
      label="Source type"
      value="enclosed"
      :options="ALL_TYPES"
      @commit="switchType"
    />
    <FieldRow v-else-if="types.length > 1" label="Type">
      <SegmentedField label="Source type" :value="listedType" :options="types" @commit="switchType" />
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
    <PointSources v-else-if="source.type === 'points'" :source="source" />
    <p v-else-if="!hasVibratingWalls(problemOf(scenes.scene))" class="note">
      Give an obstacle, or one of its edges, the surface Vibrating.
    </p>
    <FieldRow v-if="hasPointSources(source)" label="">
      <button
        type="button"
        class="button small labelled outlined"
        title="Several sources can each have an amplitude and a phase"
        :disabled="sourcePoints(source).length >= LIMITS.pointSources"
        @click="addPoint"
      >
        <Plus :size="14" /> Add source
      </button>
    </FieldRow>
  </PanelSection>
</template>
