import { access, constants, open, realpath, rename, rm, stat } from 'node:fs/promises'
import { dirname } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import type { FileContent } from '@shared/host'
import { causeOf, codeOf } from './file-errors'
import { removeAbandonedFiles, temporaryPathIn } from './temporary-files'

/** With waits that grow by 20 ms, these last 0.9 s in all. */
const RENAME_ATTEMPTS = 10

/** Replaces a file in full or not at all, through any link to it and keeping its permissions. */
export const writeAtomically = (path: string, content: FileContent): Promise<void> => writeTogether([[path, content]])

/**
 * Writes every file under a temporary name before it replaces any, so that a full disk leaves no mixture of old and
 * new. A content of null removes the file.
 */
export async function writeTogether(files: [path: string, content: FileContent | null][]): Promise<void> {
  const pending: { path: string; target: string; temporary: string }[] = []
  try {
    for (const [path, content] of files) {
      if (content === null) continue
      const target = await realpath(path).catch(() => path)
      const folder = dirname(target)
      if (!pending.some((earlier) => dirname(earlier.target) === folder)) await removeAbandonedFiles(folder)
      const temporary = temporaryPathIn(folder)
      pending.push({ path, target, temporary })
      await withPathInError(path, async () => writeAndFlush(temporary, content, await modeToKeep(target)))
    }
    for (const { path, target, temporary } of pending)
      await withPathInError(path, () => renameWithRetries(temporary, target))
    for (const [path, content] of files)
      if (content === null) await withPathInError(path, () => rm(path, { force: true }))
  } catch (error) {
    for (const { temporary } of pending) await rm(temporary, { force: true }).catch(() => undefined)
    throw error
  }
}

/** Runs a step, and names the file and the cause if it fails. */
function withPathInError(path: string, step: () => Promise<void>): Promise<void> {
  return step().catch((error: unknown) => {
    throw new Error(`cannot write ${path}: ${causeOf(error)}`, { cause: error })
  })
}

/** The permissions of the file to replace, if any. Throws for a read-only file or a device, which a rename would replace. */
async function modeToKeep(target: string): Promise<number | undefined> {
  const existing = await stat(target).catch(() => null)
  if (!existing) return undefined
  if (!existing.isFile()) throw new Error(existing.isDirectory() ? 'it is a folder' : 'it is not an ordinary file')
  await access(target, constants.W_OK)
  return existing.mode
}

async function writeAndFlush(path: string, content: FileContent, mode?: number): Promise<void> {
  const file = await open(path, 'wx', mode)
  try {
    await file.writeFile(content)
    // The mode given to open() is masked by the umask. Some disks have no modes to set.
    if (mode !== undefined) await file.chmod(mode).catch(() => undefined)
    await file.sync()
  } finally {
    await file.close()
  }
}

/** On Windows, virus scanners and indexers hold a new file open for a moment. */
async function renameWithRetries(from: string, to: string): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await rename(from, to)
    } catch (error) {
      if (attempt === RENAME_ATTEMPTS || !['EPERM', 'EBUSY', 'EACCES'].includes(codeOf(error))) throw error
      await setTimeout(20 * attempt)
    }
  }
}
