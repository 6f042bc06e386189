import { openRange } from '@shared/analyses/range'
import type { ResonanceSearch, ResonancesResult } from '@shared/analyses/resonances/resonances'
import { resonanceFiles, resonancesNote, resonancesTable } from '@shared/analyses/resonances/table'
import type { Scene } from '@shared/document/schema'
import { inputError, InputError, type Issue } from '@shared/input-error'
import { counted } from '@shared/text/wording'
import { numberOption } from '@main/cli/arguments'
import { EXIT, type Arguments, type ExitStatus } from '@main/cli/command'
import { writeFolder } from '@main/cli/output-folder'
import { readScene } from '@main/cli/scene-input'
import { rounded } from '@main/cli/summary'
import { aligned, print, printable, printError, withStatusLine } from '@main/cli/terminal'
import { withSolver } from '@main/cli/thread-pool'

const FLAGS: Record<string, string> = {
  frequency: '--frequency',
  wavenumber: '--wavenumber',
  leastQ: '--least-q',
  phases: '--phases',
}

const withFlag = (issue: Issue): Issue => (FLAGS[issue.path[0]] ? { ...issue, path: [FLAGS[issue.path[0]]] } : issue)

export async function run(args: Arguments): Promise<ExitStatus> {
  const search = searchOf(args)
  const scene = readScene(args)
  const outcome = await withSolver((solver) =>
    withStatusLine((show) =>
      solver.resonances(scene, search, show && (({ done, total }) => show(`${done} of ${counted(total, 'span')}`))),
    ),
  )
  if ('issues' in outcome) throw new InputError(outcome.issues.map(withFlag))
  const { result } = outcome

  // Printed before any file is written, so that a failed write does not lose the result.
  print(args.options.has('json') ? JSON.stringify(result) : summarise(scene, result))
  for (const warning of result.warnings) printError(`warning: ${warning}`)
  const folder = args.options.get('out')
  if (folder)
    await writeFolder(folder, {
      'resonances.json': `${JSON.stringify(result)}\n`,
      'band-diagram.csv': null,
      ...resonanceFiles(result),
    })
  return result.converged ? EXIT.done : EXIT.missedTolerance
}

function searchOf(args: Arguments): ResonanceSearch {
  const [frequency, wavenumber] = ['frequency', 'wavenumber'].map((flag) => {
    const text = args.options.get(flag)
    const ends = text === undefined ? undefined : openRange(text)
    if (ends === null) throw inputError(`--${flag} must be FROM:TO, such as 100:2000, not "${text}"`)
    return ends
  })
  if (!frequency && !wavenumber)
    throw inputError('say where to search, with --frequency FROM:TO or --wavenumber FROM:TO')
  return { frequency, wavenumber, leastQ: numberOption(args, 'least-q'), phases: numberOption(args, 'phases') }
}

function summarise({ name }: Scene, result: ResonancesResult): string {
  const tables = (result.bandDiagram ?? [{ phase: null, resonances: result.resonances }]).flatMap(
    ({ phase, resonances }) => {
      const { headings, rows } = resonancesTable({ resonances })
      return rows.length > 0
        ? [
            ...(phase === null ? [] : [`At ${rounded(phase, 4)}° from cell to cell`]),
            ...aligned([headings, ...rows]),
            '',
          ]
        : []
    },
  )
  const note = `${result.bandDiagram ? 'At 0°: ' : ''}${resonancesNote(result)}`
  return [...(name ? [printable(name), ''] : []), ...tables, `${note} It took ${rounded(result.seconds, 2)} s.`].join(
    '\n',
  )
}
