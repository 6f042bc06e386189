import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { DATA_FILES, type DataFileName } from '@shared/io/export/data-files'
import { compose } from '@renderer/export/compose'
import type { Drawing } from '@renderer/export/drawing'
import type { FigureChoices, Task } from '@renderer/export/figure-kind'
import { FIGURES, type FigureId } from '@renderer/export/figure-table'
import { IMAGE_FORMATS } from '@renderer/export/image-formats'
import { withEdits, type LabelEdits } from '@renderer/export/label-edits'
import { pngOf } from '@renderer/export/raster'
import { saveExport } from '@renderer/export/save'
import { areSheetSettings, DEFAULT_SHEET } from '@renderer/export/sheet-settings'
import { shownChoices } from '@renderer/export/shown-choices'
import { solvedData } from '@renderer/export/solved-data'
import { host } from '@renderer/host'
import { persisted } from '@renderer/host/persisted'
import { PULSE_FILES, type PulseFileName } from '@renderer/features/pulse/files'
import { makeReport, REPORT_FORMATS, type ReportFormatId } from '@renderer/report/make-report'
import { studyFile, type StudyFormat } from '@renderer/features/study/files'
import { SWEEP_FILES, type SweepFileName } from '@renderer/features/sweep/files'
import { useExportJob } from './export-job-store'
import { useNoticeStore } from '@renderer/ui/notices-store'
import { usePlaybackStore } from '@renderer/features/pulse/playback-store'
import { usePulseStore } from '@renderer/features/pulse/pulse-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useStudyStore } from '@renderer/features/study/study-store'
import { useSweepStore } from '@renderer/features/sweep/sweep-store'

export type ExportPage = 'figure' | 'files'

/** The export dialog: what it is set to, and the export that it has under way. */
export const useExportStore = defineStore('export', () => {
  const page = ref<ExportPage | null>(null)
  const figure = ref<FigureId>('far-field')
  const sheet = persisted('export.sheet', { ...DEFAULT_SHEET }, areSheetSettings)
  const choices = ref<FigureChoices>({ region: 'scene', palette: 'print', ...shownChoices() })
  /** Rewritten labels belong to one figure of one scene. */
  const editsByFigure = ref<Partial<Record<FigureId, LabelEdits>>>({})
  const edits = computed({
    get: () => editsByFigure.value[figure.value] ?? {},
    set: (next) => (editsByFigure.value[figure.value] = next),
  })
  const scenes = useSceneStore()
  watch(
    () => scenes.loads,
    () => (editsByFigure.value = {}),
  )
  const { job, outcome, run, stop } = useExportJob()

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

  function close(): void {
    stop()
    page.value = null
  }

  function draw(task: Task): Promise<Drawing> {
    if (!editedPlan.value) throw new Error(hindrance.value ?? 'No figure is chosen.')
    return compose(editedPlan.value, sheet.value, task)
  }

  function saveFigure(): Promise<boolean> {
    const { format, dpi } = sheet.value
    const { label, write } = IMAGE_FORMATS[format]
    const ending = `${figure.value}.${format}`
    return run('Drawing the figure', async (task) => {
      const content = await write(await draw(task), dpi)
      return () => saveExport(ending, label, content)
    })
  }

  function copyFigure(): Promise<boolean> {
    const { dpi } = sheet.value
    return run('Drawing the figure', async (task) => {
      const png = await pngOf(await draw(task), dpi)
      return () => host.copyImage(png).then(() => 'Copied to the clipboard')
    })
  }

  function saveData(name: DataFileName): Promise<boolean> {
    const { format, write } = DATA_FILES[name]
    return run('Writing the file', async (task) => {
      const content = await write(solvedData(task))
      return () => saveExport(name, format, content)
    })
  }

  function saveSweep(name: SweepFileName): Promise<boolean> {
    const { format, write } = SWEEP_FILES[name]
    return run('Writing the file', async () => {
      const { run: swept, hindrance } = useSweepStore()
      if (hindrance || !swept) throw new Error(hindrance ?? undefined)
      const content = write(swept)
      return () => saveExport(name, format, content)
    })
  }

  function saveStudy(format: StudyFormat): Promise<boolean> {
    return run('Writing the file', async () => {
      const { result, hindrance } = useStudyStore()
      if (hindrance || !result) throw new Error(hindrance ?? undefined)
      const { name, content } = studyFile(result, format)
      return () => saveExport(name, format, content)
    })
  }

  function savePulse(name: PulseFileName): Promise<boolean> {
    const { format, write } = PULSE_FILES[name]
    return run('Writing the file', async (task) => {
      const content = await write(usePulseStore().finished().result, task)
      return () => saveExport(name, format, content)
    })
  }

  function saveReport(format: ReportFormatId): Promise<boolean> {
    const { label, write } = REPORT_FORMATS[format]
    return run('Making the report', async (task) => {
      const content = await write(await makeReport(task))
      return () => saveExport(`report.${format}`, label, content)
    })
  }

  /** For a command that asks nothing. The dialog shows only while it works, or to say why it failed. */
  async function atOnce(save: () => Promise<boolean>): Promise<void> {
    open('files')
    if (!(await save()) || outcome.value?.failed) return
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
