import { arrange } from '@shared/geometry/arrangement'
import { closeOutline, type Outline } from '@shared/geometry/outline'
import { circularArc, cubicBezier, ellipticArc, line, moved, rescaled, type Piece } from '@shared/geometry/piece'
import { add, polar, vec, type Vec } from '@shared/geometry/vec'
import { UNGRIDDED } from '@workers/grid/regions/partition'
import { Drawing } from './partitions'

const sidesOf = (points: Vec[]): Piece[] => points.map((point, i) => line(point, points[(i + 1) % points.length]))
const rectangle = (x: number, y: number): Piece[] => sidesOf([vec(-x, -y), vec(x, -y), vec(x, y), vec(-x, y)])

/**
 * A box with a few bodies that overlap, stick out of it, touch or nearly touch, some with thin coats. Each is a region
 * or a hole, and hides those before it.
 */
export function randomPartition(seed: number, others: Piece[][] = []): Drawing {
  let state = Math.imul(seed + 1, 0x9e3779b1) >>> 0
  const random = (): number => (state = (Math.imul(state ^ (state >>> 15), 1664525) + 1013904223) >>> 0) / 2 ** 32
  const between = (least: number, most: number): number => least * (most / least) ** random()
  const shapes = [
    () => [circularArc(vec(0, 0), 1, 0, 2 * Math.PI)],
    () => [ellipticArc(vec(0, 0), vec(1, 0), vec(0, between(0.02, 1)), 0, 2 * Math.PI)],
    () => rectangle(1, between(0.002, 1)),
    () => sidesOf([0, 1, 2, 3, 4, 5].map((i) => polar(between(0.1, 1), i + random()))),
    () => [
      cubicBezier(vec(-1, 0), vec(-1, 0), vec(1, -between(0.05, 1)), vec(1, 0)),
      cubicBezier(vec(1, 0), vec(1, between(0.05, 1)), vec(0, 0.1 * random()), vec(-1, 0)),
    ],
    ...others.map((pieces) => () => pieces),
  ]
  const height = between(0.4, 1)
  const outlines: Outline[] = [closeOutline(rectangle(1, height))]
  const place = (pieces: Piece[], size: number, angle: number, centre: Vec): number =>
    outlines.push(closeOutline(pieces.map((piece) => moved(rescaled(piece, vec(0, 0), 1 / size), angle, centre))))
  for (let count = 1 + Math.floor(4 * random()); count > 0; count--) {
    const kind = Math.floor(random() * shapes.length)
    const pieces = shapes[kind]()
    const size = between(0.08, 0.6)
    const angle = random() < 0.3 ? 0 : 7 * random()
    const gap = random() < 0.4 ? 0 : size * between(1e-4, 0.1)
    const rests = kind === 0 && random() < 0.3
    const centre = vec(1.6 * random() - 0.8, rests ? size + gap - height : (1.6 * random() - 0.8) * height)
    place(pieces, size, angle, centre)
    for (let coats = 0; coats < 3 && random() < 0.35; coats++)
      place(pieces, size * (1 - between(0.003, 0.1) - 0.1 * coats), angle, centre)
    if (kind > 0) continue
    const radius = size * between(0.2, 0.95)
    place(
      pieces,
      radius,
      0,
      add(centre, polar(random() < 0.3 ? size - radius - gap : size + radius + gap, 7 * random())),
    )
  }

  const longest = between(0.12, 0.8)
  const drawing = new Drawing(outlines.map((_, i) => (i === 0 ? longest : longest * between(0.4, 1.5))))
  const regions = outlines.map((_, i) => (i > 0 && random() < 0.35 ? UNGRIDDED : i))
  const regionOf = (within: number[]): number => (within[0] === 0 ? regions[within[within.length - 1]] : UNGRIDDED)
  const { vertices, edges } = arrange(outlines)
  const gradedShare = Math.floor(3 * random()) / 2
  for (const vertex of vertices) {
    drawing.vertices.push(vertex)
    drawing.exponents.push(random() < gradedShare ? between(0.2, 1.5) : null)
  }
  for (const { from, to, curve, left, right } of edges) {
    if (regionOf(left) === regionOf(right)) continue
    drawing.edges.push({ from, to, curve, left: regionOf(left), right: regionOf(right), separates: random() < 0.5 })
  }
  return drawing
}
