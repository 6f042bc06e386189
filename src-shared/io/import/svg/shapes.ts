import { vec, type Vec } from '@shared/geometry/vec'
import { inputError, InputError } from '@shared/input-error'
import { compose, scaling, translation } from '@shared/geometry/affine'
import { arcSegment, lineSegment, type Segment } from '@shared/geometry/segment'
import { LIMITS } from '@shared/limits'
import type { SvgElement } from './document'
import { lengthOf, numbersIn } from './lengths'
import { pathSegments } from '@shared/geometry/path-data'

/** The elements that can be part of an outline, and the subpaths that each draws. */
export const SHAPES = new Map<string, (element: SvgElement, viewport: Vec) => Segment[][]>([
  ['path', path],
  ['rect', rectangle],
  ['circle', (element, viewport) => ellipse(element, viewport, pointOf(element, 'r', 'r', viewport))],
  ['ellipse', (element, viewport) => ellipse(element, viewport, radiiOf(element, viewport))],
  [
    'line',
    (element, viewport) => [
      [lineSegment(pointOf(element, 'x1', 'y1', viewport), pointOf(element, 'x2', 'y2', viewport))],
    ],
  ],
  ['polyline', (element) => [sidesOf(pointsOf(element)).slice(0, -1)]],
  ['polygon', (element) => [sidesOf(pointsOf(element))]],
])

export function pointOf(element: SvgElement, x: string, y: string, viewport: Vec): Vec {
  return vec(lengthOf(element, x, viewport) ?? 0, lengthOf(element, y, viewport) ?? 0)
}

/** Either radius stands in for the other. */
function radiiOf(element: SvgElement, viewport: Vec): Vec {
  const rx = lengthOf(element, 'rx', viewport)
  const ry = lengthOf(element, 'ry', viewport)
  return vec(rx ?? ry ?? 0, ry ?? rx ?? 0)
}

function ellipse(element: SvgElement, viewport: Vec, radii: Vec): Segment[][] {
  if (radii.x === 0 || radii.y === 0) return []
  const centre = pointOf(element, 'cx', 'cy', viewport)
  return [[arcSegment(compose(translation(centre), scaling(radii.x, radii.y)), 0, 2 * Math.PI)]]
}

function rectangle(element: SvgElement, viewport: Vec): Segment[][] {
  const { x, y } = pointOf(element, 'x', 'y', viewport)
  const size = pointOf(element, 'width', 'height', viewport)
  if (size.x === 0 || size.y === 0) return []
  const cornersInset = (dx: number, dy: number): Vec[] => [
    vec(x + dx, y + dy),
    vec(x + size.x - dx, y + dy),
    vec(x + size.x - dx, y + size.y - dy),
    vec(x + dx, y + size.y - dy),
  ]
  const radii = radiiOf(element, viewport)
  const rx = Math.min(radii.x, size.x / 2)
  const ry = Math.min(radii.y, size.y / 2)
  if (rx === 0 || ry === 0) return [sidesOf(cornersInset(0, 0))]
  const arcs = cornersInset(rx, ry).map((centre, i) =>
    arcSegment(compose(translation(centre), scaling(rx, ry)), ((i - 2) * Math.PI) / 2, Math.PI / 2),
  )
  return [arcs.flatMap((arc, i) => [lineSegment(arcs[(i + 3) % 4].to, arc.from), arc])]
}

function pointsOf(element: SvgElement): Vec[] {
  const numbers = numbersIn(element, 'points')
  if (numbers.length % 2 === 1) throw inputError(`${element.source}: its last point has no y`)
  return Array.from({ length: numbers.length / 2 }, (_, i) => vec(numbers[2 * i], numbers[2 * i + 1]))
}

const sidesOf = (points: Vec[]): Segment[] =>
  points.map((point, i) => lineSegment(point, points[(i + 1) % points.length]))

function path({ attributes, source }: SvgElement): Segment[][] {
  const d = attributes.get('d') ?? 'none'
  try {
    return d === 'none' ? [] : pathSegments(d, LIMITS.importedParts)
  } catch (error) {
    throw error instanceof InputError ? inputError(`${source}: ${error.message}`) : error
  }
}
