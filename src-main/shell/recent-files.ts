import { createHash } from 'node:crypto'
import { mkdirSync, readFileSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import * as z from 'zod/mini'
import { RECENT_FILE_COUNT, type RecentFile } from '@shared/host'
import { writeAtomically } from '@main/files/write-atomically'
import { WriteQueue } from './write-queue'

const idOf = (path: string): string => createHash('sha256').update(path).digest('hex').slice(0, 24)

function readPaths(listFile: string): string[] {
  try {
    return z.array(z.string()).parse(JSON.parse(readFileSync(listFile, 'utf8')))
  } catch {
    return []
  }
}

/** The paths of the scenes last opened or saved, the latest first. The page gets names and ids. */
export class RecentFiles {
  private paths: string[]
  private readonly queue = new WriteQueue()

  constructor(private readonly listFile: string) {
    this.paths = readPaths(listFile).slice(0, RECENT_FILE_COUNT)
  }

  list(): RecentFile[] {
    return this.paths.map((path) => ({ id: idOf(path), name: basename(path), folder: basename(dirname(path)) }))
  }

  pathOf(id: string): string {
    const path = this.paths.find((candidate) => idOf(candidate) === id)
    if (!path) throw new Error('It is no longer among the recent files.')
    return path
  }

  add(path: string): Promise<void> {
    return this.replace([path, ...this.paths.filter((other) => other !== path)])
  }

  remove(path: string): Promise<void> {
    return this.replace(this.paths.filter((other) => other !== path))
  }

  replace(paths: string[]): Promise<void> {
    this.paths = paths.slice(0, RECENT_FILE_COUNT)
    mkdirSync(dirname(this.listFile), { recursive: true })
    return this.queue.add(() => writeAtomically(this.listFile, JSON.stringify(this.paths)))
  }
}
