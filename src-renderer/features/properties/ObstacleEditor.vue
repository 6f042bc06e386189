<script setup lang="ts">
import { computed } from 'vue'
import { isRevolved } from '@shared/document/quantities'
import type { Obstacle, Pair } from '@shared/document/schema'
import { fromPreset, GALLERY, presetOf } from '@shared/geometry/gallery'
import type { Parameters } from '@shared/geometry/gallery/entry'
import type { Form } from '@shared/geometry/sketch/stretch'
import { asSentence } from '@shared/text/wording'
import { EDIT_COMMANDS } from '@renderer/features/drawing/commands/edit'
import ParameterFields from '@renderer/features/drawing/components/ParameterFields.vue'
import SymmetriseButton from '@renderer/features/drawing/components/SymmetriseButton.vue'
import { usePointsStore } from '@renderer/features/drawing/points-store'
import { isRound, turning, withBodies, withForm } from '@renderer/scene/arrange'
import { obstaclePivot } from '@renderer/scene/extents'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSliding } from '@renderer/scene/sliding'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { provideOwner } from '@renderer/ui/controls/formula-context'
import CommandButton from '@renderer/ui/controls/CommandButton.vue'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import PairField from '@renderer/ui/controls/PairField.vue'
import TextField from '@renderer/ui/controls/TextField.vue'
import { SHAPE_EDITORS } from './shapes'
import SizeFields from './shapes/SizeFields.vue'
import VertexEditor from './shapes/VertexEditor.vue'
import SurfaceEditor from './SurfaceEditor.vue'
import { placementOf, toScene } from '@shared/geometry/shapes'
import { fromPair, toPair } from '@shared/geometry/vec'
import { itemOfIssue } from '@renderer/scene/issues'
import { itemName, pathOfBody, sameItem, type Item } from '@renderer/scene/items'
import { asCut } from '@renderer/scene/part-edits'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { asRing, clearsAxis, symmetrised } from '@renderer/scene/symmetrise'
import CheckField from '@renderer/ui/controls/CheckField.vue'
import { useNoticeStore } from '@renderer/ui/notices-store'
import BuildActions from './BuildActions.vue'
import EdgeEditor from './EdgeEditor.vue'

/** `obstacle` is the item as it stands in the scene. A part's place is typed in its obstacle's frame, as it is saved. */
const { item, obstacle } = defineProps<{ item: Item; obstacle: Obstacle }>()
const PART_ACTIONS = ['lay-part-later', 'lay-part-earlier', 'detach-part'] as const

const scenes = useSceneStore()
const selection = useSelectionStore()
const solutions = useSolutionStore()
const points = usePointsStore()
const host = computed(() => (item.part === undefined ? undefined : scenes.scene.obstacles[item.index]))
const saved = computed(() => host.value?.parts?.[item.part ?? 0] ?? obstacle)
const preset = computed(() => presetOf(obstacle))
const issues = computed(() =>
  solutions.issues.filter((issue) => {
    const about = itemOfIssue(issue)
    return about && (sameItem(about, item) || (!host.value && about.kind === 'part' && about.index === item.index))
  }),
)
const canCut = computed(() => host.value || obstacle.cut || (scenes.scene.surroundings?.type ?? 'free') !== 'free')
const { slide, rest } = useSliding()

function replace(label: string, next: Obstacle, isFree = false): void {
  scenes.put(
    label,
    withBodies(scenes.scene, [item], () => next),
    isFree,
  )
}

function change(label: string, fields: Partial<Obstacle>): void {
  replace(label, { ...obstacle, ...fields })
}

function moveTo(position: Pair): void {
  change('move', { position: host.value ? toPair(toScene(placementOf(host.value), fromPair(position))) : position })
}

function setRing(isRing: boolean): void {
  void useNoticeStore().attempt('Could not put it on the axis', () =>
    replace(isRing ? 'make ring' : 'put on axis', (isRing ? asRing : symmetrised)(obstacle), true),
  )
}

function reshape(form: Form): void {
  replace('change shape', withForm(obstacle, form))
}

function setParameters(parameters: Parameters): void {
  if (preset.value) reshape(fromPreset({ name: preset.value.name, parameters }))
}

function turnTo(typed: number): void {
  const rotation = typed + (host.value?.rotation ?? 0)
  const turn = turning(obstaclePivot(obstacle), rotation - (obstacle.rotation ?? 0))
  replace('turn', { ...turn.obstacle(obstacle), rotation })
}

function rename(name: string): void {
  const renamed: Obstacle = { ...obstacle, name }
  if (!name) delete renamed.name
  replace('rename', renamed)
}

provideOwner(() => pathOfBody(item))
</script>

<template>
  <p v-for="{ message } in issues" :key="message" class="note error">{{ asSentence(message) }}</p>
  <SymmetriseButton />
  <VertexEditor v-if="points.vertex" />
  <EdgeEditor v-if="selection.edges.length > 0" :body="obstacle" @commit="replace('change edge', $event)" />
  <BuildActions :body="obstacle" />
  <FieldRow label="Name">
    <TextField label="Name" :value="obstacle.name ?? ''" :placeholder="itemName(scenes.scene, item)" @commit="rename" />
    <CommandButton v-for="id in host ? PART_ACTIONS : []" :key="id" class="small" :command="EDIT_COMMANDS[id]" />
  </FieldRow>
  <FieldRow :label="host ? 'In the body' : 'Position'">
    <PairField label="Position" :value="saved.position ?? [0, 0]" :path="['position']" @commit="moveTo" />
  </FieldRow>
  <FieldRow v-if="!isRound(obstacle)" label="Rotation">
    <NumberField
      label="Rotation"
      quantity="angle"
      :rule="isRevolved(scenes.scene) && !clearsAxis(obstacle) ? { step: 180 } : {}"
      :value="saved.rotation ?? 0"
      :path="['rotation']"
      @commit="turnTo"
    />
  </FieldRow>
  <SizeFields :obstacle="obstacle" @commit="replace('resize', $event)" />
  <ParameterFields
    v-if="preset"
    :entry="GALLERY[preset.name]"
    :parameters="preset.parameters"
    @change="setParameters"
    @slide="slide"
    @rest="rest"
  />
  <component
    :is="SHAPE_EDITORS[obstacle.shape.type]"
    v-else
    :shape="obstacle.shape"
    @commit="reshape({ shape: $event })"
  />
  <FieldRow label="">
    <CommandButton v-if="points.convertible" class="small outlined" :command="EDIT_COMMANDS['convert-to-points']"
      >Convert to points</CommandButton
    >
    <template v-else>
      <CommandButton class="small outlined" :command="EDIT_COMMANDS['edit-points']">Edit points</CommandButton>
      <CommandButton class="small outlined" :command="EDIT_COMMANDS.fillet">Fillet…</CommandButton>
    </template>
  </FieldRow>
  <FieldRow v-if="isRevolved(scenes.scene) || canCut" label="">
    <CheckField
      v-if="canCut"
      :title="`Fills the shape with the surrounding fluid, cutting it out of ${host ? 'its body' : 'the ground or the wall'}`"
      :model-value="obstacle.cut ?? false"
      @update:model-value="replace($event ? 'make cut' : 'fill cut', asCut(obstacle, $event, scenes.scene))"
      >Cut away</CheckField
    >
    <CheckField
      v-if="isRevolved(scenes.scene)"
      title="A section above the axis is revolved into a ring"
      :model-value="clearsAxis(obstacle)"
      @update:model-value="setRing"
      >Ring</CheckField
    >
  </FieldRow>
  <SurfaceEditor
    :surface="obstacle.surface"
    :role="obstacle.cut ? 'edge' : 'shape'"
    @commit="change('change surface', { surface: $event })"
  />
</template>
