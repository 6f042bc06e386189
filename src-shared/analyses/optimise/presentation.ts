import type { Labelled, Presentation } from '@shared/analyses/presentation'
import { pinOf } from '@shared/document/pins'
import { resolve } from '@shared/document/resolve'
import type { Scene } from '@shared/document/schema'
import { serialiseScene } from '@shared/document/serialise'
import { labelledFigure } from '@shared/figures/captions'
import { farFieldFigure } from '@shared/figures/far-field/comparison'
import { savedFarFieldView } from '@shared/figures/far-field/view'
import type { Figure } from '@shared/figures/figure'
import { designFigure, historyFigure } from '@shared/figures/optimisation'
import { unlessIssues, type Issue } from '@shared/input-error'
import { csvOf } from '@shared/io/export/csv'
import { outlinesDxf } from '@shared/io/export/outlines-dxf'
import { outlinesSvg } from '@shared/io/export/outlines-svg'
import type { SolveResult } from '@shared/results/result'
import { isGuided } from '@shared/results/subject'
import type { SolveOptions } from '@shared/solver-api'
import { fellShort, manufacturingText, optimiseTables, scoreText, searchText, trustText } from './account'
import { goalText, scoreUnit } from './goal'
import { BEST_SCENE_FILE, type OptimiseResult } from './optimise'

/** With both designs solved at the scene's own frequency and direction. */
export interface OptimiseRun extends OptimiseResult {
  before: SolveResult
  after: SolveResult
}

export async function withSolutions(
  result: OptimiseResult,
  start: Scene,
  solver: { solve(scene: Scene, options: SolveOptions): Promise<{ result: SolveResult } | { issues: Issue[] }> },
): Promise<OptimiseRun> {
  const solved = async (scene: Scene): Promise<SolveResult> =>
    unlessIssues(await solver.solve(scene, { angles: 'auto' })).result
  return { ...result, before: await solved(start), after: await solved(resolve(result.scene)) }
}

export const historyCsv = (history: number[]): string =>
  csvOf([
    { heading: 'step', values: [...history.keys()] },
    { heading: 'score (dB)', values: history },
  ])

function figuresOf({ scene: start, result }: Labelled<OptimiseRun>): Figure[] {
  const { optimise: goal, farFieldPlot } = result.scene
  const scene = resolve(result.scene)
  const solution = { scene, result: result.after, grids: [], reference: null }
  const comparisons = (): Parameters<typeof farFieldFigure>[1] => ({
    pins: [pinOf('Before', start, result.before)],
    name: 'After',
  })
  return [
    designFigure(start, scene),
    ...(isGuided(scene) ? [] : [farFieldFigure(solution, comparisons(), savedFarFieldView(farFieldPlot))]),
    ...(goal ? [historyFigure(goal, scene, result.history)] : []),
  ]
}

export const OPTIMISE_PRESENTATION: Presentation<OptimiseRun> = {
  figures: (runs) =>
    runs.flatMap((run) => figuresOf(run).map((figure) => labelledFigure(figure, runs.length > 1 ? run.label : ''))),
  tables: (runs) =>
    runs.flatMap(({ label, scene, result }) =>
      optimiseTables(result, scoreUnit(result.scene.optimise?.quantity ?? 'probes', scene)).map((table) =>
        runs.length > 1 ? { ...table, caption: `${label}: ${table.caption}` } : table,
      ),
    ),
  files: ({ result }) => ({
    [BEST_SCENE_FILE]: serialiseScene(result.scene),
    'history.csv': historyCsv(result.history),
    'outlines.dxf': outlinesDxf(resolve(result.scene)),
    'outlines.svg': outlinesSvg(resolve(result.scene)),
  }),
  accuracy({ scene, result }) {
    const { optimise: goal } = result.scene
    const scores = `from ${scoreText(result.start)} to ${scoreText(result.best)} ${goal ? scoreUnit(goal.quantity, scene) : 'dB'}`
    const aim = goal ? `The goal was the ${goalText(goal)}, and its score went ${scores}.` : ''
    return [aim, searchText(result), trustText(result), ...manufacturingText(result)].join(' ')
  },
  shortfalls: ({ result }) => (fellShort(result) ? ['The best score is not confirmed to the tolerance.'] : []),
  warnings: ({ result }) => result.warnings,
}
