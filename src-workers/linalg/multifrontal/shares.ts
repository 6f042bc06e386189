import { secondHalf } from './dissection'
import type { Dissection } from './problem'
import { totalWork } from './work'

/** The steps of a dissection from `from` up to `to`, which make one subtree. */
export interface Subtree {
  from: number
  to: number
  seconds: number
}

/** A dissection cut at its top, so that several threads can factor it. */
export interface Shares {
  /** From left to right. */
  subtrees: Subtree[]
  /** The subtrees of each thread that has any, the busiest thread first. */
  threads: Subtree[][]
  /** The steps that one thread takes afterwards. Its leaves are indices into `subtrees`. */
  top: Dissection
  /** The work of those steps, and then of the border. */
  topWork: Float64Array
}

/** More subtrees even out the threads, but leave more to the top. Up to this many for each thread are tried. */
const SUBTREES_PER_THREAD = 4

export const secondsOf = (subtrees: Subtree[]): number => subtrees.reduce((sum, { seconds }) => sum + seconds, 0)

/** Gives the longest subtrees first, each to the thread that has least. */
function deal(subtrees: Subtree[], count: number): Subtree[][] {
  const threads = Array.from({ length: count }, (): Subtree[] => [])
  for (const subtree of subtrees.toSorted((a, b) => b.seconds - a.seconds))
    threads.reduce((least, own) => (secondsOf(own) < secondsOf(least) ? own : least)).push(subtree)
  return threads.filter((own) => own.length > 0).sort((a, b) => secondsOf(b) - secondsOf(a))
}

/** Halves the largest subtree again and again, and keeps the cut that would be finished soonest. */
export function shareOut(steps: Dissection, work: Float64Array, threads: number): Shares {
  const subtreeOf = (from: number, to: number): Subtree => ({ from, to, seconds: totalWork(work.subarray(from, to)) })
  const total = totalWork(work)
  let subtrees = [subtreeOf(0, steps.length)]
  let best = { subtrees, seconds: total }
  while (subtrees.length < SUBTREES_PER_THREAD * threads) {
    const largest = subtrees.reduce((most, subtree) => (subtree.seconds > most.seconds ? subtree : most))
    if (largest.to - largest.from <= 1) break
    const middle = secondHalf(steps, largest.to)
    const halves = [subtreeOf(largest.from, middle), subtreeOf(middle, largest.to - 1)]
    subtrees = subtrees.toSpliced(subtrees.indexOf(largest), 1, ...halves)
    const seconds = total - secondsOf(subtrees) + secondsOf(deal(subtrees, threads)[0])
    if (seconds < best.seconds) best = { subtrees, seconds }
  }

  const top: number[] = []
  const topWork: number[] = []
  best.subtrees.forEach(({ to }, i) => {
    const next = best.subtrees.at(i + 1)?.from ?? steps.length
    top.push(i, ...steps.subarray(to, next))
    topWork.push(0, ...work.subarray(to, next))
  })
  return {
    subtrees: best.subtrees,
    threads: deal(best.subtrees, threads),
    top: new Int32Array(top),
    topWork: new Float64Array([...topWork, work[steps.length]]),
  }
}
