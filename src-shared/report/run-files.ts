import { BASE_LABEL } from '@shared/document/variants'
import { baseLabelOf } from '@shared/analyses/run-document'
import { svgFileOf } from '@shared/figures/paper/drawing'
import { TooManyWavelengths } from '@shared/figures/paper/plans/field-resolution'
import { drawFigure } from '@shared/figures/paper/plotter'
import type { FileContent } from '@shared/host'
import { csvOf, type Column } from '@shared/io/export/csv'
import { farFieldCsv } from '@shared/io/export/far-field-csv'
import { pinsCsv } from '@shared/io/export/pins-csv'
import { probesCsv } from '@shared/io/export/probes-csv'
import { measuresOf } from '@shared/results/measures'
import type { Task } from '@shared/task'
import { fileStem } from '@shared/text/file-name'
import { comparedDesigns, type ComparedDesign } from './comparison-section'
import { sceneFigures, type Findings } from './findings'
import { isRevolved } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { loadsCsv, ordersCsv, performanceCsv, readoutColumns } from '@shared/io/export/performance-csv'
import { revolvedStl, stlAbsence } from '@shared/io/export/stl'
import { headlineReadouts } from '@shared/results/readouts'
import type { SolveResult, Verification } from '@shared/results/result'
import { obstacleName } from '@shared/text/scene-names'

/** A file of a design study, with the name that it would like. Two may want the same. */
export interface StudyFile {
  name: string
  content: FileContent
}

const prefixOf = (label: string): string => (label === BASE_LABEL ? '' : `${fileStem(label).slice(0, 30)}-`)

function comparisonCsv(designs: ComparedDesign[]): string {
  const names = [...new Set(designs.flatMap(({ parameters = {} }) => Object.keys(parameters)))]
  const { level, ascii } = measuresOf(designs[0].scene)
  // A pin of the other geometry has other units.
  const rows = designs.filter(({ scene }) => measuresOf(scene) === measuresOf(designs[0].scene))
  const headline = readoutColumns(headlineReadouts(designs[0].scene), rows)
  const levels = (['backscatter', 'forward'] as const).map((way): Column => ({
    heading: `${way} (${ascii.level})`,
    values: rows.map(({ monostatic }) => monostatic && level(...monostatic[way])),
  }))
  const section = {
    heading: `scattering cross section (${ascii.section})`,
    values: rows.map(({ crossSection }) => crossSection.scattering),
  }
  return csvOf([
    { heading: 'design', values: rows.map(({ name }) => name) },
    ...names.map((name) => ({
      heading: `parameters.${name}`,
      values: rows.map(({ parameters }) => parameters?.[name]),
    })),
    ...(headline.length > 0 ? headline : [...levels, section]),
    { heading: 'error estimate (1)', values: rows.map(({ errorEstimate }) => errorEstimate) },
  ])
}

function resultFiles(scene: Scene, result: SolveResult, reference?: Verification): StudyFile[] {
  const { transfer, radiation, loads, probes } = result
  const files = {
    'far-field.csv': !transfer && farFieldCsv(result, reference, scene),
    'transfer.csv': transfer && performanceCsv(result),
    'orders.csv': transfer && ordersCsv(transfer.orders),
    'radiation.csv': radiation && performanceCsv(result),
    'loads.csv': loads && loadsCsv(loads, scene.obstacles.map(obstacleName)),
    'probes.csv': probes.length > 0 && probesCsv(result),
    'body.stl': radiation && isRevolved(scene) && !stlAbsence(scene) && revolvedStl(scene),
  }
  return Object.entries(files).flatMap(([name, content]) => (content ? { name, content } : []))
}

/** The data of the scene, of each variant and of every analysis. */
export function dataFiles(findings: Findings): StudyFile[] {
  const { document, solution, variants, analyses } = findings
  const designs = comparedDesigns(findings)
  const solved = [
    { name: baseLabelOf(solution.scene), ...solution },
    ...variants.map((variant) => ({ ...variant, reference: null })),
  ]
  return [
    ...solved.flatMap(({ name, scene, result, reference }) =>
      resultFiles(scene, result, reference ?? undefined).map((file) => ({ ...file, name: prefixOf(name) + file.name })),
    ),
    ...(document.pins?.some(({ farField }) => farField.length > 0)
      ? [{ name: 'pins.csv', content: pinsCsv(document.pins) }]
      : []),
    ...(designs.length > 1 ? [{ name: 'comparison.csv', content: comparisonCsv(designs) }] : []),
    ...analyses.flatMap((analysis) =>
      analysis.files.map(({ label, name, content }) => ({
        name: prefixOf(analysis.name) + prefixOf(label) + name,
        content,
      })),
    ),
  ]
}

/** Every figure of the report as SVG and PDF, at the size that the window's export dialog starts with. */
export async function figureFiles(findings: Findings, { onProgress }: Task): Promise<StudyFile[]> {
  const { pdfOf } = await import('@shared/figures/paper/pdf')
  const { title, analyses } = findings
  const figures = [
    ...[...sceneFigures(findings).values()].map((figure) => ({ figure, stem: figure.id, title })),
    ...analyses.flatMap(({ name, figures }) =>
      figures.map((figure) => ({ figure, stem: prefixOf(name) + figure.id, title: `${title}: ${name}` })),
    ),
  ]
  const files: StudyFile[] = []
  for (const [i, { figure, stem, title }] of figures.entries()) {
    onProgress?.(i / figures.length, 'Drawing the figures')
    try {
      const drawing = await drawFigure(figure, title)
      files.push(
        { name: `${stem}.svg`, content: svgFileOf(drawing) },
        { name: `${stem}.pdf`, content: await pdfOf([drawing]) },
      )
    } catch (error) {
      // The report says why there is no map.
      if (!(error instanceof TooManyWavelengths)) throw error
    }
  }
  return files
}
