import { compose } from '@shared/figures/paper/compose'
import type { Drawing } from '@shared/figures/paper/drawing'
import { DATA_FILES, type DataFileName } from '@shared/io/export/data-files'
import { REPORT_FORMATS, type ReportFormatId } from '@shared/report/formats'
import { isGuided } from '@shared/results/subject'
import type { Task } from '@shared/task'
import { host } from '@renderer/host'
import { persisted } from '@renderer/host/persisted'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useNoticeStore } from '@renderer/ui/notices-store'
import { useWorkspaceStore } from '@renderer/ui/workspace-store'
import { useExportJob } from './export-job-store'
import { paperFigureOf, type FigureChoices, type FigureKind } from './figure-kind'
import { offerFindings } from './held-findings'
import type { ExportFile, FileGroup, HeldFindings } from './files'
import { IMAGE_FORMATS } from './image-formats'
import { withEdits, type LabelEdits } from './label-edits'
import { makeReport } from './make-report'
import { paintLine, pngOf } from './raster'
import { saveExport } from './save'
import { areSheetSettings, DEFAULT_SHEET } from './sheet-settings'
import { shownChoices } from './shown-choices'
import { solvedData } from './solved-data'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'

export type ExportPage = 'figure' | 'files'

/** The export dialog: what it is set to, and the export that it has under way. */
export const useExportStore = defineStore('export', () => {
  /** Every figure that the dialog offers, by the ending of its file's name. */
  const figures = shallowRef<Record<string, FigureKind>>({})
  const fileSources = shallowRef<(() => FileGroup | null)[]>([])
  const isInWorkspace = ({ workspace = 'scattering' }: Pick<FileGroup, 'workspace'>): boolean =>
    workspace === useWorkspaceStore().id
  const fileGroups = computed(() => fileSources.value.flatMap((source) => source() ?? []).filter(isInWorkspace))
  const page = ref<ExportPage | null>(null)
  const figure = ref('far-field')
  const sheet = persisted('export.sheet', { ...DEFAULT_SHEET }, areSheetSettings)
  const choices = ref<FigureChoices>({
    region: 'scene',
    palette: 'print',
    extent: 'view',
    quality: 'none',
    ...shownChoices(),
  })
  /** Rewritten labels belong to one figure of one scene. */
  const editsByFigure = ref<Partial<Record<string, LabelEdits>>>({})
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

  const exportBlockedReason = computed(() => figures.value[figure.value].exportBlockedReason())
  const plan = computed(() =>
    page.value !== 'figure' || exportBlockedReason.value
      ? null
      : paperFigureOf(figures.value[figure.value], choices.value),
  )
  const editedPlan = computed(() => plan.value && withEdits(plan.value, edits.value))

  /** Adds another feature's figures and files to the dialog. */
  function offer(more: {
    figures?: Record<string, FigureKind>
    files?: () => FileGroup | null
    findings?: () => HeldFindings | null
  }): void {
    if (more.findings) offerFindings(more.findings)
    figures.value = { ...figures.value, ...more.figures }
    if (more.files) fileSources.value = [...fileSources.value, more.files]
  }

  function open(wanted: ExportPage, shown: string = figure.value): void {
    Object.assign(choices.value, shownChoices())
    outcome.value = null
    figure.value = isInWorkspace(figures.value[shown] ?? {}) ? shown : 'far-field'
    if (figure.value === 'far-field' && isGuided(useSceneStore().scene)) figure.value = 'field'
    page.value = wanted
  }

  function close(): void {
    stop()
    page.value = null
  }

  function draw(task: Task): Promise<Drawing> {
    if (!editedPlan.value) throw new Error(exportBlockedReason.value ?? 'No figure is chosen.')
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

  function saveFile({ name, format, write }: ExportFile): Promise<boolean> {
    return run('Writing the file', async (task) => {
      const content = await write(task)
      return () => saveExport(name, format, content)
    })
  }

  function saveReport(format: ReportFormatId): Promise<boolean> {
    const { label, write } = REPORT_FORMATS[format]
    return run('Making the report', async (task) => {
      const content = await write(await makeReport(task), paintLine)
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
    figures,
    fileGroups,
    isInWorkspace,
    offer,
    page,
    figure,
    sheet,
    choices,
    edits,
    job,
    outcome,
    exportBlockedReason,
    plan,
    editedPlan,
    open,
    stop,
    close,
    saveFigure,
    copyFigure,
    saveData,
    saveFile,
    saveReport,
    atOnce,
  }
})
