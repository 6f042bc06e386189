import { distance, type Vec } from '@shared/geometry/vec'
import { someOf } from '@shared/io/import/phrases'
import { areApart, isSimple } from './crossing'
import type { ListedPoint } from './point-list'

/** The points between two blank rows, captions or changes of label. */
type Run = ListedPoint[]

/** No outline is looked for across more gaps than this, other than the whole list. */
export const MOST_STRAY_GAPS = 12
/** How many times its length a slanting side counts, where all listed sides run along the axes. */
const SLANT_WEIGHT = 20
/** The share of its length that a side across a gap counts. */
const GAP_WEIGHT = 0.4

const lastOf = (run: Vec[]): Vec => run[run.length - 1]
const isOblique = (a: Vec, b: Vec): boolean => a.x !== b.x && a.y !== b.y
const isRectilinear = (run: Vec[]): boolean => run.every((point, i) => i === 0 || !isOblique(run[i - 1], point))
const sidesOf = (run: Vec[]): number[] => run.slice(1).map((point, i) => distance(run[i], point))

/** A gap may part two outlines or be a slip inside one. Each gap that reads both ways gets a warning. */
export function joinRuns(runs: Run[], warnings: string[]): ListedPoint[][] {
  if (runs.length < 2) return runs
  const groups = shortestGrouping(runs).flatMap(parted)
  const loops = groups.map((group) => group.flat())
  const continued = groups.flatMap((group) =>
    cutsOf(group).flatMap(({ a, b }) => (isSimple(a) && isSimple(b) && !continuesCurve(a, b) ? [b[0].line] : [])),
  )
  const started = loops.slice(1).flatMap((b, i) => (couldBeOne(loops[i], b) ? [b[0].line] : []))
  if (continued.length > 0) {
    warnings.push(
      `The outline was continued across the gap before ${linesNamed(continued)}. To end one there, repeat its first point.`,
    )
  }
  if (started.length > 0) {
    warnings.push(
      `A new outline was started at ${linesNamed(started)}. If the one before goes on, remove the gap or label that parts them.`,
    )
  }
  return loops
}

const linesNamed = (lines: number[]): string => someOf(lines.map((line) => `line ${line}`))

/** Of all groupings, the one with the fewest points in faulty outlines, then the least length of unlisted sides. */
function shortestGrouping(runs: Run[]): Run[][] {
  const slant = runs.every(isRectilinear) ? SLANT_WEIGHT : 1
  const link = (from: number, to: number): number => {
    const a = lastOf(runs[from])
    const b = runs[to][0]
    return distance(a, b) * (isOblique(a, b) ? slant : 1)
  }
  const best = [{ faulty: 0, length: 0, from: 0 }]
  for (let end = 1; end <= runs.length; end++) {
    let bridges = 0
    for (let from = end - 1; from >= 0; from--) {
      const length = best[from].length + bridges + link(end - 1, from)
      if (from > 0) bridges += GAP_WEIGHT * link(from - 1, from)
      if (end - from > MOST_STRAY_GAPS && !(from === 0 && end === runs.length)) continue
      const beats = (faulty: number): boolean =>
        !best[end] || faulty < best[end].faulty || (faulty === best[end].faulty && length <= best[end].length)
      if (!beats(best[from].faulty)) continue
      const loop = runs.slice(from, end).flat()
      // Leftover points weigh more, so that a crossing is reported rather than cut off.
      const faulty = best[from].faulty + (isSimple(loop) ? 0 : loop.length < 3 ? 1e9 : loop.length)
      if (beats(faulty)) best[end] = { faulty, length, from }
    }
  }
  const groups: Run[][] = []
  for (let end = runs.length; end > 0; end = best[end].from) groups.unshift(runs.slice(best[end].from, end))
  return groups
}

function cutsOf(group: Run[]): { at: number; a: Run; b: Run }[] {
  return group
    .slice(1, MOST_STRAY_GAPS)
    .map((_, i) => ({ at: i + 1, a: group.slice(0, i + 1).flat(), b: group.slice(i + 1).flat() }))
}

/** Short bridges do not make one outline: two plates side by side have them too. */
function parted(group: Run[]): Run[][] {
  const cut = cutsOf(group).find(
    ({ a, b }) => isSimple(a) && isSimple(b) && !continuesCurve(a, b) && !keepsToAxes(a, b) && areApart(a, b),
  )
  return cut ? [group.slice(0, cut.at), ...parted(group.slice(cut.at))] : [group]
}

/** Whether the points keep their spacing across the gap, whereas closing either part would take a much longer side. */
function continuesCurve(a: Vec[], b: Vec[]): boolean {
  const before = sidesOf(a)
  const after = sidesOf(b)
  const beside = [before[before.length - 1], after[0]]
  const bridge = distance(lastOf(a), b[0])
  const longest = (sides: number[]): number => sides.reduce((most, side) => Math.max(most, side), 0)
  const strides = distance(lastOf(a), a[0]) > 2 * longest(before) && distance(lastOf(b), b[0]) > 2 * longest(after)
  const comesBack = distance(lastOf(b), a[0]) < 2 * longest([...before, ...after])
  return strides && comesBack && bridge > Math.min(...beside) / 2 && bridge < 1.5 * Math.max(...beside)
}

/** Whether one outline has no slanting side, whereas two would have. */
function keepsToAxes(a: Vec[], b: Vec[]): boolean {
  return isRectilinear([...a, ...b, a[0]]) && [a, b].some((part) => isOblique(lastOf(part), part[0]))
}

function couldBeOne(a: Vec[], b: Vec[]): boolean {
  const bridges = distance(lastOf(a), b[0]) + distance(lastOf(b), a[0])
  return bridges < 8 * (distance(lastOf(a), a[0]) + distance(lastOf(b), b[0])) && isSimple([...a, ...b])
}
