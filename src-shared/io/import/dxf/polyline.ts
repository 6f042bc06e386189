import { add, angleOf, distance, lerp, norm, scale, subtract, vec, type Vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { compose, IDENTITY, scaling, translation, type Affine } from '@shared/geometry/affine'
import { arcSegment, lineSegment, mapSegment, type Segment } from '@shared/geometry/segment'
import { objectCoordinates } from './plane'
import { numberIn, type DxfRecord } from './records'

const CLOSED = 1
const THREE_DIMENSIONAL = 8
const MESH = 16 | 64
/** On a vertex: it only steers a fitted spline, whose own vertices are listed too. */
const FRAME_POINT = 16

/** Below this bulge an arc's centre is too far off to compute with. */
const STRAIGHT = 1e-10

interface Vertex {
  point: Vec
  /** The tangent of a quarter of the counter-clockwise sweep to the next vertex. */
  bulge: number
}

export const isMesh = (entity: DxfRecord): boolean => entity.type === 'POLYLINE' && entity.hasFlag(MESH)

export function hasWidth(entity: DxfRecord): boolean {
  const widths = (record: DxfRecord): number[] => [40, 41, 43].flatMap((code) => record.numbers(code))
  return entity.type.endsWith('POLYLINE') && [entity, ...entity.followers].flatMap(widths).some((width) => width > 0)
}

export function lightPolyline(entity: DxfRecord): Segment[] {
  const vertices = entity.points(10).map((point) => ({ point, bulge: 0 }))
  const stated = entity.number(90, vertices.length)
  if (stated > vertices.length) throw inputError(`${entity.source} has ${vertices.length} of its ${stated} vertices`)
  let index = -1
  for (const group of entity.groups) {
    if (group.code === 10) index++
    if (group.code === 42 && index >= 0) vertices[index].bulge = numberIn(group)
  }
  return connect(vertices, entity.hasFlag(CLOSED), objectCoordinates(entity))
}

export function polyline(entity: DxfRecord): Segment[] {
  const vertices = entity.followers
    .filter((record) => record.type === 'VERTEX' && !record.hasFlag(FRAME_POINT))
    .map((vertex) => ({ point: vertex.point(10), bulge: vertex.number(42, 0) }))
  return connect(
    vertices,
    entity.hasFlag(CLOSED),
    entity.hasFlag(THREE_DIMENSIONAL) ? IDENTITY : objectCoordinates(entity),
  )
}

function connect(vertices: Vertex[], closed: boolean, map: Affine): Segment[] {
  return (closed ? vertices : vertices.slice(0, -1)).map(({ point, bulge }, i) =>
    mapSegment(map, bulged(point, vertices[(i + 1) % vertices.length].point, bulge)),
  )
}

function bulged(from: Vec, to: Vec, bulge: number): Segment {
  if (Math.abs(bulge) < STRAIGHT || distance(from, to) === 0) return lineSegment(from, to)
  const chord = subtract(to, from)
  const sweep = 4 * Math.atan(bulge)
  const centre = add(lerp(from, to, 0.5), scale(vec(-chord.y, chord.x), (1 / bulge - bulge) / 4))
  const spoke = subtract(from, centre)
  return { ...arcSegment(compose(translation(centre), scaling(norm(spoke))), angleOf(spoke), sweep), from, to }
}
