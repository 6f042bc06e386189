import { version } from '../../package.json'
import type { Scene } from '@shared/document/schema'
import { serialiseScene } from '@shared/document/serialise'
import type { Figure } from '@shared/figures/figure'
import { compose } from '@shared/figures/paper/compose'
import { TooManyWavelengths } from '@shared/figures/paper/plans/field-resolution'
import { onPaper } from '@shared/figures/paper/plotter'
import { geometryFigure } from '@shared/figures/scene'
import type { Task } from '@shared/task'
import { analysisBlocks } from './analysis-section'
import { comparedSceneBlocks } from './compared-scenes'
import { comparisonBlocks } from './comparison-section'
import { conventionsOf } from './conventions'
import { sceneFigures, shortfallsOf, type Findings } from './findings'
import { methodBlocks } from './method-section'
import { ATTACHMENT_NAME, FIGURE_WIDTH_MM, text, warning, type Block, type Report } from './report'
import { accuracyBlocks, probeBlocks, summaryBlocks } from './result-sections'
import { parameterBlocks, sceneBlocks } from './scene-section'
import { absorbedBlocks, materialConventions } from './body-section'
import { subjectOf } from '@shared/results/subject'

const SHEET = { widthMm: FIGURE_WIDTH_MM, heightMm: 100, dpi: 240, fontSize: 8.5, grows: 'always' } as const

/** Low enough for two pins to share a page. */
const PIN_HEIGHT_MM = 55

/** Of a far field with the strip of its phase. */
const PHASE_HEIGHT_MM = 130

const REPEAT_NOTE =
  `The whole scene is attached as ${ATTACHMENT_NAME}, with every outline, parameter, variant, analysis and pin. ` +
  'Save it from this report, and open it in Farfield or give it to farfield run.'

const SHORTFALL_NOTE = 'Some variants or analyses failed or missed their tolerance. Their sections say which.'

/** The one report, of the window and of the command. */
export async function compileReport(findings: Findings, date: Date, task: Task): Promise<Report> {
  const { title, document, solution, variants, analyses } = findings
  const { scene } = solution
  const { pins = [] } = document
  const figures = sceneFigures(findings)
  let count = 0

  async function numbered(figure: Figure | undefined, heightMm: number = SHEET.heightMm): Promise<Block[]> {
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
      if (!(error instanceof TooManyWavelengths)) throw error
      return [warning('There is no map: the scene spans more wavelengths than one could show.')]
    }
  }

  async function analysisSections(): Promise<Report['sections']> {
    const made: Report['sections'] = []
    for (const analysis of analyses) {
      const drawn: Block[] = []
      for (const figure of analysis.figures) drawn.push(...(await numbered(figure)))
      made.push({ heading: analysis.name, blocks: analysisBlocks(analysis, drawn) })
    }
    return made
  }
  const smallGeometry = (other: Scene): Promise<Block[]> => numbered(geometryFigure(other), PIN_HEIGHT_MM)
  // The other polarisation has the scene that is already shown.
  const namedVariants = variants.filter(({ index }) => document.variants?.[index])
  const isShort = shortfallsOf(findings).length > 0

  const farFieldSection = async (): Promise<Report['sections'][number]> => ({
    heading: 'Far field',
    blocks: await numbered(figures.get('far-field'), findings.farFieldView.phase ? PHASE_HEIGHT_MM : undefined),
  })
  // A barrier and a harbour are judged by their near fields.
  const leadsWithPattern = ['scatterer', 'radiator'].includes(subjectOf(scene))

  const sections = [
    { heading: 'Summary', blocks: [...summaryBlocks(solution), ...(isShort ? [warning(SHORTFALL_NOTE)] : [])] },
    ...(leadsWithPattern ? [await farFieldSection()] : []),
    { heading: 'Absorbed power', blocks: absorbedBlocks(solution) },
    { heading: 'Comparison', blocks: comparisonBlocks(findings) },
    ...(await analysisSections()),
    {
      heading: 'Scene',
      blocks: [...(await numbered(figures.get('geometry'))), ...sceneBlocks(scene), ...parameterBlocks(document)],
    },
    { heading: 'Near field', blocks: [...(await numbered(figures.get('field'))), ...probeBlocks(solution)] },
    ...(leadsWithPattern ? [] : [await farFieldSection()]),
    { heading: 'Accuracy and verification', blocks: accuracyBlocks(solution) },
    { heading: 'Method and resolution', blocks: [...methodBlocks(solution), ...(await numbered(figures.get('grid')))] },
    { heading: 'Coupling', blocks: await numbered(figures.get('residuals')) },
    { heading: 'Karp’s expansion', blocks: await numbered(figures.get('angular-function')) },
    { heading: 'Scenes of the variants', blocks: await comparedSceneBlocks(namedVariants, smallGeometry) },
    { heading: 'Scenes of the pins', blocks: await comparedSceneBlocks(pins, smallGeometry) },
    { heading: 'Conventions', blocks: [conventionsOf(scene), ...materialConventions(scene)].map(text) },
    { heading: 'Repeating these results', blocks: [text(REPEAT_NOTE)] },
  ]
  return {
    title,
    imprint: `Farfield ${version} · ${date.toLocaleDateString('en-GB', { dateStyle: 'long' })}`,
    sections: sections.filter(({ blocks }) => blocks.length > 0),
    sceneFile: serialiseScene(document),
  }
}
