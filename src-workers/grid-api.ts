import { strToU8, zipSync } from 'fflate'
import { placedOutline } from '@shared/geometry/shapes'
import type { BodyFittedGrid } from '@shared/grid/body-fitted-grid'
import { GRID_FORMATS, type GridFormatName } from '@shared/grid/files'
import type { GenerationStep, GridApi, GridOrder, MeasuredGrid } from '@shared/grid/generation'
import { qualityOf } from '@shared/grid/quality'
import type { FileContent } from '@shared/host'
import { orIssues } from '@shared/input-error'
import { bodyFittedGridLevels } from './grid/structured/controlled/generate'

/** About two frames: a drag does not feel the wait, and the messages cost little beside the work. */
const STEP_MS = 30

function* levelsOf({ body, settings }: GridOrder): Generator<BodyFittedGrid | null, BodyFittedGrid> {
  return yield* bodyFittedGridLevels(placedOutline(body), settings)
}

export class GridService implements GridApi {
  private levels: ReturnType<typeof levelsOf> | undefined
  private seconds = 0

  begin(order: GridOrder): Promise<GenerationStep> {
    this.levels = levelsOf(order)
    this.seconds = 0
    return this.advance()
  }

  advance(): Promise<GenerationStep> {
    return orIssues(async () => this.step())
  }

  async write(grid: BodyFittedGrid, format: GridFormatName): Promise<FileContent> {
    const files = Object.entries(GRID_FORMATS[format].write(grid))
    if (files.length === 1) return files[0][1]
    const entries = files.map(([path, content]) => [path, typeof content === 'string' ? strToU8(content) : content])
    return zipSync(Object.fromEntries(entries), { level: 1 })
  }

  private step(): MeasuredGrid | null {
    if (!this.levels) throw new Error('No grid has been begun.')
    const started = performance.now()
    let next = this.levels.next()
    while (!next.value && performance.now() - started < STEP_MS) next = this.levels.next()
    this.seconds += (performance.now() - started) / 1000
    const { value: grid, done: isFinal = false } = next
    return grid && { grid, quality: qualityOf(grid), isFinal, seconds: this.seconds }
  }
}
