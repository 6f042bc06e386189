import { basename, join } from 'node:path'
import { runDocument } from '@shared/analyses/run-document'
import { resolve } from '@shared/document/resolve'
import type { Scene } from '@shared/document/schema'
import { savedFarFieldView } from '@shared/figures/far-field/view'
import { missingCharacters } from '@shared/figures/paper/missing-glyphs'
import { inputError, unlessIssues } from '@shared/input-error'
import { angularAbsence } from '@shared/io/export/angular-csv'
import { compileReport } from '@shared/report/compile'
import { shortfallsOf, type Findings, type MainSolution } from '@shared/report/findings'
import { REPORT_FORMATS } from '@shared/report/formats'
import { reportHtml } from '@shared/report/html'
import type { Report } from '@shared/report/report'
import { dataFiles, figureFiles, type StudyFile } from '@shared/report/run-files'
import { compareWith } from '@shared/results/verdict'
import type { SolverApi } from '@shared/solver-api'
import type { Task } from '@shared/task'
import { SCENE_ENDING } from '@shared/text/file-name'
import { counted } from '@shared/text/wording'
import { EXIT, type Arguments, type ExitStatus } from '@main/cli/command'
import { readDocument } from '@main/cli/scene-input'
import { aligned, print, printable, printError, withStatusLine } from '@main/cli/terminal'
import { withSolver } from '@main/cli/thread-pool'
import { GridService } from '@workers/grid-api'
import { checkRunFolder, writeRunFolder } from './run-folder'

export async function run(args: Arguments): Promise<ExitStatus> {
  const started = performance.now()
  const folder = args.options.get('out')
  if (!folder) throw inputError('give the folder to write into, such as --out results')
  const document = readDocument(args)
  const title = document.name || basename(args.operands[0]).replace(SCENE_ENDING, '')
  checkRunFolder(folder)

  const { findings, files, unprintable } = await withSolver((solver) =>
    withStatusLine(async (show) => {
      const onProgress: Task['onProgress'] = (fraction, step) => {
        if (step) show?.(printable(fraction === undefined ? step : `${step}, ${Math.round(100 * fraction)}%`))
      }
      const task = { signal: new AbortController().signal, onProgress }
      const findings: Findings = {
        title,
        document,
        solution: await solveAndVerify(resolve(document), solver, task),
        farFieldView: savedFarFieldView(document.farFieldPlot),
        ...(await runDocument(document, { solver, grids: new GridService() }, task)),
      }
      const report = await compileReport(findings, new Date(), task)
      const files = [...(await reportFiles(report)), ...dataFiles(findings), ...(await figureFiles(findings, task))]
      return { findings, files, unprintable: missingCharacters(reportHtml({ ...report, sceneFile: '' })) }
    }),
  )
  const written = await writeRunFolder(folder, files)

  const shortfalls = [...ownShortfalls(findings.solution), ...shortfallsOf(findings)]
  const warnings = [...warningsOf(findings), ...fontWarnings(unprintable), ...written.warnings]
  const seconds = (performance.now() - started) / 1000
  print(
    args.options.has('json')
      ? JSON.stringify({ files: written.names, shortfalls, warnings, seconds })
      : summarise(findings, folder, written.names.length),
  )
  for (const warning of [...shortfalls, ...warnings]) printError(`warning: ${warning}`)
  if (findings.analyses.some(({ labels }) => labels.length === 0)) return EXIT.badInput
  return shortfalls.length > 0 ? EXIT.missedTolerance : EXIT.done
}

/** As the window does before it makes a report. */
export async function solveAndVerify(scene: Scene, solver: SolverApi, { onProgress }: Task): Promise<MainSolution> {
  onProgress?.(undefined, 'Solving the scene')
  const { result, solution } = unlessIssues(await solver.solve(scene, { angles: 'auto' }))
  onProgress?.(undefined, 'Verifying the result by a second method')
  const check = await solution.verify()
  return {
    scene,
    result,
    grids: solution.grids(),
    ...('issues' in check
      ? { reference: null, unverifiable: check.issues[0].message }
      : { reference: check.verification }),
    sample: (window) => solution.fieldMap(window),
    angularFunction: angularAbsence({ scene, result }) ? undefined : solution.angularFunctions(0).at(0),
  }
}

export function reportFiles(report: Report): Promise<StudyFile[]> {
  const formats = Object.entries(REPORT_FORMATS)
  return Promise.all(
    formats.map(async ([ending, { write }]) => ({ name: `report.${ending}`, content: await write(report) })),
  )
}

function ownShortfalls({ result, reference }: MainSolution): string[] {
  if (result.errorEstimate === null) return []
  return [
    ...(result.converged ? [] : ['The scene’s own solution missed its tolerance.']),
    ...(reference?.agrees === false ? [`${compareWith(result, reference).headline}.`] : []),
  ]
}

function warningsOf({ solution, variants, analyses }: Findings): string[] {
  return [
    ...solution.result.warnings,
    ...variants.flatMap(({ name, result }) => result.warnings.map((warning) => `${name}. ${warning}`)),
    ...analyses.flatMap(({ name, warnings }) => warnings.map(({ label, text }) => `${name}, ${label}. ${text}`)),
  ]
}

const MOST_CHARACTERS_LISTED = 12

function fontWarnings(characters: string[]): string[] {
  if (characters.length === 0) return []
  const some = characters.slice(0, MOST_CHARACTERS_LISTED).join(' ')
  return [
    `The font of the PDF files lacks characters such as ${some}, which print as empty boxes. The HTML and SVG files have them.`,
  ]
}

function summarise({ title, variants, analyses }: Findings, folder: string, fileCount: number): string {
  const rows = analyses.map(({ name, labels, shortfalls }) => [
    name,
    labels.length === 0 ? 'not computed' : counted(labels.length, 'design'),
    labels.length > 0 && shortfalls.length > 0 ? 'with shortfalls' : '',
  ])
  return printable(
    [
      `${title}: the scene and ${counted(variants.length, 'variant')}${analyses.length > 0 ? '' : ', with no saved analysis'}.`,
      ...(rows.length > 0 ? aligned(rows) : []),
      `Wrote ${counted(fileCount, 'file')}. The report is ${join(folder, 'report.html')}, and report.pdf beside it.`,
    ].join('\n'),
  )
}
