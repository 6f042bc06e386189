import type { Shape } from '@shared/document/schema'
import { encloses, treeOf } from '@shared/geometry/chord-tree'
import { gentleChords } from '@shared/geometry/chord'
import { areaOf, parameterAtDistance } from '@shared/geometry/outline'
import { reversed, type Piece } from '@shared/geometry/piece'
import { distanceToSegment } from '@shared/geometry/polygon'
import { lineSegment, pieceOf, type Segment } from '@shared/geometry/segment'
import { outlineOf } from '@shared/geometry/shapes'
import { partOf, shapeOfSegments } from '@shared/geometry/sketch/segments'
import { distance, subtract, turn, type Vec } from '@shared/geometry/vec'

/** One connected piece of the plane. */
export interface Figure {
  outer: Shape
  holes: Shape[]
}

/** A stretch of a segment, between two vertices, that has the figure on its left. */
export interface Border {
  from: number
  to: number
  segment: Segment
  /** The segment's parameters. They fall if the border runs against it. */
  start: number
  end: number
}

/** The figures, largest first, that borders enclose. As many must leave each vertex as reach it. */
export function figuresOf(borders: Border[], vertices: Vec[]): Figure[] {
  const loops = loopsOf(borders).map((loop) => {
    const segments = segmentsAlong(loop, vertices)
    const shape = shapeOfSegments(segments)
    const area = areaOf({ chords: segments.map(pieceOf).flatMap(gentleChords) })
    return { shape, area, outline: outlineOf(shape) }
  })
  const outers = loops.filter(({ area }) => area > 0).sort((a, b) => b.area - a.area)
  const figures = outers.map(({ shape }): Figure => ({ outer: shape, holes: [] }))
  for (const hole of loops.filter(({ area }) => area < 0)) {
    // Off the middle, which is where a symmetric hole may touch the outer loop.
    const point = hole.outline.pieces[0].at(0.3719)
    const host = outers.findLastIndex(({ outline, area }) => area > -hole.area && encloses(treeOf(outline), point))
    figures[host]?.holes.push(hole.shape)
  }
  return figures
}

const curveOf = ({ segment, start, end }: Border): Piece => pieceOf(partOf(segment, start, end))

/** Closed walks that pass no vertex twice. */
function loopsOf(borders: Border[]): Border[][] {
  const leaving = new Map<number, Border[]>()
  for (const border of borders) leaving.set(border.from, [...(leaving.get(border.from) ?? []), border])
  const loops: Border[][] = []
  for (const [first] of leaving) {
    const walk: Border[] = []
    const steps = new Map<number, number>()
    let last: Border | undefined
    for (let at = first, choices = leaving.get(at); choices?.length; choices = leaving.get(at)) {
      steps.set(at, walk.length)
      const [next] = choices.splice(last && choices.length > 1 ? leftmost(last, choices) : 0, 1)
      walk.push(next)
      last = next
      at = next.to
      const loop = walk.splice(steps.get(at) ?? walk.length)
      for (const { from } of loop) steps.delete(from)
      if (loop.length > 0) loops.push(loop)
    }
  }
  return loops
}

/** The sharpest turn to the left keeps apart figures that touch at a point. Tangent curves differ a little way off. */
function leftmost(arriving: Border, choices: Border[]): number {
  const curves = [reversed(curveOf(arriving)), ...choices.map(curveOf)]
  const reach = 0.01 * Math.min(...curves.map((curve) => distance(curve.at(0), curve.at(0.4))))
  const [back, ...ahead] = curves.map((curve) =>
    subtract(curve.at(parameterAtDistance(curve, reach, 0.4)), curve.at(0)),
  )
  const clockwise = ahead.map((way) => (turn(way, back) + 2 * Math.PI) % (2 * Math.PI))
  return clockwise.indexOf(Math.min(...clockwise))
}

/** Relative to a line's length: a vertex that is nearer to it lies on it. */
const STRAIGHT = 1e-12

/** Stretches of one segment are joined again, and so are lines that continue one another. */
function segmentsAlong(loop: Border[], vertices: Vec[]): Segment[] {
  const isLine = ({ segment }: Border): boolean => segment.kind === 'line'
  function continues(a: Border, b: Border): boolean {
    if (!isLine(a) || !isLine(b)) return a.segment === b.segment && a.end === b.start
    const [from, via, to] = [a.from, a.to, b.to].map((vertex) => vertices[vertex])
    return distanceToSegment(from, to, via) <= STRAIGHT * distance(from, to)
  }
  const joined: Border[] = []
  const first = Math.max(
    0,
    loop.findIndex((border, i) => !continues(loop.at(i - 1) ?? border, border)),
  )
  for (const border of [...loop.slice(first), ...loop.slice(0, first)]) {
    const last = joined.at(-1)
    if (last && continues(last, border)) joined[joined.length - 1] = { ...last, to: border.to, end: border.end }
    else joined.push(border)
  }
  return joined.map((border) => {
    const from = vertices[border.from]
    const to = vertices[border.to]
    return isLine(border) ? lineSegment(from, to) : { ...partOf(border.segment, border.start, border.end), from, to }
  })
}
