import { describeLayout } from '@shared/analyses/grid/wording'
import { caption } from '@shared/figures/captions'
import type { Figure } from '@shared/figures/figure'
import { boundsOf, widened, type Bounds } from '@shared/geometry/bounds'
import type { QualityMeasure } from '@shared/grid/cell-measures'
import type { MeasuredGrid } from '@shared/grid/generation'
import { formatCount, formatLength } from '@shared/units/format'
import { gridBounds, wallPolygon } from './regions'

/** Shares of the diagonal that are left round the body, and round the whole grid. */
const BODY_MARGIN = 0.15
const GRID_MARGIN = 0.015

export function bodyGridFigure(
  { grid, quality }: MeasuredGrid,
  region: 'grid' | 'body' | Bounds,
  measure: QualityMeasure | null,
): Figure {
  const { generator, radius, firstHeight } = grid.settings
  const { foldedCells } = quality.summary
  const bounds =
    region === 'grid'
      ? widened(gridBounds(grid), GRID_MARGIN)
      : region === 'body'
        ? widened(boundsOf(wallPolygon(grid)), BODY_MARGIN)
        : region
  return {
    id: region === 'grid' ? 'whole-grid' : 'body-grid',
    label: region === 'grid' ? 'Whole grid' : 'Grid at the body',
    caption: caption(
      describeLayout(grid),
      generator === 'controlled' ? `first height ${formatLength(firstHeight, 3)}` : `${generator} generator`,
      `radius ${formatLength(radius)}`,
      ...(foldedCells > 0 ? [`${formatCount(foldedCells)} folded`] : []),
      ...(grid.converged === false ? ['not converged'] : []),
    ),
    plot: { kind: 'body-grid', bounds, grid, quality, measure },
  }
}
