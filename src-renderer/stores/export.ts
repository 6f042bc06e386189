import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { DATA_FILES, type DataFileName } from '../../src-shared/formats/data-files'
import { compose } from '../export/compose'
import type { Drawing } from '../export/drawing'
import type { FigureChoices, Task } from '../export/figure-kind'
import { FIGURES, type FigureId } from '../export/figure-table'
import { fromOneResult } from '../export/final-result'
import { IMAGE_FORMATS } from '../export/image-formats'
import { withEdits, type LabelEdits } from '../export/label-edits'
import { pngOf } from '../export/raster'
import { saveExport } from '../export/save'
import { areSheetSettings, DEFAULT_SHEET } from '../export/sheet-settings'
import { shownChoices } from '../export/shown-choices'
import { solvedData } from '../export/solved-data'
import { host } from '../host'
import { persisted } from '../host/persisted'
import { PULSE_FILES, type PulseFileName } from '../pulse/files'
import { makeReport, REPORT_FORMATS, type ReportFormatId } from '../report/make-report'
import { studyFile, type StudyFormat } from '../study/files'
import { SWEEP_FILES, type SweepFileName } from '../sweep/files'
import { messageOf, useNoticeStore } from './notices'
import { usePlaybackStore } from './playback'
import { usePulseStore } from './pulse'
import { useStudyStore } from './study'
import { useSweepStore } from './sweep'

export type ExportPage = 'figure' | 'files'

export interface Job {
  doing: string
  fraction?: number
}

/** The export dialog: what it is set to, and the export that it has under way. */
export const useExportStore = defineStore('export', () => {
  const page = ref<ExportPage | null>(null)
  const figure = ref<FigureId>('far-field')
  const sheet = persisted('export.sheet', { ...DEFAULT_SHEET }, areSheetSettings)
  const choices = ref<FigureChoices>({ region: 'scene', palette: 'print', ...shownChoices() })
  const edits = ref<LabelEdits>({})
  const job = shallowRef<Job | null>(null)
  const outcome = shallowRef<{ failed: boolean; text: string } | null>(null)
  let controller: AbortController | undefined

  const hindrance = computed(() => FIGURES[figure.value].hindrance())
  const plan = computed(() =>
    page.value !== 'figure' || hindrance.value ? null : FIGURES[figure.value].plan(choices.value),
  )
  const editedPlan = computed(() => plan.value && withEdits(plan.value, edits.value))

  function open(wanted: ExportPage, shown: FigureId = figure.value): void {
    usePlaybackStore().pause()
    Object.assign(choices.value, shownChoices())
    outcome.value = null
    figure.value = shown
    page.value = wanted
  }

  function stop(): void {
    controller?.abort()
    job.value = null
  }

  function close(): void {
    stop()
    page.value = null
  }

  /** `prepare` makes what is exported, and gives the step that hands it over. That step says what was done, if anything. */
  async function run(doing: string, prepare: (task: Task) => Promise<() => Promise<string | null>>): Promise<void> {
    stop()
    controller = new AbortController()
    const { signal } = controller
    const onProgress = (fraction: number | undefined, step = doing): void => {
      if (!signal.aborted) job.value = { doing: step, fraction }
    }
    outcome.value = null
    job.value = { doing }
    try {
      const deliver = await fromOneResult(() => prepare({ signal, onProgress }))
      signal.throwIfAborted()
      const text = await deliver()
      outcome.value = text ? { failed: false, text } : null
    } catch (error) {
      if (!signal.aborted) outcome.value = { failed: true, text: messageOf(error) }
    }
    if (!signal.aborted) job.value = null
  }

  function draw(task: Task): Promise<Drawing> {
    if (!editedPlan.value) throw new Error(hindrance.value ?? 'No figure is chosen.')
    return compose(editedPlan.value, sheet.value, task)
  }

  function saveFigure(): Promise<void> {
    const { format, dpi } = sheet.value
    const { label, write } = IMAGE_FORMATS[format]
    const ending = `${figure.value}.${format}`
    return run('Drawing the figure', async (task) => {
      const content = await write(await draw(task), dpi)
      return () => saveExport(ending, label, content)
    })
  }

  function copyFigure(): Promise<void> {
    const { dpi } = sheet.value
    return run('Drawing the figure', async (task) => {
      const png = await pngOf(await draw(task), dpi)
      return () => host.copyImage(png).then(() => 'Copied to the clipboard')
    })
  }

  function saveData(name: DataFileName): Promise<void> {
    const { format, write } = DATA_FILES[name]
    return run('Writing the file', async (task) => {
      const content = await write(solvedData(task))
      return () => saveExport(name, format, content)
    })
  }

  function saveSweep(name: SweepFileName): Promise<void> {
    const { format, write } = SWEEP_FILES[name]
    return run('Writing the file', async () => {
      const { run: swept, hindrance } = useSweepStore()
      if (hindrance || !swept) throw new Error(hindrance ?? undefined)
      const content = write(swept)
      return () => saveExport(name, format, content)
    })
  }

  function saveStudy(format: StudyFormat): Promise<void> {
    return run('Writing the file', async () => {
      const { result, hindrance } = useStudyStore()
      if (hindrance || !result) throw new Error(hindrance ?? undefined)
      const { name, content } = studyFile(result, format)
      return () => saveExport(name, format, content)
    })
  }

  function savePulse(name: PulseFileName): Promise<void> {
    const { format, write } = PULSE_FILES[name]
    return run('Writing the file', async (task) => {
      const content = await write(usePulseStore().finished().result, task)
      return () => saveExport(name, format, content)
    })
  }

  function saveReport(format: ReportFormatId): Promise<void> {
    const { label, write } = REPORT_FORMATS[format]
    return run('Making the report', async (task) => {
      const content = await write(await makeReport(task))
      return () => saveExport(`report.${format}`, label, content)
    })
  }

  /** For a command that asks nothing. The dialog shows only while it works, or to say why it failed. */
  async function atOnce(save: () => Promise<void>): Promise<void> {
    open('files')
    const saving = save()
    const mine = controller
    await saving
    if (mine?.signal.aborted || outcome.value?.failed) return
    if (outcome.value) useNoticeStore().show({ tone: 'success', title: outcome.value.text })
    close()
  }

  return {
    page,
    figure,
    sheet,
    choices,
    edits,
    job,
    outcome,
    hindrance,
    plan,
    editedPlan,
    open,
    stop,
    close,
    saveFigure,
    copyFigure,
    saveData,
    saveSweep,
    saveStudy,
    savePulse,
    saveReport,
    atOnce,
  }
})
