import { radians } from '@shared/geometry/vec'
import { areAlike, around, type Vertex } from './vertices'

/** So many gentle turns to one side show a curve, if successive turns and sides differ by less than the factor. */
const PATTERNS = [
  { count: 3, factor: 1.1 },
  { count: 4, factor: 1.4 },
  { count: 5, factor: 1.7 },
  { count: 6, factor: 2.2 },
  { count: 8, factor: 4 },
  { count: 12, factor: Infinity },
]
/** So many slight turns in a row are a densely measured curve, whichever way its noise turns them. */
const DENSE = { count: 12, turn: radians(5) }

/** The points that belong to a pattern which sampling a curve leaves, and a polygon seldom has by chance. */
export function pointsOnCurves(vertices: Vertex[]): Set<number> {
  const found = new Set<number>()
  vertices.forEach((_, v) => {
    const look = (count: number, shows: (row: Vertex[]) => boolean): void => {
      const row = Array.from({ length: count }, (_, k) => around(vertices, v + k))
      if (row.some(({ isSharp }) => isSharp) || !shows(row)) return
      for (const { index } of row) found.add(index)
    }
    for (const { count, factor } of PATTERNS) look(count, (row) => isSteady(row, factor))
    look(4, isFillet)
    look(DENSE.count, (row) => row.every(({ turn }) => Math.abs(turn) < DENSE.turn))
  })
  return found
}

function isSteady(row: Vertex[], factor: number): boolean {
  const agree = (values: number[]): boolean => values.slice(1).every((value, i) => areAlike(value, values[i], factor))
  return agree(row.map(({ turn }) => turn)) && agree(row.slice(0, -1).map(({ side }) => side))
}

/** An arc of three equal chords between its tangents turns half as much at its ends. */
function isFillet([first, second, third, last]: Vertex[]): boolean {
  return isSteady([{ ...first, turn: 2 * first.turn }, second, third, { ...last, turn: 2 * last.turn }], 1.1)
}

/** Marked turns that change direction after every one or two, as in a corrugation, even if a curve leads into them. */
export function zigzagPoints(vertices: Vertex[]): number[] {
  const turnAt = (v: number): number => around(vertices, v).turn
  const agree = (v: number, w: number): boolean => turnAt(v) * turnAt(w) > 0
  const isBrief = (v: number): boolean =>
    Math.abs(turnAt(v)) > radians(10) && ![v - 1, v, v + 1].some((w) => agree(w, w - 1) && agree(w, w + 1))
  return vertices.flatMap(({ index }, v) =>
    isBrief(v) && [v - 2, v - 1, v + 1, v + 2].some((w) => !agree(v, w) && isBrief(w)) ? [index] : [],
  )
}
