import { createHash } from 'node:crypto'
import { readlinkSync } from 'node:fs'
import { readdir, rm, stat } from 'node:fs/promises'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { codeOf } from './file-errors'

/** The name holds its writer's machine and process id, except in files left by earlier releases. */
const TEMPORARY_NAME = /^\.farfield-(?:([\da-f]{12})-(\d+)-)?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\.tmp$/

/** A day: far longer than any write takes, or than the clocks of a cluster differ. */
const ABANDONED_AFTER_MS = 24 * 3600 * 1000

/** On Linux, containers that share a host name may still number their processes separately. */
function processNamespace(): string {
  try {
    return readlinkSync('/proc/self/ns/pid')
  } catch {
    return ''
  }
}

const MACHINE = createHash('sha256')
  .update(hostname() + processNamespace())
  .digest('hex')
  .slice(0, 12)

/** A new name for a file that this process will write and then rename. */
export function temporaryPathIn(folder: string): string {
  return join(folder, `.farfield-${MACHINE}-${process.pid}-${crypto.randomUUID()}.tmp`)
}

function isRunning(processId: number): boolean {
  try {
    // Signal 0 is never sent: it only asks whether the process exists.
    return process.kill(processId, 0)
  } catch (error) {
    return codeOf(error) !== 'ESRCH'
  }
}

async function removeIfAbandoned(folder: string, name: string): Promise<void> {
  const match = TEMPORARY_NAME.exec(name)
  if (!match) return
  const [, machine, processId] = match
  const path = join(folder, name)
  const writerHasEnded = machine === MACHINE && !isRunning(Number(processId))
  if (writerHasEnded || Date.now() - (await stat(path)).mtimeMs > ABANDONED_AFTER_MS) await rm(path)
}

/**
 * Removes the temporary files that killed processes left in a folder, and never fails. Other processes may be writing
 * there too, as a sweep's shares do, so a file from another machine is removed only once it is old.
 */
export async function removeAbandonedFiles(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) await removeIfAbandoned(folder, name).catch(() => undefined)
}
