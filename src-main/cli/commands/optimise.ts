import { basename, join } from 'node:path'
import {
  fellShort,
  manufacturingText,
  optimiseTables,
  scoreText,
  searchText,
  trustText,
} from '@shared/analyses/optimise/account'
import { goalText, scoreUnit } from '@shared/analyses/optimise/goal'
import { BEST_SCENE_FILE, type OptimiseProgress, type OptimiseResult } from '@shared/analyses/optimise/optimise'
import { GOAL_LIMITS, type Goal } from '@shared/analyses/optimise/schema'
import type { SceneDocument } from '@shared/document/document'
import { resolve } from '@shared/document/resolve'
import { serialiseScene } from '@shared/document/serialise'
import { inputError, unlessIssues } from '@shared/input-error'
import { SCENE_ENDING } from '@shared/text/file-name'
import { capitalised, counted } from '@shared/text/wording'
import { numberOption, wholeNumberOption } from '@main/cli/arguments'
import { EXIT, type Arguments, type ExitStatus } from '@main/cli/command'
import { withCleanUpOnSignal } from '@main/cli/interruption'
import { createFolder, writeFolder } from '@main/cli/output-folder'
import { readDocument } from '@main/cli/scene-input'
import { rounded } from '@main/cli/summary'
import { aligned, plainText, print, printable, printError, withStatusLine } from '@main/cli/terminal'
import { withSolver } from '@main/cli/thread-pool'
import { writeTogether } from '@main/files/write-atomically'

const STAGES: Record<OptimiseProgress['stage'], string> = {
  search: 'searching',
  check: 'solving afresh and verifying',
  manufacture: 'trying manufacturing errors',
}

export async function run(args: Arguments): Promise<ExitStatus> {
  const started = performance.now()
  const document = withOptions(readDocument(args), args)
  const folder = args.options.get('out')
  if (folder) await createFolder(folder)
  let latest: OptimiseProgress | undefined
  let saving: Promise<void> | undefined

  // The scene is on the disk after every step, so even a run that is killed leaves its best design.
  async function keep(progress: OptimiseProgress, show?: (line: string) => void): Promise<void> {
    latest = progress
    const { history, stage, scene } = progress
    show?.(`Step ${history.length - 1}, ${plainText(scoreText(history[history.length - 1]))} dB, ${STAGES[stage]}`)
    if (folder && stage === 'search')
      await (saving = writeTogether([[join(folder, BEST_SCENE_FILE), serialiseScene(scene)]]))
  }

  async function reportInterruption(): Promise<void> {
    if (!latest) return
    const { scene, history, solves } = latest
    const seconds = (performance.now() - started) / 1000
    const kept = { scene, start: history[0], best: history.at(-1), history, solves, seconds, interrupted: true }
    const output = args.options.has('json') ? `${JSON.stringify(kept)}\n` : folder ? '' : serialiseScene(scene)
    await saving
    await new Promise((written) => process.stdout.write(output, written))
    const place = folder ? `in ${join(folder, BEST_SCENE_FILE)}` : 'on standard output'
    printError(
      `Interrupted. The best scene so far is ${place}. Its score is the search's own, and has not been verified.`,
    )
  }

  return withSolver(async (solver) => {
    const search = (): ReturnType<typeof solver.optimise> =>
      withStatusLine((show) => solver.optimise(document, (progress) => keep(progress, show)))
    const { result } = unlessIssues(await withCleanUpOnSignal(search, reportInterruption))

    // Printed before any file is written, so that a failed write does not lose the result.
    print(args.options.has('json') ? JSON.stringify(result) : summarise(result, folder))
    for (const warning of result.warnings) printError(`warning: ${warning}`)
    if (folder) {
      const { optimisationFiles } = await import('./optimise-files')
      const title = document.name || basename(args.operands[0]).replace(SCENE_ENDING, '')
      await writeFolder(folder, await optimisationFiles(title, document, result, solver))
    }
    return fellShort(result) ? EXIT.missedTolerance : EXIT.done
  })
}

function withOptions(document: SceneDocument, args: Arguments): SceneDocument {
  const manufacturingError = numberOption(args, 'manufacturing-error')
  if (manufacturingError !== undefined && !(manufacturingError > 0))
    throw inputError('expected a length above 0, in metres', ['--manufacturing-error'])
  const counts = (['steps', 'restarts', 'seed'] as const).map((name) => {
    const [least, most] = GOAL_LIMITS[name]
    return [name, wholeNumberOption(args, name, least, most)] as const
  })
  const given = [...counts, ['manufacturingError', manufacturingError] as const].filter(
    ([, value]) => value !== undefined,
  )
  const settings: Partial<Goal> = Object.fromEntries(given)
  return document.optimise ? { ...document, optimise: { ...document.optimise, ...settings } } : document
}

function summarise(result: OptimiseResult, folder: string | undefined): string {
  const { scene, start, best, solves, seconds } = result
  const { name, optimise: goal } = scene
  if (!goal) return ''
  const unit = scoreUnit(goal.quantity, resolve(scene))
  const tables = optimiseTables(result, unit).filter(({ rows }, i) => i > 0 || rows.length > 1)
  const lines = [
    ...(name ? [name, ''] : []),
    `${capitalised(goalText(goal))}: from ${scoreText(start)} to ${scoreText(best)} ${unit}.`,
    ...tables.flatMap(({ columns, rows }) => ['', ...aligned([columns.map(({ heading }) => heading), ...rows])]),
    '',
    searchText(result),
    trustText(result),
    ...manufacturingText(result),
    `${counted(solves, 'solve')} took ${rounded(seconds, 2)} s.`,
    folder
      ? `The best scene is ${join(folder, BEST_SCENE_FILE)}.`
      : 'To keep the best scene, give --out DIR or --json.',
  ]
  return printable(lines.map(plainText).join('\n'))
}
