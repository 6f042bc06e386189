import { boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { distance, type Vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { joinRuns, MOST_STRAY_GAPS } from './gaps'
import type { ListedPoint } from './point-list'

/** Relative to the whole list's size: points closer than this differ only by rounding. */
const REPEATED = 1e-7

export function linesOf(points: ListedPoint[]): string {
  const lines = points.map(({ line }) => line).sort((a, b) => a - b)
  return lines.length === 1 ? `line ${lines[0]}` : `lines ${lines[0]} to ${lines.at(-1)}`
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
