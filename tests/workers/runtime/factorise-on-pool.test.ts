import { expose, transfer } from 'comlink'
import { expect, it, onTestFinished } from 'vitest'
import { factorise, solveFactored, type ElementProblem } from '@workers/linalg/multifrontal'
import { dissect } from '@workers/linalg/multifrontal/dissection'
import { secondsOf, shareOut } from '@workers/linalg/multifrontal/shares'
import { totalWork, workOf } from '@workers/linalg/multifrontal/work'
import { factoriseOnPool, subtreeTask } from '@workers/runtime/factorise-on-pool'
import { WorkerPool, type Helper } from '@workers/runtime/worker-pool'
import { annulus, applyProblem } from '../linalg/annulus'
import { randomMatrix, relativeError } from '../linalg/matrices'

interface Input {
  shift: number
  isSymmetric: boolean
}

function problemOf({ shift, isSymmetric }: Input): ElementProblem {
  const problem = annulus({ around: 23, rings: 4, degree: 4, shift, modes: 9, lossy: (e) => e < 5 })
  if (isSymmetric) return problem
  function matrixOf(element: number) {
    const matrix = problem.matrixOf(element)
    return { ...matrix, re: matrix.re.map((value, i) => (i % 25 > i / 25 ? 1.1 * value : value)) }
  }
  return { ...problem, isSymmetric, matrixOf }
}

const task = subtreeTask('annulus', problemOf)

/** Its helpers run in this thread, but behind real message ports. */
function poolOf(size: number, onJob: () => void): WorkerPool {
  const helper: Helper = {
    greet: () => undefined,
    async run(_, input: never) {
      onJob()
      const output = await task.run(input)
      return transfer(output, task.transferables!(output))
    },
  }
  const pool = new WorkerPool({
    size,
    spawn() {
      const { port1, port2 } = new MessageChannel()
      expose(helper, port2)
      return { endpoint: port1, onFailure: () => undefined, terminate: () => port1.close() }
    },
  })
  // So small a problem would not pay for its messages.
  const runAll = pool.runAll.bind(pool)
  pool.runAll = (task, inputs, costs, onShare) =>
    runAll(
      task,
      inputs,
      costs.map((cost) => 1e6 * cost),
      onShare,
    )
  onTestFinished(() => pool.dispose())
  return pool
}

// A shift of 4 makes the diagonal zero, so pivots are delayed from the subtrees to the top.
it.each([
  { helpers: 1, shift: 0.37, isSymmetric: true },
  { helpers: 2, shift: 4, isSymmetric: true },
  { helpers: 3, shift: 0.37, isSymmetric: false },
])('gives to the last bit what one thread gives: %o', async ({ helpers, ...input }) => {
  const problem = problemOf(input)
  const shares: number[] = []
  let jobs = 0
  const pool = poolOf(helpers, () => jobs++)
  const factors = await factoriseOnPool(pool, problem, { task, input }, (share) => shares.push(share), 0)

  const x = randomMatrix(problem.size, 2, true)
  const loads = applyProblem(problem, x)
  expect(jobs).toBe(helpers)
  expect(relativeError(solveFactored(factors, loads), x)).toBeLessThan(1e-9)
  expect(solveFactored(factors, loads)).toEqual(solveFactored(factorise(problem), loads))
  expect(shares.every((share, i) => share <= 1 && share >= (shares[i - 1] ?? 0) - 1e-12)).toBe(true)
  expect(shares.at(-1)).toBeGreaterThan(0.5)
})

it('does the share of a helper that fails', async () => {
  const input = { shift: 0.37, isSymmetric: true }
  const problem = problemOf(input)
  let jobs = 0
  const pool = poolOf(1, () => {
    jobs++
    throw new Error('Out of memory')
  })
  const factors = await factoriseOnPool(pool, problem, { task, input }, undefined, 0)
  const x = randomMatrix(problem.size, 1, true)
  expect(jobs).toBe(1)
  expect(relativeError(solveFactored(factors, applyProblem(problem, x)), x)).toBeLessThan(1e-9)
})

it.each([2, 3, 8])('shares a long thin domain evenly among %i threads', (count) => {
  const problem = annulus({ around: 500, rings: 2, degree: 3, shift: 0.37 })
  const steps = dissect(problem.size, problem.elements)
  const work = workOf(problem, steps)
  const { threads, topWork } = shareOut(steps, work, count)
  expect(secondsOf(threads.flat()) + totalWork(topWork)).toBeCloseTo(totalWork(work), 12)
  expect(secondsOf(threads[0]) + totalWork(topWork)).toBeLessThan((1.25 * totalWork(work)) / count)
})
