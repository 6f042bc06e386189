import { circularArc, ellipticArc } from '@shared/geometry/piece'
import { polar, vec } from '@shared/geometry/vec'
import { UNGRIDDED } from '@workers/grid/regions/partition'
import { Drawing, regularPolygon } from './partitions'

function array(
  count: number,
  longest: number,
  draw: (drawing: Drawing, x: number, y: number, pitch: number) => void,
): Drawing {
  const drawing = new Drawing([longest]).box(0, 0, 2, 2)
  const pitch = 2 / (count + 1)
  for (let i = 1; i <= count; i++) for (let j = 1; j <= count; j++) draw(drawing, i * pitch - 1, j * pitch - 1, pitch)
  return drawing
}

export const squareRods = (count: number): Drawing =>
  array(count, 2 / (count + 1), (drawing, x, y, pitch) =>
    drawing.box(x, y, 0.8 * pitch, 0.8 * pitch, UNGRIDDED, 0, 2 / 3),
  )

export const roundRods = (count: number, gap: number): Drawing =>
  array(count, 2 / (count + 1), (drawing, x, y, pitch) => drawing.circle(x, y, (pitch * (1 - gap)) / 2, UNGRIDDED, 0))

/** A hard plate in a close box, so many cells long. */
export function longPlate(cells: number): Drawing {
  const size = 2 / cells
  return new Drawing([size]).box(0, 0, 2, 1.7 * size).box(0, 0, 2 - 1.6 * size, 0.1 * size, UNGRIDDED, 0, 2 / 3)
}

export const shell = (thickness: number): Drawing =>
  new Drawing([0.4, 0.3, 0.4])
    .box(0, 0, 2, 2)
    .circle(0, 0, 0.7, 1, 0)
    .circle(0, 0, 0.7 * (1 - thickness), 2, 1, 1)

function periodicCell(): Drawing {
  const drawing = new Drawing([0.3, 0.2])
    .path([vec(-1, -0.4), vec(1, -0.4)], 0, UNGRIDDED)
    .path([vec(-1, 0.4), vec(1, 0.4)], UNGRIDDED, 0)
  drawing.edges[0].twin = 1
  drawing.edges[1].twin = 0
  drawing.path([vec(1, -0.4), vec(1, 0.4)], 0, UNGRIDDED).path([vec(-1, 0.4), vec(-1, -0.4)], 0, UNGRIDDED)
  return drawing.polygon([vec(0, -0.39), vec(0.3, 0), vec(-0.2, 0.1)], 1, 0, 0.6).circle(-0.6, 0.2, 0.19, UNGRIDDED, 0)
}

/** Partitions that are each hard in one way. */
export const PARTITIONS: Record<string, () => Drawing> = {
  'an empty box': () => new Drawing([0.22]).box(0, 0, 2, 1.3),
  'a square and a disc': () =>
    new Drawing([0.25, 0.15])
      .box(0, 0, 2, 2)
      .box(-0.4, -0.3, 0.6, 0.6, UNGRIDDED, 0, 2 / 3)
      .circle(0.4, 0.4, 0.35, 1, 0),
  'square rods': () => squareRods(3),
  'nearly touching rods': () => roundRods(3, 1e-3),
  'a long plate': () => longPlate(20),
  'a thin shell': () => shell(1 / 300),
  'an elliptic shell': () =>
    new Drawing([0.4, 0.3])
      .box(0, 0, 2, 1.4)
      .curve(ellipticArc(vec(0, 0), vec(0.8, 0), vec(0, 0.3), 0, 2 * Math.PI), 1, 0)
      .curve(ellipticArc(vec(0, 0), vec(0.797, 0), vec(0, 0.297), 2, 2 * Math.PI), UNGRIDDED, 1),
  'a thin penetrable plate': () => new Drawing([0.3, 0.2]).box(0, 0, 2, 1).box(0, 0, 1.5, 0.002, 1, 0, 0.7),
  'a cylinder on the ground': () =>
    new Drawing([0.4, 0.3])
      .polygon([vec(-1, 0), vec(0, 0), vec(1, 0), vec(1, 1.3), vec(-1, 1.3)], 0, UNGRIDDED)
      .circle(0, 0.5, 0.5, 1, 0, -Math.PI / 2),
  'circles that touch inside and out': () =>
    new Drawing([0.4, 0.3, 0.3])
      .box(0, 0, 2, 1.4)
      .circle(-0.45, 0, 0.45, 1, 0)
      .circle(-0.4, 0, 0.4, 2, 1)
      .circle(0.2, 0, 0.2, UNGRIDDED, 0, Math.PI)
      .graded(0.5, vec(0, 0)),
  'a needle': () =>
    new Drawing([0.3, 0.3]).box(0, 0, 2, 1).polygon([vec(-0.8, 0), vec(0.8, -0.004), vec(0.7, 0.004)], 1, 0, 0.5),
  'screens and a junction': () =>
    new Drawing([0.3])
      .box(0, 0, 2, 2)
      .path([vec(-0.6, 0), vec(0, 0), vec(0.6, 0.1)], 0, 0, true)
      .path([vec(0, 0), vec(0.6, 0.15)], 0, 0, true)
      .curve(circularArc(vec(0, 0), 0.8, 1, 2), 0, 0, true)
      .path([vec(-1, -1), vec(0, 0)], 0, 0)
      .graded(0.5, vec(-0.6, 0), vec(0.6, 0.1), vec(0.6, 0.15), polar(0.8, 1), polar(0.8, 3))
      .graded(0.2, vec(0, 0)),
  'a polygon of short edges': () =>
    new Drawing([0.4, 0.4]).box(0, 0, 2, 2).polygon(regularPolygon(vec(0, 0), 0.6, 150), 1, 0),
  'a periodic cell': periodicCell,
}
