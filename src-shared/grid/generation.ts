import type { Obstacle } from '@shared/document/schema'
import type { FileContent } from '@shared/host'
import type { Issue } from '@shared/input-error'
import type { BodyFittedGrid } from './body-fitted-grid'
import type { GridFormatName } from './files'
import type { BodyFittedQuality } from './quality'
import type { GridSettings } from './settings'

/** All that a body-fitted grid depends on. */
export interface GridOrder {
  body: Pick<Obstacle, 'shape' | 'position' | 'rotation'>
  settings: GridSettings
}

export interface MeasuredGrid {
  grid: BodyFittedGrid
  quality: BodyFittedQuality
  /** False for a coarser grid on the way to the one asked for. */
  isFinal: boolean
  seconds: number
}

/** Null while no further grid is ready. */
export type GenerationStep = MeasuredGrid | { issues: Issue[] } | null

/** The grid's worker. It works only when asked, and briefly, so that a newer order need not wait for an older one. */
export interface GridApi {
  /** Drops the order in hand, and takes the first step of this one. */
  begin(order: GridOrder): Promise<GenerationStep>
  advance(): Promise<GenerationStep>
  /** A format of several files gives one ZIP archive. */
  write(grid: BodyFittedGrid, format: GridFormatName): Promise<FileContent>
}
