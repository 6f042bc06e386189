<script setup lang="ts">
import ComparisonNotes from './ComparisonNotes.vue'
import { Eye, EyeOff, Trash2, Undo2 } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import TextField from '@renderer/ui/controls/TextField.vue'
import LineSwatch from './LineSwatch.vue'
import { useVariantResultStore } from '@renderer/features/results/variant-results-store'
import { comparisonStroke, RESULT_STROKE } from '@shared/figures/strokes'
import { lineNumberOf } from '@shared/document/pins'
import { isRevolved } from '@shared/document/quantities'
import type { Pin } from '@shared/document/document'
import { measuresOf } from '@shared/results/measures'
import { DRAFT_LINE } from '@renderer/features/results/far-field-sketch'
import { earnedDigits, levelText } from '@shared/results/levels'
import { usePinStore } from '@renderer/features/results/pins-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { formatNumber, sectionUnitFor } from '@shared/units/format'
import { otherPolarisation, ownName } from '@shared/document/variants'
import { headlineReadouts, performanceOf, titleOf, type Performance } from '@shared/results/readouts'
import type { SolveResult } from '@shared/results/result'
import { isGuided, subjectOf } from '@shared/results/subject'

const pins = usePinStore()
const variants = useVariantResultStore()
const solutions = useSolutionStore()
const table = useTemplateRef('table')
const scenes = useSceneStore()
const measures = computed(() => measuresOf(scenes.scene))
/** The other geometry's numbers have other units, so they share neither the plot nor the columns. */
const isComparable = ({ scene }: Pin): boolean =>
  measuresOf(scene) === measures.value && isGuided(scene) === isGuided(scenes.scene)
const readouts = computed(() => headlineReadouts(scenes.scene))
const aside = computed(() => {
  if (subjectOf(scenes.scene) === 'barrier') return 'insertion loss in dB'
  if (readouts.value.length === 0) return `levels in ${measures.value.levelUnit}, total in ${unit.value.symbol}`
  return `in ${readouts.value.flatMap(({ unit }) => unit || []).join(', ') || 'shares of the power'}`
})
const unit = computed(() => {
  const compared = [...pins.pins.filter(isComparable), ...variants.solved.map(({ result }) => result)]
  const sections = compared.map(({ crossSection }) => crossSection.scattering)
  const largest = sections.length > 0 ? Math.max(...sections) : (unpinned.value?.crossSection.scattering ?? 1)
  return sectionUnitFor(largest, measures.value.power)
})

function kindOf({ scene }: Pin): string {
  if (isRevolved(scene) !== isRevolved(scenes.scene)) return isRevolved(scene) ? 'Revolved' : 'Plane'
  if (measuresOf(scene) !== measures.value) return 'Other wave'
  return isGuided(scene) ? 'Guided' : 'Open'
}

const hasOther = computed(() => solutions.solution && otherPolarisation(scenes.document))
const hasVariants = computed(() => hasOther.value || scenes.document.variants?.some(({ hidden }) => !hidden))
const title = computed(() =>
  !hasVariants.value ? 'Pins' : pins.pins.length > 0 || hasOther.value ? 'Compared' : 'Variants',
)

type Numbers = Pick<Pin, 'monostatic' | 'crossSection'> & Performance

const resultCells = (result: SolveResult): string[] => cellsOf({ ...result, ...performanceOf(result) })

function cellsOf(numbers: Numbers): string[] {
  if (readouts.value.length > 0) return readouts.value.map(({ text }) => text(numbers))
  const { monostatic, crossSection, errorEstimate = null } = numbers
  const levels = [monostatic?.backscatter, monostatic?.forward].map((f) => levelText(f, numbers, measures.value))
  return [...levels, formatNumber(crossSection.scattering / unit.value.size, Math.min(4, earnedDigits(errorEstimate)))]
}

/** The scene on the canvas has a row of its own until it is pinned. */
const unpinned = computed(() => (pins.present < 0 ? (solutions.draft ?? solutions.current)?.result : undefined))

watch(
  [() => pins.naming, table],
  ([index]) => {
    const name = index === null ? undefined : table.value?.querySelectorAll('input')[index]
    if (!name) return
    name.focus()
    name.select()
    pins.naming = null
  },
  { flush: 'post' },
)
</script>

<template>
  <PanelSection v-if="hasVariants || pins.pins.length > 0" :title="title" help="pins" :aside="aside">
    <table ref="table" class="readings">
      <thead>
        <tr>
          <th class="name">{{ hasVariants ? 'Design' : 'Pin' }}</th>
          <th v-for="readout in readouts" :key="readout.id" :title="titleOf(readout)">{{ readout.brief }}</th>
          <template v-if="readouts.length === 0">
            <th title="Backscatter">Back</th>
            <th title="Forward scatter">Fwd</th>
            <th :title="`${measures.integral}: the scattering cross section, or what enclosed sources radiate`">
              Total
            </th>
          </template>
          <td />
        </tr>
      </thead>
      <tbody>
        <tr v-for="(pin, i) in pins.pins" :key="i" :class="{ hidden: pin.hidden }" :aria-current="i === pins.present">
          <th scope="row" class="name">
            <div>
              <LineSwatch
                :line="{
                  ...comparisonStroke(lineNumberOf(pin, i)),
                  opacity: pin.hidden || !isComparable(pin) ? 0.25 : 1,
                }"
              />
              <span class="whole" aria-hidden="true">{{ pin.name }}</span>
              <TextField
                :label="`Name of pin ${i + 1}`"
                :value="pin.name"
                :max-length="200"
                @commit="pins.rename(i, $event)"
              />
            </div>
          </th>
          <template v-if="isComparable(pin)"
            ><td v-for="(cell, column) in cellsOf(pin)" :key="column">{{ cell }}</td></template
          >
          <td
            v-else
            :colspan="readouts.length || 3"
            class="note"
            title="Its results are of another kind. Go back to it to see them"
          >
            {{ kindOf(pin) }}, not plotted
          </td>
          <td class="actions">
            <button
              type="button"
              class="button small"
              :title="pin.hidden ? 'Show' : 'Hide'"
              :aria-label="`${pin.hidden ? 'Show' : 'Hide'} ${pin.name}`"
              @click="pins.toggle(i)"
            >
              <component :is="pin.hidden ? EyeOff : Eye" :size="14" />
            </button>
            <button
              type="button"
              class="button small"
              :title="i === pins.present ? 'This is the scene on the canvas' : 'Go back to this scene'"
              :aria-label="`Go back to ${pin.name}`"
              :disabled="i === pins.present"
              @click="pins.revisit(i)"
            >
              <Undo2 :size="14" />
            </button>
            <button
              type="button"
              class="button small"
              title="Delete"
              :aria-label="`Delete ${pin.name}`"
              @click="pins.remove(i)"
            >
              <Trash2 :size="14" />
            </button>
          </td>
        </tr>
        <tr v-for="{ name, stroke, result } in variants.solved" :key="name">
          <th scope="row" class="name">
            <div>
              <LineSwatch :line="stroke" />
              <span class="whole">{{ name }}</span>
            </div>
          </th>
          <td v-for="(cell, column) in resultCells(result)" :key="column">{{ cell }}</td>
          <td />
        </tr>
        <tr v-if="unpinned" :class="{ draft: solutions.draft }">
          <th scope="row" class="name">
            <div>
              <LineSwatch :line="solutions.draft ? DRAFT_LINE : RESULT_STROKE" />
              <span>{{ solutions.draft ? 'Draft' : ownName(scenes.scene) }}</span>
            </div>
          </th>
          <td v-for="(cell, column) in resultCells(unpinned)" :key="column">{{ cell }}</td>
          <td />
        </tr>
      </tbody>
    </table>
    <ComparisonNotes :awaited="variants.awaited" :notes="variants.notes" />
  </PanelSection>
</template>

<style scoped>
/* A name has a line of its own above its numbers, since beside them it would have room for only a word. */
tr {
  display: grid;
  grid-template-columns: 22px repeat(3, minmax(0, 1fr)) 76px;
  align-items: center;
}

thead tr {
  border-bottom: 1px solid var(--border);
}

.readings :is(thead, tbody) :is(th, td) {
  height: auto;
  border: none;
}

tbody .name {
  grid-column: 1 / -1;
  padding-top: 3px;
}

tbody .name + td {
  grid-column-start: 2;
}

tbody .name + .note {
  grid-column-end: 5;
}

.name div {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 2px;
  align-items: center;
  color: var(--text);
}

.name :is(span, .input) {
  grid-area: 1 / 2;
  padding: 0 3px;
}

/* An input cannot wrap, so the name is shown behind it until it is edited. */
.name .whole {
  white-space: normal;
  overflow-wrap: anywhere;
}

.name .input {
  height: auto;
  min-height: 20px;
  align-self: stretch;
}

.name .input:not(:focus) {
  background: none;
  color: transparent;
}

.name div:focus-within .whole {
  visibility: hidden;
}

.readings .actions {
  padding-left: 4px;
}

.actions button {
  vertical-align: middle;
}

[aria-current='true'] :is(td, .whole) {
  font-weight: 620;
}

.hidden :is(td, .whole) {
  color: var(--text-faint);
}

.draft :is(td, span) {
  color: var(--caution);
}
</style>
