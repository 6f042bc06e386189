import { watch } from 'vue'
import { version } from '../../../package.json'
import type { Scene } from '@shared/document/schema'
import { serialiseScene } from '@shared/document/serialise'
import type { FileContent } from '@shared/host'
import { compose } from '@shared/figures/paper/compose'
import type { FigureChoices, FigurePlan, Task } from './figure-kind'
import { FIGURES, type FigureId } from './figure-table'
import { Undrawable } from '@shared/figures/paper/plans/field-resolution'
import { geometryPlan } from '@shared/figures/paper/plans/geometry'
import { finalSolution } from './final-result'
import { shownChoices } from './shown-choices'
import { useDocumentStore } from '@renderer/scene/document-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { conventionsOf } from '@shared/report/conventions'
import { reportHtml } from '@shared/report/html'
import { methodBlocks } from '@shared/report/method-section'
import { paginate } from '@shared/report/pages'
import { pinBlocks, pinnedSceneBlocks } from '@shared/report/pin-section'
import { ATTACHMENT_NAME, FIGURE_WIDTH_MM, text, warning, type Block, type Report } from '@shared/report/report'
import { accuracyBlocks, probeBlocks, summaryBlocks } from '@shared/report/result-sections'
import { sceneBlocks } from '@shared/report/scene-section'

interface ReportFormat {
  label: string
  contents: string
  write(report: Report): FileContent | Promise<FileContent>
}

export type ReportFormatId = 'pdf' | 'html'

/** By extension. */
export const REPORT_FORMATS: Record<ReportFormatId, ReportFormat> = {
  pdf: {
    label: 'PDF',
    contents: 'A4 pages, with vector figures and the scene file attached',
    write: async (report) =>
      (await import('@shared/figures/paper/pdf')).pdfOf(paginate(report), { name: ATTACHMENT_NAME, json: report.sceneFile }),
  },
  html: { label: 'HTML', contents: 'One self-contained page, which also holds the scene file', write: reportHtml },
}

const SHEET = { widthMm: FIGURE_WIDTH_MM, heightMm: 100, dpi: 240, fontSize: 8.5, grows: true }
/** Low enough for two pins to share a page. */
const PIN_HEIGHT_MM = 55

const REPEAT_NOTE =
  `The whole scene is attached as ${ATTACHMENT_NAME}, with every outline, solver setting and pin. ` +
  'Save it from this report, and open it in Farfield.'

/** Of the present result, which is verified first if it has not been. */
export async function makeReport(task: Task): Promise<Report> {
  await verify(task)
  const solution = finalSolution()
  const { scene } = solution
  const { document } = useSceneStore()
  const choices: FigureChoices = { ...shownChoices(), region: 'scene', palette: 'print' }
  let figures = 0

  async function numbered(plan: FigurePlan, title: string, heightMm = SHEET.heightMm): Promise<Block> {
    task.signal.throwIfAborted()
    task.onProgress?.(undefined)
    const bare = { ...plan, labels: { ...plan.labels, Title: '', Subtitle: '' } }
    const drawing = await compose(bare, { ...SHEET, heightMm }, task)
    return { kind: 'figure', drawing: { ...drawing, title }, caption: `Figure ${++figures}. ${plan.labels.Subtitle}` }
  }

  const pinFigure = (pinned: Scene): Promise<Block> =>
    numbered(geometryPlan(pinned, choices), 'Geometry of the pin', PIN_HEIGHT_MM)

  async function figure(id: FigureId): Promise<Block[]> {
    const kind = FIGURES[id]
    if (kind.hindrance()) return []
    try {
      return [await numbered(kind.plan(choices), kind.label)]
    } catch (error) {
      if (error instanceof Undrawable)
        return [warning('There is no map: the scene spans more wavelengths than one could show.')]
      throw error
    }
  }

  const sections = [
    { heading: 'Summary', blocks: summaryBlocks(solution) },
    { heading: 'Far field', blocks: await figure('far-field') },
    { heading: 'Pinned results', blocks: pinBlocks(document.pins ?? []) },
    { heading: 'Scene', blocks: [...(await figure('geometry')), ...sceneBlocks(scene)] },
    { heading: 'Near field', blocks: [...(await figure('field')), ...probeBlocks(solution)] },
    { heading: 'Accuracy and verification', blocks: accuracyBlocks(solution) },
    { heading: 'Method and resolution', blocks: [...methodBlocks(solution), ...(await figure('grid'))] },
    { heading: 'Coupling', blocks: await figure('residuals') },
    { heading: 'Karp’s expansion', blocks: await figure('angular-function') },
    { heading: 'Scenes of the pins', blocks: await pinnedSceneBlocks(document.pins ?? [], pinFigure) },
    { heading: 'Conventions', blocks: [text(conventionsOf(scene))] },
    { heading: 'Repeating these results', blocks: [text(REPEAT_NOTE)] },
  ]
  return {
    title: useDocumentStore().title,
    imprint: `Farfield ${version} · ${new Date().toLocaleDateString('en-GB', { dateStyle: 'long' })}`,
    sections: sections.filter(({ blocks }) => blocks.length > 0),
    sceneFile: serialiseScene(document),
  }
}

async function verify({ signal, onProgress }: Task): Promise<void> {
  const solutions = useSolutionStore()
  const { reference, unverifiable } = finalSolution()
  if (reference || unverifiable) return
  onProgress?.(undefined, 'Verifying the result by a second method')
  if (solutions.busy) await new Promise((resolve) => watch(() => solutions.busy, resolve, { once: true }))
  signal.throwIfAborted()
  if (!solutions.verifiable || solutions.current?.unverifiable) return
  signal.addEventListener('abort', solutions.cancel)
  await solutions.verify()
  signal.removeEventListener('abort', solutions.cancel)
  signal.throwIfAborted()
}
