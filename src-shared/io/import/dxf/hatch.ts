import { compose, scaling, translation, type Affine } from '@shared/geometry/affine'
import { arcSegment, lineSegment, mapSegment, reverseSegment, type Segment } from '@shared/geometry/segment'
import { distance, radians, scale, vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { objectCoordinates } from './plane'
import { lightPolyline } from './polyline'
import { DxfRecord, numberIn, type Group } from './records'
import { spline } from './spline'

const PATH_START = 92
const EDGE_START = 72
/** The first group after the boundary paths. */
const HATCH_STYLE = 75
const IS_POLYLINE = 2
const IS_TEXT_BOX = 8

/** From the group codes of a spline edge to those of a SPLINE entity: degree, knots, control points and weights. */
const SPLINE_CODES = new Map([
  [94, 71],
  [40, 40],
  [10, 10],
  [20, 20],
  [42, 41],
  [11, 11],
  [21, 21],
])

/** The closed boundary paths of a HATCH. */
export function hatchBoundaries(hatch: DxfRecord): Segment[][] {
  const end = hatch.groups.findIndex(({ code }) => code === HATCH_STYLE)
  const recordOf = (groups: Group[]): DxfRecord => {
    const record = new DxfRecord(hatch.type, hatch.line)
    for (const group of groups) record.add(group)
    return record
  }
  return splitAt(PATH_START, end < 0 ? hatch.groups : hatch.groups.slice(0, end)).flatMap((groups) => {
    const flags = numberIn(groups[0])
    if (flags & IS_TEXT_BOX) return []
    const closed = { code: 70, value: '1', line: hatch.line }
    const segments =
      flags & IS_POLYLINE
        ? lightPolyline(recordOf([closed, ...groups]))
        : endToEnd(splitAt(EDGE_START, groups).map((edge) => edgeOf(recordOf(edge))))
    return segments.length > 0 ? [segments.map((segment) => mapSegment(objectCoordinates(hatch), segment))] : []
  })
}

function splitAt(code: number, groups: Group[]): Group[][] {
  const parts: Group[][] = []
  for (const group of groups) {
    if (group.code === code) parts.push([])
    parts.at(-1)?.push(group)
  }
  return parts
}

function edgeOf(edge: DxfRecord): Segment[] {
  const kind = edge.number(EDGE_START)
  if (kind === 1) return [lineSegment(edge.point(10), edge.point(11))]
  if (kind === 2) return [arcEdge(edge, compose(translation(edge.point(10)), scaling(edge.number(40))), 1)]
  if (kind === 3) {
    const xAxis = edge.point(11)
    const ratio = edge.number(40)
    return [arcEdge(edge, { xAxis, yAxis: scale(vec(-xAxis.y, xAxis.x), ratio), origin: edge.point(10) }, ratio)]
  }
  if (kind !== 4) throw inputError(`${edge.source} has an edge of the unknown type ${kind}`)
  const entity = new DxfRecord('SPLINE', edge.line)
  entity.add({ code: 70, value: edge.number(74, 0) === 0 ? '0' : '2', line: edge.line })
  for (const group of edge.groups) {
    const code = SPLINE_CODES.get(group.code)
    if (code) entity.add({ ...group, code })
  }
  return spline(entity)
}

/** An edge gives true angles from the major axis, not parameters, and measures them clockwise if it runs clockwise. */
function arcEdge(edge: DxfRecord, ellipse: Affine, ratio: number): Segment {
  const turn = 2 * Math.PI
  const [start, end] = [50, 51]
    .map((code) => radians(edge.number(code)))
    .map((angle) => Math.atan2(Math.sin(angle), ratio * Math.cos(angle)))
  const rest = (end - start + turn) % turn
  const isWhole = Math.abs(Math.abs(edge.number(51) - edge.number(50)) - 360) < 0.01
  const sense = edge.number(73, 1) === 0 ? -1 : 1
  return arcSegment(ellipse, sense * start, sense * (isWhole ? turn : rest))
}

/** Edges come in order, but programs differ in the direction that they give each. */
function endToEnd(edges: Segment[][]): Segment[] {
  const [first, ...rest] = edges.filter((edge) => edge.length > 0)
  if (!first) return []
  const reversed = (edge: Segment[]): Segment[] => edge.map(reverseSegment).reverse()
  const gap = (before: Segment[], after: Segment[]): number => distance(before[before.length - 1].to, after[0].from)
  const [forward, backward] = [first, reversed(first)].map((start) => {
    const path = [...start]
    let gaps = 0
    for (const edge of rest) {
      const next = gap(path, edge) <= gap(path, reversed(edge)) ? edge : reversed(edge)
      gaps += gap(path, next)
      path.push(...next)
    }
    return { path, gaps: gaps + gap(path, path) }
  })
  return (forward.gaps <= backward.gaps ? forward : backward).path
}
