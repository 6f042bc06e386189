import type { SceneDocument } from '@shared/document/document'
import type { Obstacle } from '@shared/document/schema'
import type { QualityMeasure } from '@shared/grid/cell-measures'
import { MEASURE_NAMES } from '@shared/grid/quality'
import { gridSettingsSchema, type GridSettings } from '@shared/grid/settings'
import type { GridAnalysis } from './schema'

/** The index of the obstacle that an analysis grids, or −1 if the scene has no such one. By default it is the first. */
export function obstacleIndexOf({ obstacle = 1 }: Pick<GridAnalysis, 'obstacle'>, obstacles: Obstacle[]): number {
  if (typeof obstacle === 'string') return obstacles.findIndex(({ name }) => name === obstacle)
  return obstacle <= obstacles.length ? obstacle - 1 : -1
}

/** By its name where that tells it apart, since a name outlasts the deletion of other obstacles. */
export function referenceTo(index: number, obstacles: Obstacle[]): GridAnalysis['obstacle'] {
  const { name } = obstacles[index]
  return name && obstacles.filter((other) => other.name === name).length === 1 ? name : index + 1
}

/**
 * Keeps an analysis on its obstacle through an edit. `origins` holds each obstacle's index before the edit, or −1 for a
 * new one. Once every obstacle has been replaced, as by an import, the analysis takes the first of the new ones.
 */
export function followingObstacle(
  analysis: GridAnalysis,
  before: Obstacle[],
  after: Obstacle[],
  origins: number[],
): GridAnalysis {
  const { obstacle, ...withoutObstacle } = analysis
  if (origins.every((origin) => origin < 0)) return obstacle === undefined ? analysis : withoutObstacle
  const was = obstacleIndexOf(analysis, before)
  const index = was < 0 ? -1 : origins.indexOf(was)
  if (index < 0 || index === obstacleIndexOf(analysis, after)) return analysis
  return { ...analysis, obstacle: referenceTo(index, after) }
}

export const missingObstacleMessage = ({ obstacle = 1 }: Pick<GridAnalysis, 'obstacle'>): string =>
  `the scene has no obstacle ${JSON.stringify(obstacle)} to grid`

export const gridSettingsOf = (analysis: GridSettings): GridSettings =>
  Object.fromEntries(Object.entries(analysis).filter(([field]) => field in gridSettingsSchema.shape))

export const savedMeasureOf = ({ figure }: Pick<GridAnalysis, 'figure'>): QualityMeasure | null =>
  MEASURE_NAMES.find((name) => name === figure?.colour) ?? null

export const isSavedForGrid = ({ analyses }: SceneDocument): boolean => analyses?.[0]?.type === 'grid'
