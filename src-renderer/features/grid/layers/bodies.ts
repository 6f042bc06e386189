import { cellPolygon, wallPolygon } from '@shared/figures/body-grid/regions'
import { boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { clipPolygon } from '@shared/geometry/clip-polygon'
import { polygonOf } from '@shared/geometry/traced-outlines'
import { fromPair, type Vec } from '@shared/geometry/vec'
import type { Layer } from '@renderer/canvas/layers/layer'
import { paintIssue } from '@renderer/canvas/layers/markers'
import { fill, stroke, strokeWithHalo, traceCircle, tracePolygon, type Frame } from '@renderer/canvas/painting'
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
function traceVisible(frame: Frame, polygon: readonly Vec[]): void {
  const { view } = frame
  const wider = { ...view, width: view.width + 2 * MARGIN_PIXELS, height: view.height + 2 * MARGIN_PIXELS }
  tracePolygon(frame, clipPolygon(polygon, visibleBounds(wider)))
}

/**
 * The obstacles, with the selection. The gridded one is drawn from the grid's own wall, and wholly inside it, so that
 * nothing lies over the first cells. The others are dashed, since the grid takes no account of them.
 */
export const bodiesLayer: Layer = {
  id: 'bodies',
  paint(frame) {
    const { shown, fitsBody, issues } = useGridStore()
    const { obstacleIndex } = useGridSettingsStore()
    const { has, hovered } = useSelectionStore()
    useSceneStore().scene.obstacles.forEach((obstacle, index) => {
      const isSelected = has({ kind: 'obstacle', index })
      const edge = isSelected || (hovered?.kind === 'obstacle' && hovered.index === index) ? 'accent' : 'outline'
      const isGridded = index === obstacleIndex
      traceVisible(
        frame,
        isGridded && shown && fitsBody ? wallPolygon(shown.grid) : polygonOf(obstacle, frame.view.scale),
      )
      frame.context.globalAlpha = isGridded ? 1 : 0.5
      fill(frame, isGridded ? 'surface-hard' : 'canvas')
      frame.context.globalAlpha = 1
      if (isSelected) fill(frame, 'accent-wash')
      if (!isGridded) return stroke(frame, edge, 1.25, [4, 4])
      frame.context.save()
      frame.context.clip()
      stroke(frame, edge, edge === 'accent' ? 3.5 : 2.5)
      frame.context.restore()
    })
    for (const { place } of issues) if (place) paintIssue(frame, toScreen(frame.view, fromPair(place)))
  },
}

/** The worst cell of the map: outlined, or ringed while it is too small for that. */
export const worstCellLayer: Layer = {
  id: 'worst-cell',
  isEmpty: () => !useGridMapStore().map || !useGridStore().current,
  paint(frame) {
    const { map } = useGridMapStore()
    if (!map) return
    const corners = cellPolygon(map.grid, map.worst.cell)
    if (diagonalOf(boundsOf(corners)) * frame.view.scale > 2 * RING_PIXELS) traceVisible(frame, corners)
    else traceCircle(frame, toScreen(frame.view, fromPair(map.worst.place)), RING_PIXELS)
    strokeWithHalo(frame, 'accent', 1.5)
  },
}
