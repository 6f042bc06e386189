import { STUDY_LIMITS } from '@shared/analyses/study/check'
import { parseBoundaries, parseNumbers } from '@shared/analyses/study/lists'
import { isMeasured, STUDY_KINDS, type Study, type StudyKind, type StudyResult } from '@shared/analyses/study/study'
import { inputError, InputError, within } from '@shared/input-error'
import { studyCsv } from '@shared/io/export/study-csv'
import { referenceNote, studyTable } from '@shared/io/export/study-table'
import { listed } from '@shared/text/wording'
import { wholeNumberOption, withFlagAsPath } from '@main/cli/arguments'
import { EXIT, type Arguments, type ExitStatus } from '@main/cli/command'
import { suggestion } from '@main/cli/help'
import { writeFolder } from '@main/cli/output-folder'
import { readScene } from '@main/cli/scene-input'
import { aligned, print, printError, withStatusLine } from '@main/cli/terminal'
import { withSolver } from '@main/cli/thread-pool'
import type { Scene } from '@shared/document/schema'
import { svgFileOf } from '@shared/figures/paper/drawing'
import { studyFigure } from '@shared/figures/study'

const OPTIONS: Record<StudyKind, string[]> = {
  resolution: ['levels', 'orders'],
  terms: ['terms'],
  boundaries: ['radii', 'boundaries'],
  reflection: ['radii', 'boundaries'],
  straight: ['orders'],
}

export async function run(args: Arguments): Promise<ExitStatus> {
  const { scene, result } = await runStudy(args).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(error.issues.map(withFlagAsPath('study'))) : error
  })

  // Printed before any file is written, so that a failed write does not lose the result.
  print(args.options.has('json') ? JSON.stringify(result) : summariseStudy(result))
  for (const warning of result.warnings) printError(`warning: ${warning}`)
  const failures = result.series.flatMap(({ name, rows }) =>
    rows.flatMap((row) => (isMeasured(row) ? [] : `failed: ${name}, ${row.setting}: ${row.failure}`)),
  )
  failures.forEach(printError)

  const folder = args.options.get('out')
  if (folder) {
    await writeFolder(folder, {
      [`study-${result.kind}.json`]: `${JSON.stringify(result)}\n`,
      [`study-${result.kind}.csv`]: studyCsv(result),
      [`study-${result.kind}.svg`]: await studySvg(result, scene),
    })
  }
  if (failures.length === 0) return EXIT.done
  return result.series.some(({ rows }) => rows.some(isMeasured)) ? EXIT.missedTolerance : EXIT.badInput
}

async function runStudy(args: Arguments): Promise<{ scene: Scene; result: StudyResult }> {
  const study = studyOf(args)
  const scene = readScene(args)
  const outcome = await withSolver((solver) =>
    withStatusLine((show) => {
      show?.('Computing the reference')
      return solver.study(scene, study, ({ done, total }) => show?.(`${done} of ${total} rows`))
    }),
  )
  if ('issues' in outcome) throw new InputError(outcome.issues)
  return { scene, result: outcome.result }
}

/** The figure that the window exports. */
async function studySvg(result: StudyResult, { name }: Scene): Promise<string> {
  const { drawFigure } = await import('@shared/figures/paper/plotter')
  return svgFileOf(await drawFigure(studyFigure(result), name ? `${name}: ${result.title}` : result.title))
}

function studyOf(args: Arguments): Study {
  const word = args.operands[1]
  const kind = STUDY_KINDS.find((known) => known === word)
  if (!kind) {
    throw inputError(`KIND must be ${listed(STUDY_KINDS, 'or')}, not "${word}"${suggestion(word, [...STUDY_KINDS])}`)
  }
  for (const other of STUDY_KINDS) {
    const stray = OPTIONS[other].find((name) => args.options.has(name) && !OPTIONS[kind].includes(name))
    if (stray) throw inputError(`--${stray} belongs to the ${other} study, not to ${kind}`)
  }
  function list<Item>(name: string, parse: (text: string) => Item[]): Item[] | undefined {
    const text = args.options.get(name)
    return text === undefined ? undefined : within(['study', name], () => parse(text))
  }
  switch (kind) {
    case 'resolution':
      return {
        kind,
        levels: wholeNumberOption(args, 'levels', ...STUDY_LIMITS.levels),
        orders: list('orders', parseNumbers),
      }
    case 'straight':
      return { kind, orders: list('orders', parseNumbers) }
    case 'terms':
      return { kind, terms: list('terms', parseNumbers) }
    case 'boundaries':
    case 'reflection':
      return { kind, radii: list('radii', parseNumbers), boundaries: list('boundaries', parseBoundaries) }
  }
}

function summariseStudy(result: StudyResult): string {
  const { headings, series } = studyTable(result)
  const lines = aligned([headings, ...series.flatMap(({ cells }) => cells)])
  const [heading] = lines.splice(0, 1)
  return [
    `${result.title}. ${result.conditions}`,
    ...series.flatMap(({ name, cells }) => ['', name, heading, ...lines.splice(0, cells.length)]),
    '',
    `${referenceNote(result)} The study took ${Number(result.seconds.toPrecision(2))} s.`,
  ].join('\n')
}
