<script setup lang="ts">
import { withHorn } from '@renderer/scene/horns'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { computed, onMounted, reactive, ref, useId, useTemplateRef } from 'vue'
import { GALLERY, initialParameters, type Preset } from '@shared/geometry/gallery'
import { roundStep } from '@renderer/canvas/ruling'
import { placeInView } from '@renderer/features/drawing/tools/place-in-view'
import { wavelengthOf } from '@shared/document/quantities'
import { heightOf, shapeBounds, widthOf } from '@renderer/scene/extents'
import { useEntryStore } from '@renderer/ui/entries-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useViewStore } from '@renderer/canvas/view-store'
import { formatNumber, formatSize } from '@shared/units/format'
import ModalDialog from '@renderer/ui/controls/ModalDialog.vue'
import ParameterFields from './ParameterFields.vue'
import ShapePicture from './ShapePicture.vue'

const MOST_RADIUS_PIXELS = 45

const emit = defineEmits<{ close: [] }>()
const group = useId()
const form = useTemplateRef('form')
const wavelength = wavelengthOf(useSceneStore().scene)
const { viewport } = useViewStore()

/** About a wavelength, which solves at once, unless that would fill the view. */
const radiusPixels = Math.min(0.7 * wavelength * viewport.scale, MOST_RADIUS_PIXELS)
const parameters = reactive(
  Object.fromEntries(
    Object.entries(GALLERY).map(([key, each]) => [
      key,
      initialParameters(each, each.usualSize ?? roundStep(viewport, radiusPixels * each.sizePerRadius)),
    ]),
  ),
)
const name = ref(Object.keys(GALLERY)[0])
const entry = computed(() => GALLERY[name.value])
const shapes = Object.fromEntries(
  Object.keys(GALLERY).map((key) => [key, computed(() => GALLERY[key].shape(parameters[key]))]),
)
const extent = computed(() => {
  const box = shapeBounds(shapes[name.value].value)
  const across = formatNumber(Math.max(widthOf(box), heightOf(box)) / wavelength, 2)
  return `${formatSize(widthOf(box), heightOf(box))}, ${across} λ across`
})

function insertHorn(preset: Preset): void {
  const scenes = useSceneStore()
  scenes.put('add horn', withHorn(scenes.scene, preset))
  useSelectionStore().select([{ kind: 'obstacle', index: scenes.scene.obstacles.length - 1 }])
  useViewStore().fit()
}

function insert(): void {
  if (!useEntryStore().confirm('dialog')) return
  const preset = { name: name.value, parameters: { ...parameters[name.value] } }
  if (entry.value.horn) insertHorn(preset)
  else placeInView(() => shapes[name.value].value, { label: entry.value.label, preset })
  emit('close')
}

onMounted(() => form.value?.querySelector<HTMLElement>(':checked')?.focus())
</script>

<template>
  <ModalDialog title="Shape gallery" help="gallery" @close="emit('close')">
    <div ref="form" class="gallery">
      <div class="tiles" role="radiogroup" aria-label="Shape">
        <label v-for="({ label }, key) in GALLERY" :key="key" @dblclick="insert">
          <input v-model="name" type="radio" :name="group" :value="key" @keydown.enter.prevent="insert" />
          <ShapePicture :shape="shapes[key].value" />
          {{ label }}
        </label>
      </div>
      <div class="picture">
        <ShapePicture :shape="shapes[name].value" />
        <p class="note">{{ extent }}</p>
      </div>
      <div :key="name" class="settings">
        <p class="description">{{ entry.description }}</p>
        <ParameterFields :entry="entry" :parameters="parameters[name]" @change="parameters[name] = $event" />
        <footer>
          <button type="button" class="button labelled outlined" @click="emit('close')">Cancel</button>
          <button type="button" class="button labelled primary" @click="insert">Insert</button>
        </footer>
      </div>
    </div>
  </ModalDialog>
</template>

<style scoped>
.gallery {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 320px;
  gap: 14px 18px;
  width: 720px;
}

.tiles {
  display: grid;
  grid-template-columns: repeat(7, 1fr);
  grid-column: 1 / -1;
  gap: 4px;
}

.tiles label {
  position: relative;
  display: grid;
  justify-items: center;
  padding: 6px 0;
  border-radius: var(--radius);
  white-space: nowrap;
}

.tiles svg {
  width: 44px;
  pointer-events: none;
}

.tiles input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  border-radius: var(--radius);
  appearance: none;
}

.tiles label:hover {
  background: var(--field);
}

.tiles label:has(:checked) {
  background: var(--accent-soft);
  color: var(--accent);
}

.picture {
  display: grid;
  justify-items: center;
  padding: 8px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--canvas);
}

.picture svg {
  height: 230px;
}

.settings {
  display: flex;
  flex-direction: column;
  gap: 6px;
}

.description {
  min-height: 42px;
  color: var(--text-soft);
}

footer {
  display: flex;
  gap: 8px;
  justify-content: end;
  margin-top: auto;
}
</style>
