import { access, constants, open, realpath, rename, rm, stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import type { FileContent } from '../../src-shared/host'
import { causeOf, codeOf } from './file-errors'

const RENAME_ATTEMPTS = 10

/** Replaces a file in full or not at all, through any link to it and keeping its permissions. */
export async function writeAtomically(path: string, content: FileContent): Promise<void> {
  const target = await realpath(path).catch(() => path)
  const draft = join(dirname(target), `.farfield-${crypto.randomUUID()}.tmp`)
  try {
    const existing = await stat(target).catch(() => null)
    // A rename would replace a read-only file without complaint.
    if (existing) await access(target, constants.W_OK)
    await writeDraft(draft, content, existing?.mode)
    await renamePatiently(draft, target)
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined)
    throw new Error(`cannot write ${path}: ${causeOf(error)}`, { cause: error })
  }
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
