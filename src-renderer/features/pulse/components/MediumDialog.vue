<script setup lang="ts">
import { computed, ref } from 'vue'
import { hasMedium, type Medium } from '@shared/analyses/pulse/medium'
import { mediumIssues } from '@shared/analyses/pulse/medium-check'
import { mapBounds } from '@shared/analyses/pulse/medium-map'
import { MAP_FILE, TABLE_FILE, type FileType, type NamedBytes } from '@shared/host'
import { asSentence, capitalised } from '@shared/text/wording'
import { formatLength } from '@shared/units/format'
import { useViewStore } from '@renderer/canvas/view-store'
import { tidied, withMap, withMapTable, withProfile, type Loaded } from '@renderer/features/pulse/medium-edits'
import { usePulseStore } from '@renderer/features/pulse/pulse-store'
import { host } from '@renderer/host'
import { useSceneStore } from '@renderer/scene/scene-store'
import ModalDialog from '@renderer/ui/controls/ModalDialog.vue'
import WarningLine from '@renderer/ui/controls/WarningLine.vue'
import { messageOf } from '@renderer/ui/notices-store'
import AbsorptionFields from './AbsorptionFields.vue'
import MapFields from './MapFields.vue'

const pulses = usePulseStore()
const scenes = useSceneStore()
const view = useViewStore()
const isOpen = ref(false)
const warnings = ref<string[]>([])
const failure = ref<string | null>(null)

const medium = computed((): Medium => pulses.next.medium ?? {})
const summary = computed(() => {
  const { absorption, map, profile } = medium.value
  const parts = [map && 'map', profile && 'profile', hasMedium({ absorption }) && 'absorbing'].filter(Boolean)
  return capitalised(parts.join(', ')) || "The scene's"
})
const wrong = computed(() => pulses.medium && mediumIssues(scenes.scene, pulses.medium).at(0)?.message)

function change(next: Medium): void {
  warnings.value = []
  failure.value = null
  pulses.change('medium', tidied(next))
}

async function load(type: FileType, read: (file: NamedBytes) => Loaded | Promise<Loaded>): Promise<void> {
  let name = 'The file'
  try {
    const file = await host.openFile(type)
    if (!file) return
    name = file.name
    const loaded = await read(file)
    change(loaded.medium)
    warnings.value = loaded.warnings
  } catch (error) {
    warnings.value = []
    failure.value = asSentence(`${name} was not read: ${messageOf(error)}`)
  }
}

let mapOnOpening: Medium['map']

function open(): void {
  warnings.value = []
  failure.value = null
  mapOnOpening = medium.value.map
  isOpen.value = true
}

function close(): void {
  isOpen.value = false
  const { map } = medium.value
  if (map && String(map.bounds) !== String(mapOnOpening?.bounds)) view.fitBounds(mapBounds(map))
}
</script>

<template>
  <button
    type="button"
    class="button labelled outlined opener"
    :aria-label="`Medium of the pulse: ${summary}…`"
    title="Absorption, a map of speed and density, or a fluid that varies with height"
    @click="open"
  >
    <span class="truncated">{{ summary }}…</span>
  </button>
  <ModalDialog v-if="isOpen" title="Medium of the pulse" help="pulseMedium" @close="close">
    <div class="medium">
      <p class="note">
        These act on this pulse only, which then runs by the k-space method. The harmonic field, sweeps and bands do not
        see them. They are saved with the scene.
      </p>
      <div class="columns">
        <section aria-label="Absorption">
          <h3>Absorption</h3>
          <AbsorptionFields :absorption="medium.absorption ?? {}" @change="change({ ...medium, absorption: $event })" />
          <h3>Variation with height</h3>
          <p v-if="medium.profile" class="note">
            {{ medium.profile.name ?? 'A profile' }}: {{ medium.profile.heights.length }} heights, from
            {{ formatLength(medium.profile.heights[0]) }} to {{ formatLength(medium.profile.heights.at(-1) ?? 0) }}.
          </p>
          <p v-else class="note">
            A table headed height (m), and any of speed (m/s), density (kg/m3), absorption (dB/km) and absorption
            (dB/km/Hz2). It needs a point source.
          </p>
          <div class="buttons">
            <button
              type="button"
              class="button labelled outlined"
              @click="load(TABLE_FILE, (file) => withProfile(medium, file))"
            >
              Load a profile…
            </button>
            <button
              v-if="medium.profile"
              type="button"
              class="button labelled"
              @click="change({ ...medium, profile: undefined })"
            >
              Remove the profile
            </button>
          </div>
        </section>
        <section aria-label="Map">
          <h3>Map</h3>
          <MapFields
            v-if="medium.map"
            :map="medium.map"
            @change="change({ ...medium, map: $event })"
            @load="(quantity) => load(TABLE_FILE, (file) => withMapTable(medium, quantity, file))"
          />
          <p v-else class="note">
            A PNG picture whose greys stand for speed and density, or a table of speeds in m/s with a line for each row
            of pixels. Obstacles lie over it.
          </p>
          <div class="buttons">
            <button
              type="button"
              class="button labelled outlined"
              @click="load(MAP_FILE, (file) => withMap(medium, file, scenes.scene, view.viewport.centre))"
            >
              Load a map…
            </button>
            <button
              v-if="medium.map"
              type="button"
              class="button labelled"
              @click="change({ ...medium, map: undefined })"
            >
              Remove the map
            </button>
          </div>
        </section>
      </div>
      <div role="status">
        <p v-if="failure ?? wrong" class="note error">{{ failure ?? asSentence(wrong ?? '') }}</p>
        <WarningLine v-for="text in warnings" :key="text" :text="text" />
      </div>
      <footer><button type="button" class="button labelled primary" @click="close">Done</button></footer>
    </div>
  </ModalDialog>
</template>

<style scoped>
.opener {
  flex: 1;
  min-width: 0;
}

.medium {
  display: grid;
  gap: 10px;
  width: 660px;
  max-width: 100%;
  overflow-wrap: anywhere;
}

.columns {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 24px;
}

section {
  display: grid;
  gap: 6px;
  align-content: start;
}

h3 {
  margin-top: 4px;
  font-size: inherit;
  font-weight: 600;
}

.buttons,
footer {
  display: flex;
  gap: 8px;
}

footer {
  justify-content: end;
}
</style>
