<script setup lang="ts">
import { issueText } from '@shared/text/places'
import { computed, onUnmounted, reactive, ref, watch } from 'vue'
import { boundsOf, cornersOf } from '@shared/geometry/bounds'
import { subtract, vec } from '@shared/geometry/vec'
import { InputError } from '@shared/input-error'
import { defaultSize, roundStep } from '@renderer/canvas/ruling'
import { tidyPair } from '@renderer/scene/arrange'
import {
  arrayMotions,
  checkRoom,
  copiesOf,
  countOf,
  groupBounds,
  groupOf,
  withGroup,
  type ArrayPattern,
} from '@renderer/scene/copies'
import { heightOf, pivotOf, widthOf } from '@renderer/scene/extents'
import { issuesOf } from '@renderer/scene/issues'
import { useDrawingStore, type ArrayPatterns } from '@renderer/features/drawing/drawing-store'
import { excerptOf, putCopies } from '@renderer/scene/copied-formulas'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useViewStore } from '@renderer/canvas/view-store'
import { formatCount } from '@shared/units/format'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import PairField from '@renderer/ui/controls/PairField.vue'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import CheckField from '@renderer/ui/controls/CheckField.vue'
import PreviewPanel from './PreviewPanel.vue'

const TYPES = optionsOf({ row: { label: 'Row' }, grid: { label: 'Grid' }, ring: { label: 'Ring' } })
const COUNT = { whole: true, least: 1, step: 1 }

const drawing = useDrawingStore()
const scenes = useSceneStore()
const selection = useSelectionStore()
const views = useViewStore()
const original = computed(() => groupOf(scenes.scene, selection.items))

const box = groupBounds(original.value)
const size = Math.max(widthOf(box), heightOf(box)) || defaultSize(views.viewport)
const pitch = roundStep(views.viewport, 1.25 * size * views.viewport.scale)
const last = drawing.lastArray?.box === JSON.stringify(box) ? drawing.lastArray : null
const type = ref<ArrayPattern['type']>(last?.type ?? 'grid')
const patterns = reactive<ArrayPatterns>({
  row: { type: 'row', count: 5, spacing: pitch, direction: 0 },
  grid: { type: 'grid', columns: 3, rows: 3, spacing: [pitch, pitch], staggered: false },
  ring: {
    type: 'ring',
    count: 8,
    centre: tidyPair(subtract(pivotOf(scenes.scene, selection.items), vec(2 * pitch, 0))),
    sweep: 360,
    turn: true,
  },
  ...last?.patterns,
})
const { row, grid, ring } = patterns
const count = computed(() => countOf(patterns[type.value]))

const plan = computed(() => {
  try {
    checkRoom(scenes.scene, original.value, count.value - 1)
  } catch (error) {
    if (error instanceof InputError) return { preview: null, refusal: issueText(error.issues[0]) }
    throw error
  }
  if (count.value < 2) return { preview: null, refusal: 'an array needs at least two places' }
  const copies = copiesOf(original.value, arrayMotions(patterns[type.value], original.value))
  const made = withGroup(scenes.scene, copies)
  return { made, preview: { ...copies, issues: issuesOf(made.scene) } }
})

function accept(): void {
  const { made } = plan.value
  if (!made) return
  putCopies('array', made.scene, excerptOf(selection.items))
  selection.select([...selection.items, ...made.items])
}

watch(
  [type, patterns],
  () => {
    const { preview } = plan.value
    if (preview) views.reveal(boundsOf([original.value, preview].map(groupBounds).flatMap(cornersOf)))
  },
  { immediate: true },
)
onUnmounted(() => (drawing.lastArray = { box: JSON.stringify(box), type: type.value, patterns }))
</script>

<template>
  <PreviewPanel
    title="Array"
    help="copies"
    action="Create"
    :preview="plan.preview"
    :refusal="plan.refusal"
    @accept="accept"
  >
    <FieldRow label="Pattern"
      ><SegmentedField label="Pattern" :value="type" :options="TYPES" @commit="type = $event"
    /></FieldRow>
    <template v-if="type === 'row'">
      <FieldRow label="Count"
        ><NumberField label="Count" quantity="ratio" :rule="COUNT" :value="row.count" @commit="row.count = $event"
      /></FieldRow>
      <FieldRow label="Spacing"
        ><NumberField label="Spacing" quantity="length" :value="row.spacing" @commit="row.spacing = $event"
      /></FieldRow>
      <FieldRow label="Along"
        ><NumberField label="Along" quantity="angle" :value="row.direction" @commit="row.direction = $event"
      /></FieldRow>
    </template>
    <template v-else-if="type === 'grid'">
      <FieldRow label="Columns"
        ><NumberField
          label="Columns"
          quantity="ratio"
          :rule="COUNT"
          :value="grid.columns"
          @commit="grid.columns = $event"
      /></FieldRow>
      <FieldRow label="Rows"
        ><NumberField label="Rows" quantity="ratio" :rule="COUNT" :value="grid.rows" @commit="grid.rows = $event"
      /></FieldRow>
      <FieldRow label="Spacing"
        ><PairField label="Spacing" :value="grid.spacing" @commit="grid.spacing = $event"
      /></FieldRow>
      <FieldRow label=""><CheckField v-model="grid.staggered">Stagger the rows</CheckField></FieldRow>
    </template>
    <template v-else>
      <FieldRow label="Count"
        ><NumberField label="Count" quantity="ratio" :rule="COUNT" :value="ring.count" @commit="ring.count = $event"
      /></FieldRow>
      <FieldRow label="Centre"
        ><PairField label="Ring centre" :value="ring.centre" @commit="ring.centre = $event"
      /></FieldRow>
      <FieldRow label="Sweep"
        ><NumberField
          label="Sweep"
          quantity="angle"
          :rule="{ least: -360, most: 360 }"
          :value="ring.sweep"
          @commit="ring.sweep = $event"
      /></FieldRow>
      <FieldRow label=""><CheckField v-model="ring.turn">Turn the copies</CheckField></FieldRow>
    </template>
    <p class="note">{{ formatCount(count) }} in all, with the original.</p>
  </PreviewPanel>
</template>
