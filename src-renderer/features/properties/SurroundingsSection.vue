<script setup lang="ts">
import { sceneBounds } from '@shared/geometry/traced-outlines'
import { computed } from 'vue'
import { isRevolved, waveKindOf } from '@shared/document/quantities'
import type { GroundSurface, SceneSurroundings, Surface } from '@shared/document/schema'
import { surfacesFor } from '@shared/model/surface-choices'
import { wallName } from '@shared/text/surroundings-text'
import { useViewStore } from '@renderer/canvas/view-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { setSurroundings, suitSurroundings, usualGround, type SurroundingsType } from '@renderer/scene/surroundings'
import CheckField from '@renderer/ui/controls/CheckField.vue'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import { provideOwner } from '@renderer/ui/controls/formula-context'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { offered, optionsOf } from '@renderer/ui/controls/option'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import SurfaceEditor from './SurfaceEditor.vue'

const POSITIVE = { positive: true }
const LABEL = 'change surroundings'

const scenes = useSceneStore()
const surroundings = computed((): SceneSurroundings => scenes.scene.surroundings ?? { type: 'free' })
const types = computed(() => {
  const revolved = isRevolved(scenes.scene)
  const isWater = waveKindOf(scenes.scene.wave) === 'water'
  const options = optionsOf({
    free: { label: isWater ? 'Open sea' : 'Free space' },
    ground: { label: isWater ? 'Straight coast' : revolved ? 'Baffle' : 'Ground or baffle' },
    duct: { label: isWater ? 'Channel' : revolved ? 'Round duct' : 'Duct' },
    periodic: { label: 'Periodic row' },
  })
  return offered(options, (type) => (type === 'periodic' && revolved ? 'a periodic row is for 2-D scenes only' : null))
})

function choose(type: SurroundingsType): void {
  const { scene } = scenes
  const selection = useSelectionStore()
  selection.select(selection.items.filter(({ kind }) => kind !== 'source'))
  scenes.edit(LABEL, (draft) => setSurroundings(draft, scene, type))
  useViewStore().reveal(sceneBounds(scenes.scene))
}

function change(next: SceneSurroundings): void {
  scenes.edit(LABEL, (draft) => {
    draft.surroundings = next
    suitSurroundings(draft)
  })
}

const suitsGround = (surface: Surface): surface is GroundSurface =>
  surfacesFor(waveKindOf(scenes.scene.wave), 'ground').includes(surface.type)

provideOwner(() => ['surroundings'])
</script>

<template>
  <section class="surroundings" aria-label="Surroundings">
    <FieldRow label="Setting">
      <SelectField label="Surroundings" :value="surroundings.type" :options="types" @commit="choose" />
    </FieldRow>
    <SurfaceEditor
      v-if="surroundings.type === 'ground'"
      role="ground"
      :label="wallName(scenes.scene)"
      :surface="surroundings.surface"
      @commit="suitsGround($event) && change({ type: 'ground', surface: $event })"
    />
    <FieldRow v-else-if="surroundings.type === 'duct'" :label="isRevolved(scenes.scene) ? 'Diameter' : 'Width'">
      <NumberField
        :label="isRevolved(scenes.scene) ? 'Duct diameter' : 'Duct width'"
        quantity="length"
        :value="surroundings.width"
        :path="['width']"
        :rule="POSITIVE"
        @commit="change({ type: 'duct', width: $event })"
      />
    </FieldRow>
    <template v-else-if="surroundings.type === 'periodic'">
      <FieldRow label="Period">
        <NumberField
          label="Period of the row"
          quantity="length"
          :value="surroundings.period"
          :path="['period']"
          :rule="POSITIVE"
          @commit="change({ ...surroundings, period: $event })"
        />
      </FieldRow>
      <FieldRow label="">
        <CheckField
          :model-value="surroundings.ground !== undefined"
          @update:model-value="
            change({
              type: 'periodic',
              period: surroundings.period,
              ...($event && { ground: usualGround(scenes.scene.wave) }),
            })
          "
          >On a wall at y = 0</CheckField
        >
      </FieldRow>
      <SurfaceEditor
        v-if="surroundings.ground"
        role="ground"
        label="Wall"
        :path="['ground']"
        :surface="surroundings.ground"
        @commit="suitsGround($event) && change({ ...surroundings, ground: $event })"
      />
    </template>
  </section>
</template>

<style scoped>
.surroundings {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
  padding: 0 12px 6px;
  border-bottom: 1px solid var(--border);
}
</style>
