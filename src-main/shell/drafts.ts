import { rmSync } from 'node:fs'
import { mkdir, readdir, readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import * as z from 'zod/mini'
import type { AbandonedDraft, Draft } from '@shared/host'
import { writeAtomically } from '@main/files/write-atomically'
import { WriteQueue } from './write-queue'

export const draftSchema = z.object({
  title: z.string(),
  fileName: z.optional(z.string()),
  time: z.number(),
  content: z.string(),
})
export const draftId = z.uuid()

/** Autosaved work, a file for each run of the page. A window that closes normally removes its own file. */
export class Drafts {
  private ownId = crypto.randomUUID()
  private isClosed = false
  private readonly queue = new WriteQueue()

  constructor(private readonly folder: string) {}

  keep(draft: Draft | null): Promise<void> {
    const path = this.pathOf(this.ownId)
    return this.queue.add(async () => {
      if (draft) {
        await mkdir(this.folder, { recursive: true })
        await writeAtomically(path, JSON.stringify(draft))
      }
      if (!draft || this.isClosed) await rm(path, { force: true })
    })
  }

  /** The page has crashed. What it wrote is now abandoned, and safe from `close`. */
  abandon(): void {
    this.ownId = crypto.randomUUID()
  }

  async abandoned(): Promise<AbandonedDraft[]> {
    const names = await this.queue.add(() => readdir(this.folder)).catch(() => [])
    const ids = names.map((name) => name.replace(/\.json$/, '')).filter((id) => draftId.safeParse(id).success)
    const drafts = await Promise.all(ids.filter((id) => id !== this.ownId).map((id) => this.read(id)))
    return drafts.flat().sort((a, b) => b.time - a.time)
  }

  forget(id: string): Promise<void> {
    return rm(this.pathOf(id), { force: true })
  }

  /** Removes the draft synchronously, since the process ends with its window. */
  close(): void {
    this.isClosed = true
    try {
      rmSync(this.pathOf(this.ownId), { force: true })
    } catch {
      // The window must still close. The draft will be offered for recovery at the next start.
    }
  }

  private async read(id: string): Promise<AbandonedDraft[]> {
    try {
      return [{ ...draftSchema.parse(JSON.parse(await readFile(this.pathOf(id), 'utf8'))), id }]
    } catch {
      return []
    }
  }

  private pathOf(id: string): string {
    return join(this.folder, `${id}.json`)
  }
}
