import { basename } from 'node:path'
import * as z from 'zod/mini'
import { gridAnalysisSchema, type GridAnalysis } from '@shared/analyses/grid/schema'
import type { SceneDocument } from '@shared/document/document'
import { between } from '@shared/document/fields'
import type { DesignChoice } from '@shared/document/variants'
import { GRID_FORMAT_NAMES, GRID_FORMATS, type GridFormatName } from '@shared/grid/files'
import { qualityOf } from '@shared/grid/quality'
import { reportOf } from '@shared/grid/report'
import { importOutlines as outlinesIn } from '@shared/io/import/import-outlines'
import { LENGTH_UNITS, type ImportOptions, type ImportResult } from '@shared/io/import/types'
import { bodyFittedGridLevels } from '@workers/grid/structured/controlled/generate'
import { bodyOfOutlines, bodyOfScene } from '@main/cli/commands/grid-body'
import { writeFolder } from '@main/cli/output-folder'
import { readInput } from '@main/files/read-input'
import { asPrinted, checkOptions, CHOICE, settingsOf } from './calls'
import { resolve } from './scenes'

const IMPORT_OPTIONS = {
  unit: z.optional(z.enum(Object.keys(LENGTH_UNITS))),
  smoothing: z.optional(z.enum(['auto', 'polygon', 'smooth'])),
  cornerAngle: z.optional(between(0, 180)),
  layer: z.optional(z.string()),
  keepHoles: z.optional(z.boolean()),
  pick: z.optional(z.array(z.int())),
}

/** Reads a DXF, SVG or point-list file, and gives what `farfield import --json` prints. */
export async function importOutlines(path: string, options: ImportOptions = {}): Promise<ImportResult> {
  checkOptions(IMPORT_OPTIONS, options)
  return asPrinted(outlinesIn(readInput(path), basename(path), options))
}

export interface GridOptions extends Omit<GridAnalysis, 'name' | 'type' | 'figure'>, DesignChoice {
  /** Also writes the grid into this folder. */
  out?: string
  /** With `out`, only these. */
  formats?: GridFormatName[]
}

export type GridResult = ReturnType<typeof reportOf>

/** Grids one obstacle of a scene, or one imported outline, and gives what `farfield grid --json` prints. */
export async function grid(from: SceneDocument | ImportResult, options: GridOptions = {}): Promise<GridResult> {
  const files = { out: z.optional(z.string()), formats: z.optional(z.array(z.enum(GRID_FORMAT_NAMES))) }
  checkOptions({ ...CHOICE, ...settingsOf(gridAnalysisSchema), ...files }, options)
  const { set, variant, obstacle, out, formats = GRID_FORMAT_NAMES, ...settings } = options
  const asked = { choice: obstacle?.toString(), option: 'obstacle' }
  const { outline, warnings } =
    'outlines' in from ? bodyOfOutlines(from, asked) : bodyOfScene(resolve(from, { set, variant }), asked)

  const started = performance.now()
  const levels = bodyFittedGridLevels(outline, settings)
  let level = levels.next()
  while (!level.done) level = levels.next()
  const made = { ...level.value, warnings: [...warnings, ...level.value.warnings] }
  const report = reportOf(made, qualityOf(made).summary, (performance.now() - started) / 1000)
  if (out)
    await writeFolder(
      out,
      Object.fromEntries(formats.flatMap((format) => Object.entries(GRID_FORMATS[format].write(made)))),
    )
  return asPrinted(report)
}
