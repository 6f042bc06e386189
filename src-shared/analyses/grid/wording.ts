import { isRevolved } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import type { BodyFittedGrid } from '@shared/grid/body-fitted-grid'
import type { QualityMeasure } from '@shared/grid/cell-measures'
import { QUALITY_MEASURES } from '@shared/grid/quality'
import type { GridGenerator } from '@shared/grid/settings'
import { formatLength, formatNumber } from '@shared/units/format'

export const GRID_GENERATOR_LABELS: Record<GridGenerator, { label: string }> = {
  controlled: { label: 'Controlled Winslow' },
  winslow: { label: 'Plain Winslow' },
  'elliptic-polar': { label: 'Elliptic polar' },
  'amsden-hirt': { label: 'Amsden-Hirt' },
}

/** Such as "C-grid, 384 × 96 cells". */
export const describeLayout = ({ topology, columns, outward }: BodyFittedGrid): string =>
  `${topology.toUpperCase()}-grid, ${columns - 1} × ${outward} cells`

export function formatMeasure(measure: QualityMeasure, value: number): string {
  const { unit } = QUALITY_MEASURES[measure]
  if (unit === 'm') return formatLength(value, 3)
  return unit === '°' ? `${value.toFixed(value < 10 ? 2 : 1)}°` : formatNumber(value, 3)
}

/** Rounded down, so that 100 % means every cell. */
export const formatShare = (share: number): string => `${Math.floor(1000 * share + 1e-9) / 10} %`

/** What a grid round one of the scene's obstacles leaves out of it. */
export const omissionsOf = (scene: Scene): string[] => [
  ...(scene.obstacles.length > 1 ? ['The grid takes no account of the other obstacles.'] : []),
  ...(scene.obstacles.some(({ parts }) => parts?.length) ? ['The grid takes no account of parts or cuts.'] : []),
  ...(isRevolved(scene) ? ['The scene is axisymmetric, but the grid is a plane one round the whole section.'] : []),
]
