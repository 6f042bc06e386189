<script setup lang="ts">
import { computed } from 'vue'
import { GRID_GENERATOR_LABELS } from '@shared/analyses/grid/wording'
import { GRID_LIMITS } from '@shared/grid/settings'
import { obstacleName } from '@shared/text/scene-names'
import { formatLength } from '@shared/units/format'
import { useGridStore } from '@renderer/features/grid/grid-store'
import { useGridSettingsStore } from '@renderer/features/grid/settings-store'
import { countStops, decimalStops } from '@renderer/features/grid/slider-stops'
import { heightOf, shapeBounds, widthOf } from '@renderer/scene/extents'
import { useSceneStore } from '@renderer/scene/scene-store'
import { optionsOf, type Option } from '@renderer/ui/controls/option'
import CheckField from '@renderer/ui/controls/CheckField.vue'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import SettingRow from './SettingRow.vue'

const TOPOLOGIES = optionsOf({ o: { label: 'O-grid' }, c: { label: 'C-grid' } })
const GENERATORS = optionsOf(GRID_GENERATOR_LABELS)
const HEIGHT_FORMS = optionsOf({ length: { label: 'Length' }, yPlus: { label: 'y⁺' } })
const CLUSTERINGS = [
  { field: 'noseClustering', caption: 'Nose', label: 'Nose clustering' },
  { field: 'tailClustering', caption: 'Tail', label: 'Tail clustering' },
  { field: 'cornerClustering', caption: 'Corners', label: 'Corner clustering' },
] as const
const POSITIVE = { positive: true }

const scenes = useSceneStore()
const asked = useGridSettingsStore()
const grids = useGridStore()

const isControlled = computed(() => (asked.settings.generator ?? 'controlled') === 'controlled')
const keepsPoints = computed(() => isControlled.value && asked.settings.keepPoints === true)
const byYPlus = computed(() => asked.settings.yPlus !== undefined)
const madeHeight = computed(() => grids.current?.grid.settings.firstHeight)
/** Sets the reach of the sliders of lengths. */
const size = computed(() => {
  const box = asked.obstacle && shapeBounds(asked.obstacle.shape)
  return (box && Math.max(widthOf(box), heightOf(box))) || 1
})
const obstacles = computed((): Option<string>[] => [
  ...(asked.obstacle ? [] : [{ value: '-1', label: 'Choose one', disabled: true }]),
  ...scenes.scene.obstacles.map((obstacle, index) => ({ value: String(index), label: obstacleName(obstacle, index) })),
])

function chooseHeightForm(form: 'length' | 'yPlus'): void {
  if (form === 'yPlus') asked.askForYPlus()
  else asked.askForHeight(madeHeight.value && Number(madeHeight.value.toPrecision(3)))
}
</script>

<template>
  <PanelSection title="Layout" help="gridSettings" aside="Italic values are automatic">
    <FieldRow v-if="obstacles.length > 1" label="Obstacle">
      <SelectField
        label="Obstacle to grid"
        :value="String(asked.obstacleIndex)"
        :options="obstacles"
        @commit="asked.chooseObstacle(Number($event))"
      />
    </FieldRow>
    <FieldRow label="Topology">
      <SegmentedField
        label="Topology"
        title="An O-grid closes round the body. A C-grid runs out along a wake cut from the trailing edge."
        :value="asked.settings.topology ?? 'o'"
        :options="TOPOLOGIES"
        @commit="asked.chooseTopology"
      />
    </FieldRow>
    <FieldRow label="Generator">
      <SelectField
        label="Generator"
        :value="asked.settings.generator ?? 'controlled'"
        :options="GENERATORS"
        @commit="asked.chooseGenerator"
      />
    </FieldRow>
    <p v-if="!isControlled" class="note">For comparison: an O-grid with no control of its spacing.</p>
    <SettingRow
      field="radius"
      caption="Radius"
      label="Outer radius"
      quantity="length"
      :stops="decimalStops(size, 200 * size)"
      :rule="POSITIVE"
    />
  </PanelSection>

  <PanelSection title="Cells" help="gridSettings">
    <SettingRow
      v-if="!keepsPoints"
      field="around"
      caption="Around"
      label="Cells along the wall"
      :stops="countStops(32, 1024)"
      :rule="{ ...GRID_LIMITS.around, whole: true, step: 8 }"
    />
    <SettingRow
      field="outward"
      caption="Outward"
      label="Cells outward"
      :stops="countStops(8, 384)"
      :rule="{ ...GRID_LIMITS.outward, whole: true, step: 4 }"
    />
    <SettingRow
      v-if="asked.settings.topology === 'c' || asked.settings.wake"
      field="wake"
      caption="Wake"
      label="Cells along the wake"
      :stops="countStops(8, 384)"
      :rule="{ ...GRID_LIMITS.wake, whole: true, step: 4 }"
    />
  </PanelSection>

  <PanelSection
    v-if="isControlled"
    title="First cell"
    help="gridSettings"
    :aside="byYPlus && madeHeight ? `${formatLength(madeHeight, 3)} high` : undefined"
  >
    <FieldRow label="Set by">
      <SegmentedField
        label="First height set by"
        :value="byYPlus ? 'yPlus' : 'length'"
        :options="HEIGHT_FORMS"
        @commit="chooseHeightForm"
      />
    </FieldRow>
    <template v-if="byYPlus">
      <SettingRow field="yPlus" caption="y⁺" label="y⁺" :stops="decimalStops(0.1, 300)" :rule="POSITIVE" required />
      <SettingRow
        field="reynolds"
        caption="Reynolds"
        label="Chord Reynolds number"
        :stops="decimalStops(1e4, 1e8)"
        :rule="POSITIVE"
        required
      />
    </template>
    <SettingRow
      v-if="!byYPlus || asked.settings.firstHeight"
      field="firstHeight"
      caption="Height"
      label="First height"
      quantity="length"
      :stops="decimalStops(1e-7 * size, 0.05 * size)"
      :rule="POSITIVE"
    />
  </PanelSection>

  <PanelSection v-if="isControlled" title="Clustering" help="gridSettings" aside="Times finer than the mean">
    <template v-if="!keepsPoints">
      <SettingRow
        v-for="row in CLUSTERINGS"
        :key="row.field"
        v-bind="row"
        :stops="decimalStops(1, 100)"
        :rule="{ ...GRID_LIMITS.clustering, step: 1 }"
      />
    </template>
    <CheckField
      :model-value="keepsPoints"
      @update:model-value="asked.change('change the wall’s nodes', { keepPoints: $event || undefined })"
      >Use the outline’s own points instead</CheckField
    >
  </PanelSection>
</template>
