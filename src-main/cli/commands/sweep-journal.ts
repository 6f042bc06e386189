import { appendFileSync, closeSync, fsyncSync, openSync } from 'node:fs'
import { join } from 'node:path'
import { batchLine, headerLine, type Batch, type ShareHeader } from '@shared/io/export/sweep-share'
import { inputError } from '@shared/input-error'
import type { Source } from '@shared/document/schema'
import { keyOf } from '@shared/analyses/sweep/adaptive'
import type { SweepPoint } from '@shared/analyses/sweep/sweep'
import { causeOf } from '@main/files/file-errors'
import { writeAtomically } from '@main/files/write-atomically'
import { createFolder } from '@main/cli/output-folder'
import { printError } from '@main/cli/terminal'
import { readShares, shareName, sharesAt } from './share-files'

/** Written data survives a kill without a flush. Flushing guards only against a power cut, and is slow on clusters. */
const FLUSH_INTERVAL_MS = 1000

/** A share's file, open for appending. */
class Journal {
  private readonly descriptor: number
  private unwritten: Batch[] = []
  private failure?: string
  private flushed = -Infinity
  /** A kill or a full disk may have cut the last line short. */
  private mayEndMidLine: boolean

  constructor(
    private readonly path: string,
    private readonly header: ShareHeader,
    existed: boolean,
  ) {
    this.mayEndMidLine = existed
    try {
      this.descriptor = openSync(path, 'a')
    } catch (error) {
      throw new Error(`cannot write ${path}: ${causeOf(error)}`, { cause: error })
    }
  }

  /** Never throws: what a full disk refuses is tried again with the next batch. */
  append(batch: Batch): void {
    this.unwritten.push(batch)
    const hadFailed = this.failure !== undefined
    this.write(performance.now() - this.flushed > FLUSH_INTERVAL_MS)
    if (this.failure && !hadFailed) printError(`warning: ${this.failure}; the sweep goes on, and will try again`)
  }

  /** Throws if any point is not on the disk. */
  close(): void {
    this.write(true)
    closeSync(this.descriptor)
    if (this.failure) throw new Error(this.failure)
  }

  /** Flushes a share that was stopped, and says what became of the points so far. */
  abandon(points: string): string {
    this.write(true)
    return `${this.failure ?? `${this.path} holds ${points}`}. Run the same command again to resume.`
  }

  private write(flush: boolean): void {
    try {
      for (; this.unwritten.length > 0; this.unwritten.shift()) {
        appendFileSync(this.descriptor, (this.mayEndMidLine ? '\n' : '') + batchLine(this.header, this.unwritten[0]))
        this.mayEndMidLine = false
      }
      if (flush) {
        fsyncSync(this.descriptor)
        this.flushed = performance.now()
      }
      this.failure = undefined
    } catch (error) {
      this.mayEndMidLine = true
      this.failure = `cannot write ${this.path}: ${causeOf(error)}`
    }
  }
}

/**
 * Opens a share's file, and gives those of its points that are already solved. Failed ones get another try, and so do
 * those whose backscatter an earlier release took from the origin.
 */
export async function resumeShare(
  folder: string,
  header: ShareHeader,
  isWanted: (point: SweepPoint) => boolean,
  source: Source,
): Promise<{ journal: Journal; earlier: Batch }> {
  await createFolder(folder)
  const shares = await sharesAt(folder)
  const foreign = shares.find((share) => share.header.fingerprint !== header.fingerprint)
  if (foreign) {
    throw inputError(`${foreign.path} is from another scene or sweep; choose another folder, or delete its shares`)
  }
  const path = join(folder, shareName(header.part))
  const own = shares.filter((share) => share.path === path)
  if (own.length === 0) await writeAtomically(path, headerLine(header))
  const journal = new Journal(path, header, own.length > 0)

  const isSolved = (point: SweepPoint): boolean =>
    !('failure' in point) && (point.source !== undefined || source.type === 'plane')
  const kept = await readShares(own)
  const points = kept.points.filter((point) => isSolved(point) && isWanted(point))
  const known = new Set(points.map((point) => keyOf(header.sweep, point)))
  // Points from a split into another number of shares are copied, so that this file is complete by itself.
  const others = await readShares(shares.filter((share) => share.header.part.count !== header.part.count))
  const copied = others.points.filter(
    (point) => isSolved(point) && isWanted(point) && !known.has(keyOf(header.sweep, point)),
  )
  if (copied.length > 0) journal.append({ points: copied, seconds: 0 })
  const finished = kept.finished.length > 0 && points.length === kept.points.length
  return { journal, earlier: { points: [...points, ...copied], seconds: kept.seconds, finished } }
}
