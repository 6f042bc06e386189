import { boundsOf, diagonalOf } from '../../geometry/bounds'
import { polygonPieces } from '../../geometry/shapes/polygon'
import { distance, toPair, type Vec } from '../../geometry/vec'
import { inputError } from '../../input-error'
import { crossingPieces } from './crossing'
import type { ListedPoint } from './point-list'

/** Relative to the whole list's size: points closer than this differ only by rounding. */
const REPEATED = 1e-7
/** No outline is looked for across more gaps than this, other than the whole list. */
const MOST_STRAY_GAPS = 12
/** How many times its length a slanting side counts, where all listed sides run along the axes. */
const OUT_OF_CHARACTER = 20
/** The share of its length that a side across a gap counts: in doubt, an outline goes on. */
const ACROSS_A_GAP = 0.4

export function linesOf(points: ListedPoint[]): string {
  const lines = points.map(({ line }) => line).sort((a, b) => a - b)
  return lines.length === 1 ? `line ${lines[0]}` : `lines ${lines[0]} to ${lines.at(-1)}`
}

export function isSimple(points: Vec[]): boolean {
  return points.length >= 3 && !crossingPieces(polygonPieces({ type: 'polygon', points: points.map(toPair) }))
}

/** Parts a list into closed loops, without repeated or closing points. */
export function loopsOf(points: ListedPoint[], warnings: string[]): ListedPoint[][] {
  const near = REPEATED * diagonalOf(boundsOf(points))
  const same = (a: Vec, b: Vec): boolean => distance(a, b) <= near
  const loops: ListedPoint[][] = []
  let runs: ListedPoint[][] = []
  let closed: ListedPoint[] = []
  let starts: ListedPoint['starts']
  const finish = (): void => {
    // Some programs close a loop by going round into its first few points again.
    const isOverrun = runs.flat().every((point, i) => closed[i + 1] && same(point, closed[i + 1]))
    if (!isOverrun) for (const loop of joinRuns(runs, warnings)) loops.push(loop)
    runs = []
  }

  points.forEach((point, i) => {
    starts = point.starts ?? starts
    if (starts === 'surely') finish()
    const isNewStart = runs.length === 0 && starts
    if (i > 0 && !isNewStart && same(point, points[i - 1])) return
    const home = runs.slice(-MOST_STRAY_GAPS).find((run) => same(run[0], point)) ?? runs[0]
    const loop = home && same(home[0], point) ? runs.slice(runs.indexOf(home)).flat() : []
    if (loop.length >= 3) {
      runs = runs.slice(0, runs.indexOf(home))
      finish()
      loops.push((closed = loop))
    } else if (starts || runs.length === 0) runs.push([point])
    else runs[runs.length - 1].push(point)
    starts = undefined
  })
  finish()

  const short = loops.find((loop) => loop.length < 3)
  if (!short) return loops
  const after = short === loops[0] ? '' : ', and the one before has closed'
  throw inputError(`${linesOf(short)}: an outline needs three different points${after}; complete or delete this one`)
}

/**
 * A gap may part two outlines or be a slip inside one. Of all ways to group the runs between gaps, this takes the one
 * with the fewest points in faulty outlines, and then the least length of sides that the file does not list.
 */
function joinRuns(runs: ListedPoint[][], warnings: string[]): ListedPoint[][] {
  if (runs.length < 2) return runs
  const isOblique = (a: Vec, b: Vec): boolean => a.x !== b.x && a.y !== b.y
  const isRectilinear = runs.every((run) => run.every((point, i) => i === 0 || !isOblique(run[i - 1], point)))
  const link = (from: number, to: number): number => {
    const [a, b] = [runs[from][runs[from].length - 1], runs[to][0]]
    return distance(a, b) * (isRectilinear && isOblique(a, b) ? OUT_OF_CHARACTER : 1)
  }
  const best = [{ faulty: 0, length: 0, from: 0 }]
  for (let end = 1; end <= runs.length; end++) {
    let bridges = 0
    for (let from = end - 1; from >= 0; from--) {
      const length = best[from].length + bridges + link(end - 1, from)
      if (from > 0) bridges += ACROSS_A_GAP * link(from - 1, from)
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
  const groups: ListedPoint[][][] = []
  for (let end = runs.length; end > 0; end = best[end].from) groups.unshift(runs.slice(best[end].from, end))
  const doubt = doubtAbout(groups)
  if (doubt) warnings.push(doubt)
  return groups.map((group) => group.flat())
}

/** Names the first gap that reads nearly as well the other way. */
function doubtAbout(groups: ListedPoint[][][]): string | undefined {
  const bridgeRatio = (a: ListedPoint[], b: ListedPoint[]): number => {
    const [endA, endB] = [a[a.length - 1], b[b.length - 1]]
    return (distance(endA, b[0]) + distance(endB, a[0])) / (distance(endA, a[0]) + distance(endB, b[0]))
  }
  for (const [g, group] of groups.entries()) {
    for (let cut = 1; cut < Math.min(group.length, MOST_STRAY_GAPS); cut++) {
      const [a, b] = [group.slice(0, cut).flat(), group.slice(cut).flat()]
      if (bridgeRatio(a, b) > 0.7 && isSimple(a) && isSimple(b)) {
        return `The outline was continued across the gap before line ${b[0].line}. To end one there, repeat its first point.`
      }
    }
    const [a, b] = [group.flat(), groups[g + 1]?.flat()]
    if (b && bridgeRatio(a, b) < 8 && isSimple([...a, ...b])) {
      return `A new outline was started at line ${b[0].line}. If the one before goes on, remove the gap or label that parts them.`
    }
  }
  return undefined
}
