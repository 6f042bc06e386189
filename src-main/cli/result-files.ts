import { mkdir } from 'node:fs/promises'
import { join } from 'node:path'
import { farFieldCsv } from '../../src-shared/formats/far-field-csv'
import { probesCsv } from '../../src-shared/formats/probes-csv'
import type { VerifiedResult } from '../../src-shared/result'
import { causeOf } from '../files/file-errors'
import { writeAtomically } from '../files/write-atomically'

/** All are written every time, so that none is left over from an earlier scene. */
const FILES: Record<string, (result: VerifiedResult) => string> = {
  'result.json': (result) => `${JSON.stringify(result)}\n`,
  'far-field.csv': (result) => farFieldCsv(result, result.verification ?? undefined),
  'probes.csv': probesCsv,
}

export async function writeResultFiles(folder: string, result: VerifiedResult): Promise<void> {
  await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw new Error(`cannot create the folder ${folder}: ${causeOf(error)}`)
  })
  for (const [name, format] of Object.entries(FILES)) await writeAtomically(join(folder, name), format(result))
}
