import { boundsOf, centreOf, clipped, cornersOf, type Bounds } from '@shared/geometry/bounds'
import { angleOf, distance, rotate, subtract, vec, type Vec } from '@shared/geometry/vec'
import type { Physics } from '@workers/methods/regions/system'
import { partOf, type Layer } from '@shared/model/painting/layers'
import type { BodyFrame } from '@workers/scatterer/frame'

/** The least box round the bodies and the walls near them, in a frame in which it is 2 long. */
export interface TightBox {
  frame: BodyFrame
  bounds: Bounds
  /** With the copies that reach into a grating's cell. */
  layers: Layer[]
}

/** A box is turned only if that leaves it less than this share of its area. */
const WORTH_TURNING = 0.8
const DIRECTIONS_TRIED = 12

function boundsOfLayer({ outline, shift }: Layer, angle = 0): Bounds {
  const [cos, sin] = [Math.cos(-angle), Math.sin(-angle)]
  const box = boundsOf([])
  for (const { start, end, sag } of outline.chords) {
    for (const point of [start, end]) {
      const x = point.x * cos - point.y * sin + shift
      const y = point.x * sin + point.y * cos
      box.left = Math.min(box.left, x - sag)
      box.right = Math.max(box.right, x + sag)
      box.bottom = Math.min(box.bottom, y - sag)
      box.top = Math.max(box.top, y + sag)
    }
  }
  return box
}

const union = (boxes: Bounds[]): Bounds => boundsOf(boxes.flatMap(cornersOf))

export const areaOfBox = ({ left, right, bottom, top }: Bounds): number => (right - left) * (top - bottom)

/** Along the longest chords, or between the points that are furthest apart. */
function bestAngle(layers: Layer[]): number {
  const chords = layers.flatMap(({ outline }) => outline.chords)
  const furthestFrom = (from: Vec): Vec =>
    chords.reduce((best, { start }) => (distance(start, from) > distance(best, from) ? start : best), from)
  const tip = furthestFrom(chords[0].start)
  const longest = chords
    .toSorted((a, b) => distance(b.start, b.end) - distance(a.start, a.end))
    .slice(0, DIRECTIONS_TRIED)
  const spans = [subtract(furthestFrom(tip), tip), ...longest.map(({ start, end }) => subtract(end, start))]
  const areaAt = (angle: number): number => areaOfBox(union(layers.map((layer) => boundsOfLayer(layer, angle))))
  const tried = [...new Set(spans.map(angleOf))].map((angle) => ({ angle, area: areaAt(angle) }))
  const best = tried.reduce((a, b) => (b.area < a.area ? b : a))
  return best.area < WORTH_TURNING * areaAt(0) ? best.angle : 0
}

/** Where a grating's cell begins: midway across the widest stretch without a corner or a tip, in open fluid if there is any. */
function seamOf(layers: Layer[], period: number): number {
  const spans = layers.map((layer) => boundsOfLayer(layer))
  const origin = spans[0]?.left ?? 0
  const wrapped = (x: number): number => x - period * Math.floor((x - origin) / period)
  const joints = layers.flatMap(({ outline }) => outline.pieces.map((piece) => piece.at(0).x))
  const marks = [origin, ...joints, ...spans.map(({ right }) => right), ...spans.map(({ left }) => left)].map(wrapped)
  const gaps = marks
    .sort((a, b) => a - b)
    .map((from, i) => {
      const width = (marks[i + 1] ?? origin + period) - from
      const middle = from + width / 2
      const isCovered = spans.some(({ left, right }) => left + wrapped(origin + middle - left) - origin < right)
      return { middle, merit: isCovered ? width / 5 : width }
    })
  return gaps.reduce((a, b) => (b.merit > a.merit ? b : a)).middle - period
}

function copiesIn(layers: Layer[], left: number, period: number): Layer[] {
  const byObstacle = new Map<number, Layer[]>()
  for (const layer of layers) byObstacle.set(layer.obstacle, [...(byObstacle.get(layer.obstacle) ?? []), layer])
  return [...byObstacle.values()].flatMap((own) => {
    const span = union(own.map((layer) => boundsOfLayer(layer)))
    const first = Math.ceil((left - span.right) / period)
    const count = Math.floor((left + period - span.left) / period) - first + 1
    return Array.from({ length: count }, (_, i) =>
      own.map((layer) => ({ ...layer, shift: (first + i) * period })),
    ).flat()
  })
}

export function tightBox(physics: Physics, own: Layer[]): TightBox {
  const { fluid, wall, guide } = physics.enclosure
  const isRevolved = physics.symmetry === 'axisymmetric'
  const angle = wall || guide || isRevolved ? 0 : bestAngle(own)
  const seam = guide?.type === 'periodic' ? seamOf(own, guide.width) : null
  const layers = guide && seam !== null ? copiesIn(own, seam, guide.width) : own
  // Only a cut reaches beyond a wall. With no body at all, the grid is a patch of empty fluid.
  const spans = layers.map((layer) => {
    const isDug = layer.part === 0 && partOf(physics, layer).isCut
    return isDug ? boundsOfLayer(layer) : clipped(boundsOfLayer(layer, angle), fluid)
  })
  const bounds = union(spans.length > 0 ? spans : [clipped(boundsOf([vec(0, 0)], 1 / physics.wavenumber), fluid)])
  for (const side of ['left', 'bottom'] as const)
    if (Number.isFinite(fluid[side])) bounds[side] = Math.min(bounds[side], fluid[side])
  if (Number.isFinite(fluid.top)) bounds.top = Math.max(bounds.top, fluid.top)
  if (Number.isFinite(fluid.bottom)) bounds.top = Math.max(bounds.top, fluid.bottom)
  if (Number.isFinite(fluid.left)) bounds.right = Math.max(bounds.right, fluid.left)
  if (guide && seam !== null) Object.assign(bounds, { left: seam, right: seam + guide.width })
  if (isRevolved) bounds.bottom = -bounds.top

  // The frame stays on the axis and on the ground, so that their coordinates are exactly zero.
  const middle = centreOf(bounds)
  const centre = vec(fluid.left === 0 ? 0 : middle.x, wall || isRevolved ? 0 : middle.y)
  const length = Math.max(bounds.right - bounds.left, bounds.top - bounds.bottom) / 2 || 1 / physics.wavenumber
  const frame = { centre: rotate(centre, angle), angle, length }
  return { frame, bounds: boundsInFrame(bounds, { centre, length }), layers }
}

/** For a frame that is not turned. */
export const boundsInFrame = (box: Bounds, { centre, length }: Omit<BodyFrame, 'angle'>): Bounds => ({
  left: (box.left - centre.x) / length,
  right: (box.right - centre.x) / length,
  bottom: (box.bottom - centre.y) / length,
  top: (box.top - centre.y) / length,
})

/** With a gap on every side but the axis and a grating's seams. */
export function paddedBox({ symmetry, enclosure }: Physics, { left, right, bottom, top }: Bounds, gap: number): Bounds {
  const sideways = enclosure.guide?.type === 'periodic' ? 0 : gap
  return {
    left: left - sideways,
    right: right + sideways,
    bottom: symmetry === 'axisymmetric' ? 0 : bottom - gap,
    top: top + gap,
  }
}
