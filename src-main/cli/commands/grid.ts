import type { Outline } from '@shared/geometry/outline'
import type { BodyFittedGrid } from '@shared/grid/body-fitted-grid'
import { GRID_FORMATS } from '@shared/grid/files'
import { qualityOf } from '@shared/grid/quality'
import { reportOf } from '@shared/grid/report'
import type { GridSettings } from '@shared/grid/settings'
import { InputError } from '@shared/input-error'
import { bodyFittedGridLevels } from '@workers/grid/structured/controlled/generate'
import { EXIT, type Arguments, type ExitStatus } from '@main/cli/command'
import { writeFolder } from '@main/cli/output-folder'
import { print, printError, withStatusLine } from '@main/cli/terminal'
import { readBody } from './grid-body'
import { gridFormats, gridSettings, withGridFlagAsPath } from './grid-options'
import { summariseGrid } from './grid-summary'

export async function run(args: Arguments): Promise<ExitStatus> {
  const settings = gridSettings(args)
  const formats = gridFormats(args)
  const { name, outline, warnings } = readBody(args)
  const started = performance.now()
  const grid = await withStatusLine(async (show) => generate(outline, settings, show))
  const seconds = (performance.now() - started) / 1000
  const report = reportOf({ ...grid, warnings: [...warnings, ...grid.warnings] }, qualityOf(grid).summary, seconds)

  print(args.options.has('json') ? JSON.stringify(report) : summariseGrid(name, report))
  for (const warning of report.warnings) printError(`warning: ${warning}`)
  const folder = args.options.get('out')
  if (folder) {
    const files = formats.flatMap((format) => Object.entries(GRID_FORMATS[format].write(grid)))
    await writeFolder(folder, Object.fromEntries(files))
  }
  return report.converged && report.quality.foldedCells === 0 ? EXIT.done : EXIT.missedTolerance
}

function generate(outline: Outline, settings: GridSettings, show?: (line: string) => void): BodyFittedGrid {
  const levels = bodyFittedGridLevels(outline, settings)
  try {
    for (let step = 1; ; step++) {
      show?.(`Generating the grid: step ${step}`)
      const { done, value } = levels.next()
      if (done) return value
    }
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.issues.map(withGridFlagAsPath)) : error
  }
}
