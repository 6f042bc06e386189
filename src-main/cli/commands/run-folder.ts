import { readdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import * as z from 'zod/mini'
import { inputError } from '@shared/input-error'
import type { StudyFile } from '@shared/report/run-files'
import { writeFolder } from '@main/cli/output-folder'
import { causeOf, codeOf } from '@main/files/file-errors'

/** Lists the files that the last run wrote, which are the only ones that the next may replace or remove. */
export const RECORD_NAME = 'farfield-run.json'

const REPORT_NAMES = ['report.html', 'report.pdf']

const recordSchema = z.object({ files: z.array(z.string()) })

/** Only files that are in the folder itself count, whatever else the record may name. */
function surveyOf(folder: string): { own: string[]; foreign: string[] } {
  let names: string[]
  try {
    names = readdirSync(folder)
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return { own: [], foreign: [] }
    throw inputError(`cannot use the folder ${folder}: ${causeOf(error)}`)
  }
  const recorded = names.includes(RECORD_NAME) ? [RECORD_NAME, ...recordedFiles(join(folder, RECORD_NAME))] : []
  return {
    own: names.filter((name) => recorded.includes(name)),
    foreign: names.filter((name) => !recorded.includes(name)),
  }
}

function recordedFiles(path: string): string[] {
  try {
    return recordSchema.parse(JSON.parse(readFileSync(path, 'utf8'))).files
  } catch {
    throw inputError(`${path} is not the list of an earlier run's files; move it away, or choose another folder`)
  }
}

/** Throws InputError if the report would replace a file that no run wrote. Call it before the long work. */
export function checkRunFolder(folder: string): void {
  const clash = surveyOf(folder).foreign.find((name) => REPORT_NAMES.includes(name.toLowerCase()))
  if (clash)
    throw inputError(`${join(folder, clash)} was not written by farfield run; move it away, or choose another folder`)
}

/** Names are compared without their case, as on Windows and macOS. */
function freeName(wanted: string, taken: Set<string>): string {
  const ending = extname(wanted)
  let name = wanted
  for (let number = 2; taken.has(name.toLowerCase()); number++)
    name = `${wanted.slice(0, -ending.length)}-${number}${ending}`
  taken.add(name.toLowerCase())
  return name
}

/**
 * Replaces the last run's files with these, all together. A name that another file has gains a number. Gives the names
 * written, and a warning for each that a file of the user's has changed.
 */
export async function writeRunFolder(
  folder: string,
  files: StudyFile[],
): Promise<{ names: string[]; warnings: string[] }> {
  const { own, foreign } = surveyOf(folder)
  const others = new Set(foreign.map((name) => name.toLowerCase()))
  const taken = new Set([...others, RECORD_NAME])
  const names = files.map(({ name }) => freeName(name, taken))
  await writeFolder(folder, {
    ...Object.fromEntries(own.map((name) => [name, null])),
    [RECORD_NAME]: `${JSON.stringify({ files: names }, null, 2)}\n`,
    ...Object.fromEntries(files.map(({ content }, i) => [names[i], content])),
  })
  const warnings = files.flatMap(({ name }, i) =>
    others.has(name.toLowerCase())
      ? `${name} was not written by farfield run and is left alone; the new file is ${names[i]}.`
      : [],
  )
  return { names, warnings }
}
