import { boundsOf } from '@shared/geometry/bounds'
import { distance, radians, subtract, turn, type Vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import type { ListedPoint } from './point-list'

/**
 * Lednicer's layout gives the two surfaces' point counts, then each surface from the leading edge. This returns such a
 * list in Selig's order, which runs from the trailing edge round the nose and back. The counts may be absent.
 */
export function fromLednicer(listed: ListedPoint[], warnings: string[]): ListedPoint[] | undefined {
  const [head, ...rest] = listed
  const hasCounts = rest.length >= 6 && [head.x, head.y].every((count) => Number.isInteger(count) && count >= 3)
  const addsUp = head.x + head.y === rest.length
  const surfaces = hasCounts ? twoSurfaces(rest) : undefined
  const counted = `${head.x} and ${head.y} points are announced`
  if (surfaces && (addsUp || head.y > 2 * boundsOf(rest).top)) {
    const [upper, lower] = surfaces.map(({ length }) => length)
    if (upper !== head.x || lower !== head.y) {
      warnings.push(`Line ${head.line}: ${counted}, but the surfaces have ${upper} and ${lower}.`)
    }
    return roundTheNose(surfaces)
  }
  if (hasCounts && rest.length > 10 && rest.every(({ x, y }) => Math.abs(x) < 1.1 && Math.abs(y) < 0.5)) {
    if (isAirfoil(withoutRepeats(rest))) {
      if (!addsUp) warnings.push(`Line ${head.line} lies far from the airfoil, and was not taken for a point.`)
      return rest
    }
    throw inputError(
      `line ${head.line}: ${counted}, but the ${rest.length} that follow are not two surfaces from leading to ` +
        'trailing edge; is the file cut short?',
    )
  }
  const uncounted = listed.length >= 10 ? twoSurfaces(listed) : undefined
  if (!uncounted) return undefined
  const loop = roundTheNose(uncounted)
  const [upper, lower] = uncounted
  const gaps = [distance(upper[0], lower[0]), distance(loop[0], loop[loop.length - 1])]
  const chord = distance(loop[0], upper[0])
  // Two runs that meet at one end, and come near at the other, are the two sides of one body.
  const endsMeet = Math.min(...gaps) < 0.02 * chord && Math.max(...gaps) < 0.5 * chord
  return endsMeet || isAirfoil(withoutRepeats(loop)) ? loop : undefined
}

/** Without the points that repeat the one before, round the loop. */
export const withoutRepeats = <Point extends Vec>(loop: Point[]): Point[] =>
  loop.filter((point, i) => distance(point, loop[(i + loop.length - 1) % loop.length]) > 0)

/** OpenVSP lists only the upper surface of a section that it flags as symmetric. This adds the lower. */
export function mirroredIfFlagged(points: ListedPoint[], text: string, warnings: string[]): ListedPoint[] {
  const isFlagged = /^[ \t]*1[ \t]+Sym Flag/im.test(text)
  if (!isFlagged || points.some(({ x }, i) => i > 0 && x < points[i - 1].x)) return points
  warnings.push('The file flags the section as symmetric, so its one surface was mirrored.')
  return roundTheNose([points, points.map((point) => ({ ...point, y: 0 - point.y }))])
}

/** Two runs that each cover the chord in the same direction, turned to start at the leading edge. */
function twoSurfaces(points: ListedPoint[]): ListedPoint[][] | undefined {
  const { left, right } = boundsOf(points)
  const chord = right - left
  const direction = Math.sign(points[points.length - 1].x - points[0].x)
  const setbacks = points.flatMap(({ x }, i) => (i > 0 && direction * (points[i - 1].x - x) > 0.02 * chord ? [i] : []))
  if (setbacks.length !== 1) return undefined
  const surfaces = [points.slice(0, setbacks[0]), points.slice(setbacks[0])]
  if (direction < 0) surfaces.forEach((surface) => surface.reverse())
  const spans = (run: Vec[]): boolean => run[0].x < left + 0.06 * chord && run[run.length - 1].x > right - 0.02 * chord
  return surfaces.every(spans) ? surfaces : undefined
}

function roundTheNose([upper, lower]: ListedPoint[][]): ListedPoint[] {
  return [...[...upper].reverse(), ...lower].map((point) => ({ ...point, starts: undefined, group: undefined }))
}

/** Whether a loop is slender, and runs once along x and back in short steps. */
export function isSlender(loop: Vec[]): boolean {
  const { left, right, bottom, top } = boundsOf(loop)
  const chord = right - left
  if (loop.length < 9 || top - bottom > 0.6 * chord) return false
  const strides = stepsOf(loop).map(({ x }) => Math.abs(x))
  const travel = strides.reduce((sum, stride) => sum + stride, 0)
  return travel <= 2.05 * chord && strides.every((stride) => stride <= 0.35 * chord)
}

const stepsOf = (loop: Vec[]): Vec[] => loop.map((point, i) => subtract(loop[(i + 1) % loop.length], point))

/** Whether a loop is slender, and ends on the right in a sharp or narrow edge. */
export function isAirfoil(loop: Vec[]): boolean {
  if (!isSlender(loop)) return false
  const { left, right } = boundsOf(loop)
  const chord = right - left
  const steps = stepsOf(loop)
  const edge = trailingEdge(loop)
  const first = edge[0]
  const last = edge[edge.length - 1]
  const bend = turn(steps[(first + loop.length - 1) % loop.length], steps[last])
  return distance(loop[first], loop[last]) < 0.06 * chord && Math.abs(bend) > radians(120)
}

/** The index of a closed trailing edge, or the indices across the base of an open one, in the loop's order. */
export function trailingEdge(loop: Vec[]): number[] {
  const wrap = (i: number): number => (i + loop.length) % loop.length
  const isSteep = (i: number, j: number): boolean =>
    Math.abs(loop[j].y - loop[i].y) > 2 * Math.abs(loop[j].x - loop[i].x)
  const edge = [loop.reduce((best, { x }, i) => (x > loop[best].x ? i : best), 0)]
  while (edge.length < 3 && isSteep(edge[0], wrap(edge[0] - 1))) edge.unshift(wrap(edge[0] - 1))
  while (edge.length < 3 && isSteep(edge[edge.length - 1], wrap(edge[edge.length - 1] + 1))) {
    edge.push(wrap(edge[edge.length - 1] + 1))
  }
  return edge
}

/** Whether the chord runs from x = 0 to about this length. */
export function hasChord(loop: Vec[], length: number): boolean {
  const { left, right } = boundsOf(loop)
  return Math.abs(left) < 0.01 * length && Math.abs(right - length) < 0.02 * length
}
