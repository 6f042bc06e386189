import { dissect, type Dissection, type ElementProblem, type Factorisation } from '@workers/linalg/multifrontal'
import {
  factorise,
  factoriseSubtrees,
  joinSubtrees,
  type FactoredSubtree,
} from '@workers/linalg/multifrontal/factorise'
import { checkLists } from '@workers/linalg/multifrontal/holders'
import { secondsOf, shareOut } from '@workers/linalg/multifrontal/shares'
import { stepReporter, totalWork, workOf } from '@workers/linalg/multifrontal/work'
import type { Task, WorkerPool } from './worker-pool'

/** One thread's part of a factorisation. */
interface SubtreeJob<Input> {
  input: Input
  subtrees: Dissection[]
}

export type SubtreeTask<Input> = Task<SubtreeJob<Input>, FactoredSubtree[]>

/** How a helper gets its own copy of a problem: the task must build the very same one from the plain data of `input`. */
export interface Recipe<Input> {
  task: SubtreeTask<Input>
  input: Input
}

/** In seconds: the least work that repays a thread for building the problem again and compiling its code. */
const LEAST_SHARE = 0.15

/** The task for problems that `build` makes. List it in src-workers/helper.ts. */
export function subtreeTask<Input>(name: string, build: (input: Input) => ElementProblem): SubtreeTask<Input> {
  return {
    name,
    run: ({ input, subtrees }) => factoriseSubtrees(build(input), subtrees),
    transferables: (factored) =>
      factored
        .flatMap(({ fronts, unknowns, pages, complement }) => [fronts, unknowns, ...pages, complement.values])
        .map(({ buffer }) => buffer)
        .filter((buffer) => buffer instanceof ArrayBuffer),
  }
}

/**
 * Gives to the last bit what `factorise` gives. Each thread factors some subtrees of the dissection, and this one then
 * merges their Schur complements. The threads share no memory.
 */
export async function factoriseOnPool<Input>(
  pool: WorkerPool,
  problem: ElementProblem,
  { task, input }: Recipe<Input>,
  onProgress?: (share: number) => void,
  leastShare = LEAST_SHARE,
): Promise<Factorisation> {
  if (pool.threads === 1 || problem.elements.length === 0) return factorise(problem, onProgress)
  checkLists(problem)
  const steps = dissect(problem.size, problem.elements)
  const work = workOf(problem, steps)
  const wanted = Math.max(1, Math.min(pool.threads, Math.floor(totalWork(work) / leastShare)))
  const { subtrees, threads, top, topWork } = shareOut(steps, work, wanted)
  await pool.start(threads.length - 1)

  const costs = threads.map(secondsOf)
  const beforeTop = costs[0] / (costs[0] + totalWork(topWork))
  const jobs = threads.map((own): SubtreeJob<Input> => ({
    input,
    subtrees: own.map(({ from, to }) => steps.slice(from, to)),
  }))
  // This thread has the problem already.
  function runHere(job: SubtreeJob<Input>, onShare?: (share: number) => void): FactoredSubtree[] {
    const own = threads[jobs.indexOf(job)]
    const total = secondsOf(own)
    let done = 0
    return factoriseSubtrees(problem, job.subtrees, (i, step) => onShare?.((done += work[own[i].from + step]) / total))
  }
  const outputs = await pool.runAll({ ...task, run: runHere }, jobs, costs, (share) => onProgress?.(beforeTop * share))

  const factored: FactoredSubtree[] = []
  threads.forEach((own, thread) =>
    own.forEach((subtree, i) => (factored[subtrees.indexOf(subtree)] = outputs[thread][i])),
  )
  const onStep = stepReporter(topWork, (share) => onProgress?.(beforeTop + (1 - beforeTop) * share))
  return joinSubtrees(problem, top, factored, onStep)
}
