<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { MeasuredCurve } from '@shared/analyses/saved'
import { measures } from '@shared/figures/measured'
import { CURVE_FILE } from '@shared/host'
import { readMeasuredCurves, type PlotDimensions } from '@shared/io/import/measured/read-curves'
import { DIMENSION_NAMES } from '@shared/io/import/measured/units'
import { asSentence } from '@shared/text/wording'
import { host } from '@renderer/host'
import CheckField from '@renderer/ui/controls/CheckField.vue'
import ModalDialog from '@renderer/ui/controls/ModalDialog.vue'
import WarningLine from '@renderer/ui/controls/WarningLine.vue'
import { messageOf } from '@renderer/ui/notices-store'

/** Adds, hides and removes the measured curves that lie over a plot. */
const props = defineProps<{
  /** Of every reading of the plot. */
  curves: MeasuredCurve[]
  /** Those on show. New curves are of the first. */
  readings: string[]
  dimensions: PlotDimensions
}>()
/** The label completes "Undo …". */
const emit = defineEmits<{ change: [label: string, curves: MeasuredCurve[]] }>()

const isOpen = ref(false)
const warnings = ref<string[]>([])
const failure = ref<string | null>(null)
const listed = computed(() => props.curves.filter((curve) => measures(curve, props.readings)))

function open(): void {
  warnings.value = []
  failure.value = null
  isOpen.value = true
}

async function add(): Promise<void> {
  let name = 'The file'
  try {
    const file = await host.openFile(CURVE_FILE)
    if (!file) return
    name = file.name
    const read = readMeasuredCurves(file, props.dimensions)
    const added = read.curves.map((curve) => ({ ...curve, reading: props.readings[0] }))
    emit('change', 'add measured curves', [...props.curves, ...added])
    warnings.value = read.warnings
    failure.value = null
  } catch (error) {
    warnings.value = []
    failure.value = asSentence(`${name} was not read: ${messageOf(error)}`)
  }
}

function show(curve: MeasuredCurve, isShown: boolean): void {
  const changed: MeasuredCurve = { ...curve, hidden: true }
  if (isShown) delete changed.hidden
  const curves = props.curves.map((each) => (each === curve ? changed : each))
  emit('change', `${isShown ? 'show' : 'hide'} measured curve`, curves)
}

function remove(curve: MeasuredCurve): void {
  const curves = props.curves.filter((each) => each !== curve)
  emit('change', 'remove measured curve', curves)
}
</script>

<template>
  <button type="button" class="button small labelled" title="Lay measured curves over the plot" @click="open">
    Measured…
  </button>
  <ModalDialog v-if="isOpen" title="Measured curves" help="measured" @close="isOpen = false">
    <div class="curves">
      <p class="note">
        A table with the {{ DIMENSION_NAMES[dimensions.x] }} in one column and {{ DIMENSION_NAMES[dimensions.y] }} in
        the others. Units are read from its headings, and are otherwise hertz, degrees and metres. The curves are saved
        with the scene.
      </p>
      <div v-for="(curve, i) in listed" :key="i" class="curve">
        <CheckField :model-value="!curve.hidden" @update:model-value="show(curve, $event)">{{ curve.name }}</CheckField>
        <span class="note">{{ curve.points.length }} points</span>
        <button type="button" class="button small" :aria-label="`Remove ${curve.name}`" @click="remove(curve)">
          <Trash2 :size="14" />
        </button>
      </div>
      <div role="status">
        <p v-if="failure" class="note error">{{ failure }}</p>
        <WarningLine v-for="text in warnings" :key="text" :text="text" />
      </div>
      <footer>
        <button type="button" class="button labelled outlined" autofocus @click="add">Add from a file…</button>
        <button type="button" class="button labelled primary" @click="isOpen = false">Done</button>
      </footer>
    </div>
  </ModalDialog>
</template>

<style scoped>
.curves {
  display: grid;
  gap: 8px;
  width: 420px;
  overflow-wrap: anywhere;
}

.curve {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto auto;
  gap: 8px;
  align-items: center;
}

footer {
  display: flex;
  gap: 8px;
  justify-content: end;
}
</style>
