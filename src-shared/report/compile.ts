import { version } from '../../package.json'
import { serialiseScene } from '@shared/document/serialise'
import type { Figure } from '@shared/figures/figure'
import { compose } from '@shared/figures/paper/compose'
import { Undrawable } from '@shared/figures/paper/plans/field-resolution'
import { onPaper } from '@shared/figures/paper/plotter'
import { geometryFigure } from '@shared/figures/scene'
import type { Task } from '@shared/task'
import { conventionsOf } from './conventions'
import { sceneFigures, type Findings } from './findings'
import { methodBlocks } from './method-section'
import { pinBlocks, pinnedSceneBlocks } from './pin-section'
import { type Report, ATTACHMENT_NAME, FIGURE_WIDTH_MM, text, warning, type Block } from './report'
import { accuracyBlocks, probeBlocks, summaryBlocks } from './result-sections'
import { sceneBlocks } from './scene-section'

const SHEET = { widthMm: FIGURE_WIDTH_MM, heightMm: 100, dpi: 240, fontSize: 8.5, grows: true }

/** Low enough for two pins to share a page. */
const PIN_HEIGHT_MM = 55

const REPEAT_NOTE =
  `The whole scene is attached as ${ATTACHMENT_NAME}, with every outline, solver setting and pin. ` +
  'Save it from this report, and open it in Farfield.'

/** The one report, of the window and of the command. */
export async function compileReport(findings: Findings, date: Date, task: Task): Promise<Report> {
  const { title, document, solution } = findings
  const { scene } = solution
  const { pins = [] } = document
  const figures = sceneFigures(findings)
  let count = 0

  async function numbered(figure: Figure | undefined, heightMm = SHEET.heightMm): Promise<Block[]> {
    if (!figure) return []
    task.signal.throwIfAborted()
    task.onProgress?.(undefined, 'Drawing the report')
    try {
      const drawing = await compose(onPaper({ ...figure, caption: '' }, ''), { ...SHEET, heightMm }, task)
      return [
        {
          kind: 'figure',
          drawing: { ...drawing, title: figure.label },
          caption: `Figure ${++count}. ${figure.caption}`,
        },
      ]
    } catch (error) {
      if (!(error instanceof Undrawable)) throw error
      return [warning('There is no map: the scene spans more wavelengths than one could show.')]
    }
  }

  const sections = [
    { heading: 'Summary', blocks: summaryBlocks(solution) },
    { heading: 'Far field', blocks: await numbered(figures.get('far-field')) },
    { heading: 'Pinned results', blocks: pinBlocks(pins) },
    { heading: 'Scene', blocks: [...(await numbered(figures.get('geometry'))), ...sceneBlocks(scene)] },
    { heading: 'Near field', blocks: [...(await numbered(figures.get('field'))), ...probeBlocks(solution)] },
    { heading: 'Accuracy and verification', blocks: accuracyBlocks(solution) },
    { heading: 'Method and resolution', blocks: [...methodBlocks(solution), ...(await numbered(figures.get('grid')))] },
    { heading: 'Coupling', blocks: await numbered(figures.get('residuals')) },
    { heading: 'Karp’s expansion', blocks: await numbered(figures.get('angular-function')) },
    {
      heading: 'Scenes of the pins',
      blocks: await pinnedSceneBlocks(pins, (pinned) => numbered(geometryFigure(pinned), PIN_HEIGHT_MM)),
    },
    { heading: 'Conventions', blocks: [text(conventionsOf(scene))] },
    { heading: 'Repeating these results', blocks: [text(REPEAT_NOTE)] },
  ]
  return {
    title,
    imprint: `Farfield ${version} · ${date.toLocaleDateString('en-GB', { dateStyle: 'long' })}`,
    sections: sections.filter(({ blocks }) => blocks.length > 0),
    sceneFile: serialiseScene(document),
  }
}
