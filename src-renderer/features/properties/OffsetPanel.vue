<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { waveKindOf } from '@shared/document/quantities'
import type { Surface } from '@shared/document/schema'
import { InputError, rethrowUnless } from '@shared/input-error'
import { MATERIALS } from '@shared/model/material-library'
import { surfaceOfMaterial, surroundingsOf } from '@shared/model/materials'
import { SURFACE_KINDS } from '@shared/text/scene-names'
import { applyEdit } from '@renderer/features/drawing/commands/parts'
import SurfaceEditor from './SurfaceEditor.vue'
import { withCoating, withHollow } from '@renderer/scene/combine'
import { heightOf, shapeBounds, widthOf } from '@renderer/scene/extents'
import { issuesOf } from '@renderer/scene/issues'
import { bodyOf } from '@renderer/scene/items'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import PreviewPanel from '@renderer/features/drawing/components/PreviewPanel.vue'

const KINDS = {
  coating: { label: 'Coating', filled: 'Coating', edit: withCoating, note: 'Adds a layer around the outline.' },
  shell: { label: 'Shell', filled: 'Inside', edit: withHollow, note: 'Leaves a wall of this body’s own material.' },
}
type Kind = keyof typeof KINDS

const scenes = useSceneStore()
const selection = useSelectionStore()

/** An absorber around a body, and air inside a shell. */
function usualSurface(kind: Kind): Surface {
  const { wave } = scenes.scene
  const isInAir = surroundingsOf(wave)?.label === 'air'
  const names = kind === 'shell' ? ['Vacuum or air', 'Gas (air)'] : ['PTFE', isInAir ? 'Glass wool' : 'Gum rubber']
  const named = MATERIALS.filter(({ label }) => names.includes(label))
  const [surface] = named.flatMap((material) => surfaceOfMaterial(material, wave) ?? [])
  return surface ?? SURFACE_KINDS[waveKindOf(wave) === 'sound' ? 'penetrable' : 'hard'].initial
}

function firstThickness(): number {
  const body = bodyOf(scenes.scene, selection.single)
  const box = body && shapeBounds(body.shape)
  return (box && Number((Math.min(widthOf(box), heightOf(box)) / 20).toPrecision(1))) || 0.01
}

const kind = ref<Kind>('coating')
const thickness = ref(firstThickness())
const surface = shallowRef(usualSurface(kind.value))

function choose(next: Kind): void {
  kind.value = next
  surface.value = usualSurface(next)
}

const plan = computed(() => {
  const { single } = selection
  if (!single) return { preview: null }
  try {
    const made = KINDS[kind.value].edit(scenes.scene, single, thickness.value, surface.value)
    const obstacles = made.items.flatMap((item) => bodyOf(made.scene, item) ?? [])
    return { made, preview: { obstacles, probes: [], issues: issuesOf(made.scene) } }
  } catch (error) {
    return { preview: null, refusal: rethrowUnless(InputError, error).issues[0].message }
  }
})

function accept(): void {
  const { made } = plan.value
  if (made) applyEdit(`make ${kind.value}`, () => made)
}
</script>

<template>
  <PreviewPanel
    title="Coating or shell"
    help="parts"
    action="Create"
    :preview="plan.preview"
    :refusal="plan.refusal"
    @accept="accept"
  >
    <FieldRow label="Make a">
      <SegmentedField label="Coating or shell" :value="kind" :options="optionsOf(KINDS)" @commit="choose" />
    </FieldRow>
    <FieldRow label="Thickness">
      <NumberField
        label="Thickness of the layer"
        quantity="length"
        :value="thickness"
        :rule="{ positive: true }"
        @commit="thickness = $event"
      />
    </FieldRow>
    <p class="note">{{ KINDS[kind].note }}</p>
    <SurfaceEditor :surface="surface" :label="KINDS[kind].filled" @commit="surface = $event" />
  </PreviewPanel>
</template>
