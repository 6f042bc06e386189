<script setup lang="ts">
import { computed } from 'vue'
import type { Pair } from '@shared/document/schema'
import { GALLERY, presetOf } from '@shared/geometry/gallery'
import { toPair } from '@shared/geometry/vec'
import { probeName } from '@shared/text/scene-names'
import { EDIT_COMMANDS } from '@renderer/features/drawing/commands/edit'
import { bodyOf, itemName, positionOf, setPosition, type Item } from '@renderer/scene/items'
import { SHAPE_KINDS } from '@renderer/scene/kinds'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { provideOwner } from '@renderer/ui/controls/formula-context'
import CommandButton from '@renderer/ui/controls/CommandButton.vue'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import PairField from '@renderer/ui/controls/PairField.vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import GroupEditor from './GroupEditor.vue'
import ObstacleEditor from './ObstacleEditor.vue'
import SceneSection from './SceneSection.vue'

const ACTIONS = ['mirror-left-right', 'mirror-up-down', 'duplicate', 'array', 'delete'] as const

const scenes = useSceneStore()
const selection = useSelectionStore()
const body = computed(() => bodyOf(scenes.scene, selection.single))

/** Null when there is nothing to inspect: the source has a section of its own. */
const title = computed(() => {
  const { single, items } = selection
  const obstacle = body.value
  if (single?.kind === 'part') return `Part of ${itemName(scenes.scene, { kind: 'obstacle', index: single.index })}`
  if (obstacle) {
    const preset = presetOf(obstacle)
    return preset ? GALLERY[preset.name].label : SHAPE_KINDS[obstacle.shape.type].label
  }
  if (single?.kind === 'probe') return `Probe ${probeName(single.index)}`
  return items.length > 1 ? `${items.length} objects` : null
})

function move(item: Item, position: Pair): void {
  scenes.edit('move', (draft) => setPosition(draft, item, position))
}

provideOwner(() => ['probes'])
</script>

<template>
  <PanelSection v-if="title" :key="JSON.stringify(selection.single)" :title="title" help="materials">
    <template #actions
      ><div><CommandButton v-for="id in ACTIONS" :key="id" class="small" :command="EDIT_COMMANDS[id]" /></div
    ></template>
    <GroupEditor v-if="!selection.single" />
    <ObstacleEditor v-else-if="body" :item="selection.single" :obstacle="body" />
    <FieldRow v-else label="Position">
      <PairField
        label="Position"
        :value="toPair(positionOf(scenes.scene, selection.single))"
        :path="[selection.single.index]"
        @commit="move(selection.single, $event)"
      />
    </FieldRow>
  </PanelSection>
  <SceneSection v-else />
</template>
