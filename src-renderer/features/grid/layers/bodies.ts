import { cellPolygon, wallPolygon } from '@shared/figures/body-grid/regions'
import { boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { clipPolygon } from '@shared/geometry/clip-polygon'
import { polygonOf } from '@shared/geometry/traced-outlines'
import { fromPair, type Vec } from '@shared/geometry/vec'
import type { Layer } from '@renderer/canvas/layers/layer'
import { paintIssue } from '@renderer/canvas/layers/markers'
import { fill, stroke, strokeWithHalo, traceCircle, tracePolygon, type Painter } from '@renderer/canvas/painting'
import { toScreen, visibleBounds } from '@renderer/canvas/viewport'
import { useGridStore } from '@renderer/features/grid/grid-store'
import { useGridMapStore } from '@renderer/features/grid/map-store'
import { useGridSettingsStore } from '@renderer/features/grid/settings-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'

/** Keeps the edges that clipping makes out of sight. */
const MARGIN_PIXELS = 10
const RING_PIXELS = 9

/** At the zoom of a first cell a body is too many pixels long for the canvas to place its edges. */
function traceVisible(painter: Painter, polygon: readonly Vec[]): void {
  const { view } = painter
  const wider = { ...view, width: view.width + 2 * MARGIN_PIXELS, height: view.height + 2 * MARGIN_PIXELS }
  tracePolygon(painter, clipPolygon(polygon, visibleBounds(wider)))
}

/**
 * The obstacles, with the selection. The gridded one is drawn from the grid's own wall, and wholly inside it, so that
 * nothing lies over the first cells. The others are dashed, since the grid takes no account of them.
 */
export const bodiesLayer: Layer = {
  id: 'bodies',
  paint(painter) {
    const { shown, fitsBody, issues } = useGridStore()
    const { obstacleIndex } = useGridSettingsStore()
    const { has, hovered } = useSelectionStore()
    useSceneStore().scene.obstacles.forEach((obstacle, index) => {
      const isSelected = has({ kind: 'obstacle', index })
      const edge = isSelected || (hovered?.kind === 'obstacle' && hovered.index === index) ? 'accent' : 'outline'
      const isGridded = index === obstacleIndex
      traceVisible(
        painter,
        isGridded && shown && fitsBody ? wallPolygon(shown.grid) : polygonOf(obstacle, painter.view.scale),
      )
      painter.context.globalAlpha = isGridded ? 1 : 0.5
      fill(painter, isGridded ? 'surface-hard' : 'canvas')
      painter.context.globalAlpha = 1
      if (isSelected) fill(painter, 'accent-wash')
      if (!isGridded) return stroke(painter, edge, 1.25, [4, 4])
      painter.context.save()
      painter.context.clip()
      stroke(painter, edge, edge === 'accent' ? 3.5 : 2.5)
      painter.context.restore()
    })
    for (const { place } of issues) if (place) paintIssue(painter, toScreen(painter.view, fromPair(place)))
  },
}

/** The worst cell of the map: outlined, or ringed while it is too small for that. */
export const worstCellLayer: Layer = {
  id: 'worst-cell',
  isEmpty: () => !useGridMapStore().map || !useGridStore().current,
  paint(painter) {
    const { map } = useGridMapStore()
    if (!map) return
    const corners = cellPolygon(map.grid, map.worst.cell)
    if (diagonalOf(boundsOf(corners)) * painter.view.scale > 2 * RING_PIXELS) traceVisible(painter, corners)
    else traceCircle(painter, toScreen(painter.view, fromPair(map.worst.place)), RING_PIXELS)
    strokeWithHalo(painter, 'accent', 1.5)
  },
}
