import { mkdir } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { FileContent } from '@shared/host'
import { causeOf } from '@main/files/file-errors'
import { writeTogether } from '@main/files/write-atomically'
import { withCleanUpOnSignal } from './interruption'

export async function createFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw new Error(`cannot create the folder ${folder}: ${causeOf(error)}`)
  })
}

/** Writes all of a result's files or none, even on Ctrl+C or a full disk. A content of null removes an older file. */
export async function writeFolder(folder: string, files: Record<string, FileContent | null>): Promise<void> {
  await createFolder(folder)
  for (const name of Object.keys(files)) if (name.includes('/')) await createFolder(join(folder, dirname(name)))
  let written: Promise<void> | undefined
  await withCleanUpOnSignal(
    () => (written = writeTogether(Object.entries(files).map(([name, content]) => [join(folder, name), content]))),
    () => written,
  )
}
