import type { OptimiseResult } from '@shared/analyses/optimise/optimise'
import { OPTIMISE_PRESENTATION, withSolutions } from '@shared/analyses/optimise/presentation'
import { optimisationFindings } from '@shared/analyses/run-document'
import type { SceneDocument } from '@shared/document/document'
import { resolve } from '@shared/document/resolve'
import { BASE_LABEL } from '@shared/document/variants'
import { savedFarFieldView } from '@shared/figures/far-field/view'
import type { FileContent } from '@shared/host'
import { compileReport } from '@shared/report/compile'
import type { Findings } from '@shared/report/findings'
import type { SolverApi } from '@shared/solver-api'
import { reportFiles, solveAndVerify } from './run'

/** The best scene, its outlines and its history, and a report on it that has the design before and after. */
export async function optimisationFiles(
  title: string,
  start: SceneDocument,
  result: OptimiseResult,
  solver: SolverApi,
): Promise<Record<string, FileContent>> {
  const task = { signal: new AbortController().signal }
  const scene = resolve(start)
  const run = { label: BASE_LABEL, scene, result: await withSolutions(result, scene, solver) }
  const findings: Findings = {
    title,
    document: result.scene,
    solution: await solveAndVerify(resolve(result.scene), solver, task),
    farFieldView: savedFarFieldView(start.farFieldPlot),
    variants: [],
    refusals: [],
    analyses: [optimisationFindings(run)],
  }
  const reports = await reportFiles(await compileReport(findings, new Date(), task))
  return {
    ...OPTIMISE_PRESENTATION.files(run),
    'optimise.json': `${JSON.stringify(result)}\n`,
    ...Object.fromEntries(reports.map(({ name, content }) => [name, content])),
  }
}
