import { mkdir, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { DATA_FILES, type SolvedData } from '../../src-shared/formats/data-files'
import { causeOf } from '../files/file-errors'
import { writeAtomically } from '../files/write-atomically'

/** Each file is either written or removed, so that none is left over from an earlier scene. */
export async function writeResultFiles(folder: string, data: SolvedData): Promise<void> {
  await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw new Error(`cannot create the folder ${folder}: ${causeOf(error)}`)
  })
  for (const [name, { absence, write }] of Object.entries(DATA_FILES)) {
    const path = join(folder, name)
    if (absence?.(data)) await rm(path, { force: true })
    else await writeAtomically(path, await write(data))
  }
}
