import type { Bands, BandsResult } from '@shared/analyses/bands/bands'
import { BAND_WIDTHS, SPECTRA } from '@shared/analyses/bands/schema'
import { bandQuantities, bandsNotes, bandsTable, reducedClause } from '@shared/analyses/bands/table'
import type { Scene } from '@shared/document/schema'
import { inputError, InputError } from '@shared/input-error'
import { bandsCsv, overallLossCsv } from '@shared/io/export/bands-csv'
import { fixesCounts, problemOf } from '@shared/model/problem'
import { counted, listed } from '@shared/text/wording'
import { choiceOption, numberOption, withFlagAsPath } from '@main/cli/arguments'
import { EXIT, type Arguments, type ExitStatus } from '@main/cli/command'
import { writeFolder } from '@main/cli/output-folder'
import { readScene } from '@main/cli/scene-input'
import { rounded } from '@main/cli/summary'
import { aligned, print, printable, printError, withStatusLine } from '@main/cli/terminal'
import { withSolver } from '@main/cli/thread-pool'

/** More would not fit across a terminal. */
const MOST_RECEIVERS = 6

export async function run(args: Arguments): Promise<ExitStatus> {
  const study = studyOf(args)
  const scene = readScene(args)
  const outcome = await withSolver((solver) =>
    withStatusLine((show) =>
      solver.bands(scene, study, show && (({ solves, planned }) => show(`${solves} of ${counted(planned, 'solve')}`))),
    ),
  )
  if ('issues' in outcome) throw new InputError(outcome.issues.map(withFlagAsPath('bands')))
  const { result } = outcome

  // Printed before any file is written, so that a failed write does not lose the result.
  print(args.options.has('json') ? JSON.stringify(result) : summariseBands(scene, result))
  for (const warning of result.warnings) printError(`warning: ${warning}`)
  const folder = args.options.get('out')
  if (folder) {
    await writeFolder(folder, {
      'bands.json': `${JSON.stringify(result)}\n`,
      'bands.csv': bandsCsv([{ result }]),
      'bands-overall.csv': overallLossCsv([{ result }]),
    })
  }
  const failures = result.bands.filter(({ failure }) => failure).length
  if (failures > 0) return failures === result.bands.length ? EXIT.badInput : EXIT.missedTolerance
  return result.converged || fixesCounts(problemOf(scene)) ? EXIT.done : EXIT.missedTolerance
}

/** Ranges are checked by the solver, which knows the scene. */
function studyOf(args: Arguments): Bands {
  const from = numberOption(args, 'from')
  const to = numberOption(args, 'to')
  if (from === undefined || to === undefined)
    throw inputError('give the first and last bands in Hz, such as --from 100 --to 5000')
  return {
    from,
    to,
    width: choiceOption(args, 'width', BAND_WIDTHS),
    tones: numberOption(args, 'tones'),
    spectrum: choiceOption(args, 'spectrum', SPECTRA),
    diffusion: args.options.has('diffusion') || args.options.has('facing'),
    facing: numberOption(args, 'facing'),
    tolerance: numberOption(args, 'tolerance'),
  }
}

function summariseBands(scene: Scene, result: BandsResult): string {
  const { receivers, solves, methods, seconds } = result
  const isCrowded = receivers.length > MOST_RECEIVERS
  const quantities = bandQuantities(result).filter(({ key }) => !isCrowded || !key.startsWith('receiver'))
  const { headings, rows } = bandsTable(result, quantities)
  return [
    ...(scene.name ? [printable(scene.name), ''] : []),
    ...aligned([headings, ...rows]),
    '',
    ...(isCrowded
      ? [`Each of the ${receivers.length} receivers is in the JSON and the CSV.`]
      : receivers.map((position, i) => `Receiver ${i + 1} is at (${position.join(', ')}).`)),
    ...bandsNotes(result),
    `${counted(solves, 'solve')} took ${rounded(seconds, 2)} s${methods.length > 0 ? `, by the ${listed(methods, 'and')} method` : ''}${reducedClause(result)}.`,
  ].join('\n')
}
