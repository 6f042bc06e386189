import { readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { frameVtk } from '@shared/io/export/field-vtk'
import type { Film, PulseFrame } from '@shared/analyses/pulse/pulse'
import { writeAtomically } from '@main/files/write-atomically'
import { createFolder } from '@main/cli/output-folder'

/** ParaView's list of files and their times. */
const SERIES = 'frames.vtk.series'
const FRAME = /frame-\d{4}\.vtk/g

const nameOf = (index: number): string => `frame-${String(index).padStart(4, '0')}.vtk`

/** Writes each frame as it comes. A failure is thrown only by `finish`, so that the traces are still written. */
export class FrameFiles {
  private film?: Film
  /** The frames that an earlier pulse listed. No other file is ever removed. */
  private readonly earlier: Promise<string[]>
  private failure?: { error: unknown }

  constructor(private readonly folder: string) {
    this.earlier = readFile(join(folder, SERIES), 'utf8').then(
      (series) => series.match(FRAME) ?? [],
      () => [],
    )
  }

  begin(film: Film): Promise<void> {
    this.film = film
    return this.attempt(async () => {
      await Promise.all([this.earlier, createFolder(this.folder)])
      // The old list is removed first, since it would mix old and new frames until the last one is written.
      await rm(join(this.folder, SERIES), { force: true })
    })
  }

  async write(frame: PulseFrame): Promise<void> {
    const { film, folder } = this
    if (film) await this.attempt(() => writeAtomically(join(folder, nameOf(frame.index)), frameVtk(film, frame)))
  }

  /** Lists the frames, and removes those left from an earlier pulse. */
  async finish(): Promise<void> {
    if (this.failure) throw this.failure.error
    const files = (this.film?.times ?? []).map((time, index) => ({ name: nameOf(index), time }))
    const left = (await this.earlier).filter((earlier) => !files.some(({ name }) => name === earlier))
    for (const name of [SERIES, ...left]) await rm(join(this.folder, name), { force: true })
    if (files.length === 0) return
    await writeAtomically(join(this.folder, SERIES), `${JSON.stringify({ 'file-series-version': '1.0', files })}\n`)
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    if (!this.failure) await work().catch((error: unknown) => void (this.failure = { error }))
  }
}
