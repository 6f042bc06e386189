import { centreOf, cornersOf, diagonalOf, type Bounds } from '@shared/geometry/bounds'
import { placementOf, toScene, type Placement } from '@shared/geometry/shapes'
import { add, distance, vec, type Vec } from '@shared/geometry/vec'
import type { Obstacle, Scene } from '@shared/document/schema'
import { heightOf, itemsBounds, ownBounds, widthOf } from '@renderer/scene/extents'
import { bodyOf, type Item } from '@renderer/scene/items'
import { paintHandle, paintSquareHandle, stroke, tracePolygon, type Painter } from '@renderer/canvas/painting'
import { nearestIndex } from './snap'
import type { Viewport } from '@renderer/canvas/viewport'
import { isRound } from '@renderer/scene/arrange'

/** The box round a selection: along a single obstacle's own axes, or else the scene's. */
export interface Cage {
  box: Bounds
  placement: Placement
  /** Null round several items, which can only be scaled evenly. */
  obstacle: Obstacle | null
  /** Leaves out the box and the handles on its sides, which lie against the outline. */
  isBare?: boolean
}

export interface Handle {
  kind: 'size' | 'turn'
  /** Which side of the box it is on: −1, 0 or 1 along each axis. */
  side: Vec
  point: Vec
}

/** Handles are set this far outside the outline, so that even a tiny shape can be grabbed. */
const MARGIN_PIXELS = 7
const STEM_PIXELS = 20
const REACH_PIXELS = 7
/** A shorter side has no room for a handle in its middle. */
const LEAST_SIDE_PIXELS = 14
const CORNERS = [vec(-1, -1), vec(1, -1), vec(1, 1), vec(-1, 1)]

export function cageOf(scene: Scene, items: readonly Item[]): Cage | null {
  if (items.length === 0) return null
  const obstacle = (items.length === 1 && bodyOf(scene, items[0])) || null
  const box = obstacle ? ownBounds(obstacle) : itemsBounds(scene, items)
  return diagonalOf(box) > 0 ? { box, placement: placementOf(obstacle ?? {}), obstacle } : null
}

/** In the cage's own axes. */
export function sidePoint(box: Bounds, side: Vec, margin = 0): Vec {
  return add(centreOf(box), vec(side.x * (widthOf(box) / 2 + margin), side.y * (heightOf(box) / 2 + margin)))
}

function handlesOf({ box, placement, obstacle, isBare }: Cage, view: Viewport): Handle[] {
  const handle = (kind: Handle['kind'], side: Vec, pixels: number): Handle => ({
    kind,
    side,
    point: toScene(placement, sidePoint(box, side, pixels / view.scale)),
  })
  const isCircle = obstacle?.shape.type === 'circle'
  const hasRoom = (length: number): boolean =>
    obstacle !== null && !isCircle && !isBare && length * view.scale > LEAST_SIDE_PIXELS
  const sides = [
    ...CORNERS,
    ...(hasRoom(heightOf(box)) ? [vec(-1, 0), vec(1, 0)] : []),
    ...(hasRoom(widthOf(box)) && heightOf(box) > 0 ? [vec(0, -1), vec(0, 1)] : []),
  ]
  const sizing = sides.map((side) => handle('size', side, MARGIN_PIXELS))
  return obstacle && isRound(obstacle) ? sizing : [...sizing, handle('turn', vec(0, 1), MARGIN_PIXELS + STEM_PIXELS)]
}

export function handleAt(cage: Cage, view: Viewport, point: Vec): Handle | null {
  const handles = handlesOf(cage, view)
  return handles[nearestIndex(handles, (handle) => distance(handle.point, point), REACH_PIXELS / view.scale)] ?? null
}

export function handleCursor({ placement }: Cage, { kind, side }: Handle): string {
  const eighths = Math.round(((Math.atan2(side.y, side.x) + placement.angle) * 4) / Math.PI)
  return kind === 'turn' ? 'grab' : `${['ew', 'nesw', 'ns', 'nwse'][eighths & 3]}-resize`
}

export function paintCage(painter: Painter, cage: Cage): void {
  const margin = MARGIN_PIXELS / painter.view.scale
  const { left, right, bottom, top } = cage.box
  const padded = { left: left - margin, right: right + margin, bottom: bottom - margin, top: top + margin }
  const paintLine = (points: Vec[], closed: boolean): void => {
    tracePolygon(painter, points, closed)
    stroke(painter, 'canvas-halo', 2)
    stroke(painter, 'accent', 1)
  }
  const corners = cornersOf(padded).map((corner) => toScene(cage.placement, corner))
  if (!cage.isBare) paintLine(corners, true)
  for (const { kind, side, point } of handlesOf(cage, painter.view).toReversed()) {
    if (kind === 'size') paintSquareHandle(painter, point, 3)
    else {
      paintLine([toScene(cage.placement, sidePoint(padded, side)), point], false)
      paintHandle(painter, point, 4.5)
    }
  }
}
