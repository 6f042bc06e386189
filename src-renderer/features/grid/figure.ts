import { bodyGridFigure } from '@shared/figures/body-grid/figure'
import { useViewStore } from '@renderer/canvas/view-store'
import { visibleBounds } from '@renderer/canvas/viewport'
import type { FigureKind } from '@renderer/features/export/figure-kind'
import { useGridStore } from './grid-store'

export const GRID_FIGURE: FigureKind = {
  label: 'Grid',
  workspace: 'grid',
  choices: ['extent', 'quality'],
  exportBlockedReason: () => useGridStore().exportBlockedReason,
  figure: ({ extent, quality }) =>
    bodyGridFigure(
      useGridStore().finished(),
      extent === 'view' ? visibleBounds(useViewStore().viewport) : extent,
      quality === 'none' ? null : quality,
    ),
}
