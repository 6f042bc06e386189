import { integersAt, withScratch } from '@workers/linalg/kernels/scratch'
import { MERGE } from './dissection'
import { checkedHolders } from './holders'
import type { Dissection, ElementProblem } from './problem'

// Measured on one core of an AMD EPYC, for real symmetric fronts. Only their ratios matter much.
const SECONDS_PER_STEP = 6e-6
const SECONDS_PER_ELEMENT_ENTRY = 5e-9
const SECONDS_PER_FRONT_ENTRY = 2e-9
const SECONDS_PER_FLOP = 6e-11

/** Rough seconds for a front of n unknowns, which passes on `left` of them. */
function frontSeconds(n: number, left: number, isComplex: boolean, isSymmetric: boolean): number {
  const planes = isComplex ? 2 : 1
  const flops = (planes * planes * (n ** 3 - left ** 3)) / 3
  return (
    SECONDS_PER_STEP + (isSymmetric ? 1 : 2) * (SECONDS_PER_FRONT_ENTRY * planes * n * n + SECONDS_PER_FLOP * flops)
  )
}

/** Rough seconds for each step of a dissection, and then for the border and all that is left. No pivot is taken as delayed. */
export function workOf(problem: ElementProblem, steps: Dissection): Float64Array {
  const { size, elements, border, isSymmetric = true } = problem
  const holders = withScratch(() => integersAt(checkedHolders(problem), size).slice())
  const seconds = new Float64Array(steps.length + 1)
  // What the waiting subtrees pass on lies end to end in `lists`.
  const lists = new Int32Array(elements.reduce((sum, { unknowns }) => sum + unknowns.length, 0))
  const starts: number[] = []
  const areComplex: boolean[] = []
  const seenAt = new Int32Array(size).fill(-1)
  let depth = 0
  let end = 0
  steps.forEach((element, step) => {
    if (element === MERGE) {
      depth -= 2
      areComplex[depth] ||= areComplex[depth + 1]
    } else {
      const { unknowns, isComplex = false } = elements[element]
      starts[depth] = end
      areComplex[depth] = isComplex
      lists.set(unknowns, end)
      end += unknowns.length
      seconds[step] = SECONDS_PER_ELEMENT_ENTRY * unknowns.length ** 2
    }
    const start = starts[depth]
    const united = unite(lists, start, end, holders, seenAt, step)
    end = dropReady(lists, start, united, holders)
    seconds[step] += frontSeconds(united - start, end - start, areComplex[depth++], isSymmetric)
  })
  seconds[steps.length] = frontSeconds(Math.max(end, border?.unknowns.length ?? 0), 0, areComplex[0], isSymmetric)
  return seconds
}

/** Drops the second of any unknown that is listed twice, which so loses a holder. Returns the list's new end. */
function unite(
  lists: Int32Array,
  start: number,
  end: number,
  holders: Int32Array,
  seenAt: Int32Array,
  step: number,
): number {
  let kept = start
  for (let i = start; i < end; i++) {
    const unknown = lists[i]
    if (seenAt[unknown] === step) holders[unknown]--
    else lists[kept++] = unknown
    seenAt[unknown] = step
  }
  return kept
}

function dropReady(lists: Int32Array, start: number, end: number, holders: Int32Array): number {
  let kept = start
  for (let i = start; i < end; i++) if (holders[lists[i]] > 1) lists[kept++] = lists[i]
  return kept
}

export const totalWork = (work: Float64Array): number => work.reduce((sum, seconds) => sum + seconds, 0)

/** Turns the steps that are finished, in turn, into the share of the work that is done. */
export function stepReporter(work: Float64Array, onProgress: (share: number) => void): (step: number) => void {
  const total = totalWork(work)
  let done = 0
  return (step) => onProgress((done += work[step]) / total)
}
