<script setup lang="ts">
import { issueText } from '@shared/text/places'
import { computed, reactive, ref, watch } from 'vue'
import { boundsOf, centreOf, cornersOf, diagonalOf } from '@shared/geometry/bounds'
import { receiverPlaces, type ReceiverArc, type ReceiverLine } from '@shared/geometry/receivers'
import { add, vec } from '@shared/geometry/vec'
import { InputError, rethrowUnless } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { defaultSize, shortPoint } from '@renderer/canvas/ruling'
import { useViewStore } from '@renderer/canvas/view-store'
import { tidyPair } from '@renderer/scene/arrange'
import { groupBounds, withGroup } from '@renderer/scene/copies'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import PairField from '@renderer/ui/controls/PairField.vue'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import PreviewPanel from './PreviewPanel.vue'

const TYPES = optionsOf({ line: { label: 'Line' }, arc: { label: 'Arc' } })
const COUNT = { whole: true, least: 2, most: LIMITS.probes, step: 1 }

const scenes = useSceneStore()
const views = useViewStore()

// Both layouts start clear of the obstacles.
const { obstacles } = scenes.scene
const box = obstacles.length > 0 ? groupBounds({ obstacles, probes: [] }) : boundsOf([views.viewport.centre])
const reach = Number((diagonalOf(box) || defaultSize(views.viewport)).toPrecision(1))
const middle = shortPoint(views.viewport, centreOf(box))
const line = reactive<ReceiverLine>({
  type: 'line',
  count: 5,
  from: tidyPair(add(middle, vec(reach, 0))),
  to: tidyPair(add(middle, vec(3 * reach, 0))),
})
const arc = reactive<ReceiverArc>({ type: 'arc', count: 37, centre: tidyPair(middle), radius: reach, from: 0, to: 180 })
const type = ref<'line' | 'arc'>('line')
const layout = computed(() => (type.value === 'line' ? line : arc))

const plan = computed(() => {
  const group = { obstacles: [], probes: receiverPlaces(layout.value).map((place) => tidyPair(place)) }
  try {
    return { made: withGroup(scenes.scene, group), preview: { ...group, issues: [] } }
  } catch (error) {
    return { preview: null, refusal: issueText(rethrowUnless(InputError, error).issues[0]) }
  }
})

function accept(): void {
  const { made } = plan.value
  if (!made) return
  scenes.put('add receivers', made.scene)
  useSelectionStore().select(made.items)
}

watch([type, line, arc], () => views.reveal(boundsOf([...cornersOf(box), ...receiverPlaces(layout.value)])), {
  immediate: true,
})
</script>

<template>
  <PreviewPanel
    title="Receivers"
    help="copies"
    action="Add"
    :preview="plan.preview"
    :refusal="plan.refusal"
    @accept="accept"
  >
    <FieldRow label="Along">
      <SegmentedField label="Along" :value="type" :options="TYPES" @commit="type = $event" />
    </FieldRow>
    <FieldRow label="Count">
      <NumberField label="Count" quantity="ratio" :rule="COUNT" :value="layout.count" @commit="layout.count = $event" />
    </FieldRow>
    <template v-if="type === 'line'">
      <FieldRow label="From"><PairField label="From" :value="line.from" @commit="line.from = $event" /></FieldRow>
      <FieldRow label="To"><PairField label="To" :value="line.to" @commit="line.to = $event" /></FieldRow>
    </template>
    <template v-else>
      <FieldRow label="Centre"><PairField label="Centre" :value="arc.centre" @commit="arc.centre = $event" /></FieldRow>
      <FieldRow label="Radius">
        <NumberField
          label="Radius"
          quantity="length"
          :rule="{ positive: true }"
          :value="arc.radius"
          @commit="arc.radius = $event"
        />
      </FieldRow>
      <FieldRow label="From"
        ><NumberField label="From" quantity="angle" :value="arc.from" @commit="arc.from = $event"
      /></FieldRow>
      <FieldRow label="To"
        ><NumberField label="To" quantity="angle" :value="arc.to" @commit="arc.to = $event"
      /></FieldRow>
    </template>
    <p class="note">They are added as probes. A band study gives the insertion loss at each, and their mean.</p>
  </PreviewPanel>
</template>
