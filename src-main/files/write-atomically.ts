import { access, constants, open, realpath, rename, rm, stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import type { FileContent } from '@shared/host'
import { causeOf, codeOf } from './file-errors'

const RENAME_ATTEMPTS = 10

/** Replaces a file in full or not at all, through any link to it and keeping its permissions. */
export const writeAtomically = (path: string, content: FileContent): Promise<void> => writeTogether([[path, content]])

/** Replaces no file until all are on the disk, so that a full one leaves no mixture of old and new. Null removes a file. */
export async function writeTogether(files: [path: string, content: FileContent | null][]): Promise<void> {
  const drafts: { path: string; target: string; draft: string }[] = []
  try {
    for (const [path, content] of files) {
      if (content === null) continue
      const target = await realpath(path).catch(() => path)
      const draft = join(dirname(target), `.farfield-${crypto.randomUUID()}.tmp`)
      drafts.push({ path, target, draft })
      await writing(path, async () => writeDraft(draft, content, await modeToKeep(target)))
    }
    for (const { path, target, draft } of drafts) await writing(path, () => renamePatiently(draft, target))
    for (const [path, content] of files) if (content === null) await writing(path, () => rm(path, { force: true }))
  } catch (error) {
    for (const { draft } of drafts) await rm(draft, { force: true }).catch(() => undefined)
    throw error
  }
}

function writing(path: string, step: () => Promise<void>): Promise<void> {
  return step().catch((error: unknown) => {
    throw new Error(`cannot write ${path}: ${causeOf(error)}`, { cause: error })
  })
}

/** Throws if what stands there is not to be replaced: a rename would take a read-only file or a device without complaint. */
async function modeToKeep(target: string): Promise<number | undefined> {
  const existing = await stat(target).catch(() => null)
  if (!existing) return undefined
  if (!existing.isFile()) throw new Error(existing.isDirectory() ? 'it is a folder' : 'it is not an ordinary file')
  await access(target, constants.W_OK)
  return existing.mode
}

async function writeDraft(path: string, content: FileContent, mode?: number): Promise<void> {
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
async function renamePatiently(from: string, to: string): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await rename(from, to)
    } catch (error) {
      if (attempt === RENAME_ATTEMPTS || !['EPERM', 'EBUSY', 'EACCES'].includes(codeOf(error))) throw error
      await setTimeout(20 * attempt)
    }
  }
}
