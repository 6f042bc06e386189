import { luFactor } from '@workers/linalg/dense'
import { kernels } from '@workers/linalg/kernels/instance'
import { allocate, readMatrix, withScratch } from '@workers/linalg/kernels/scratch'
import { dissect, MERGE } from './dissection'
import { FactorStore } from './factor-store'
import type { Factorisation, Fronts } from './factorisation'
import { FrontalStack, type Complement, type Contribution } from './frontal-stack'
import { checkedHolders, countHolders } from './holders'
import type { Border, Dissection, ElementProblem } from './problem'
import { stepReporter, workOf } from './work'

/** What reaches the end may have no usable diagonal at all, so it gets LU with row exchanges. */
function factorLast(stack: FrontalStack, root: Contribution, diagonal: Border['diagonal']): Factorisation['last'] {
  const unknowns = Int32Array.from(new Set([...(diagonal?.unknowns ?? []), ...root.unknowns]))
  const n = unknowns.length
  const front = stack.assemble(unknowns, [root], diagonal !== undefined)
  kernels().mirror(n, front.at, front.twin)
  if (front.im) kernels().mirror(n, front.at + front.im, front.twin)
  const matrix = readMatrix(front, n, n)
  for (let i = 0; diagonal && matrix.im && i < diagonal.unknowns.length; i++) {
    matrix.re[i * (n + 1)] += diagonal.values.re[i]
    matrix.im[i * (n + 1)] += diagonal.values.im[i]
  }
  return { unknowns, factors: luFactor(matrix) }
}

/** Takes the steps of a dissection, whose leaves `leaf` gives. */
function reduce(
  stack: FrontalStack,
  steps: Dissection,
  leaf: (index: number) => Contribution,
  onStep?: (step: number) => void,
): Contribution {
  if (steps.length === 0) return { at: allocate(0), im: 0, twin: 0, unknowns: new Int32Array(0) }
  const waiting: Contribution[] = []
  let depth = 0
  steps.forEach((element, step) => {
    if (element === MERGE) depth -= 2
    waiting[depth] = element === MERGE ? stack.merge(waiting[depth], waiting[depth + 1]) : leaf(element)
    depth++
    onStep?.(step)
  })
  return waiting[0]
}

/** Merges the border into the root of the dissection, and factors what is left. */
function finish(problem: ElementProblem, stack: FrontalStack, store: FactorStore, root: Contribution): Factorisation {
  const { size, border, isSymmetric = true } = problem
  const whole = border ? stack.merge(root, stack.leaf(border.unknowns, border.matrix, 'The border')) : root
  const last = factorLast(stack, whole, border?.diagonal)
  return { size, isSymmetric, ...store.finish(), last, borderSize: border?.diagonal?.unknowns.length ?? 0 }
}

const elementLeaf = (problem: ElementProblem, stack: FrontalStack, element: number): Contribution =>
  stack.leaf(problem.elements[element].unknowns, problem.matrixOf(element), `Element ${element}`)

/**
 * Multifrontal L D U factorisation, in which a symmetric matrix has L = Uᵀ and costs half.
 * An unknown is eliminated in the first front that holds all its elements, or in a
 * later one if its pivot there is too small. So any part of the domain may resonate, and the whole of it without the
 * border's diagonal too. Pivots are judged against their rows: scale the unknowns so that entries are of like size.
 * `onProgress` is told the share of the work that is done. The memory of a `spent` factorisation is used again, which spoils it.
 */
export function factorise(
  problem: ElementProblem,
  onProgress?: (share: number) => void,
  spent?: Factorisation,
): Factorisation {
  const { size, elements, isSymmetric = true } = problem
  return withScratch(() => {
    const store = new FactorStore(spent?.pages)
    const stack = new FrontalStack(size, checkedHolders(problem), store, isSymmetric)
    const steps = problem.dissection ?? dissect(size, elements)
    const onStep = onProgress && stepReporter(workOf(problem, steps), onProgress)
    const root = reduce(stack, steps, (element) => elementLeaf(problem, stack, element), onStep)
    return finish(problem, stack, store, root)
  })
}

/** The factors within one subtree of a dissection, and what it passes on. Plain data. */
export interface FactoredSubtree extends Fronts {
  complement: Complement
}

/** Factors subtrees that share no element. */
export function factoriseSubtrees(
  problem: ElementProblem,
  subtrees: Dissection[],
  onStep?: (subtree: number, step: number) => void,
): FactoredSubtree[] {
  return subtrees.map((steps, subtree) =>
    withScratch(() => {
      const store = new FactorStore()
      const stack = new FrontalStack(problem.size, checkedHolders(problem), store, problem.isSymmetric ?? true)
      const leaf = (element: number): Contribution => elementLeaf(problem, stack, element)
      const root = reduce(stack, steps, leaf, onStep && ((step) => onStep(subtree, step)))
      return { ...store.finish(), complement: stack.pop(root) }
    }),
  )
}

/** Completes a factorisation by the steps of `top`, whose leaves are the subtrees. */
export function joinSubtrees(
  problem: ElementProblem,
  top: Dissection,
  subtrees: FactoredSubtree[],
  onStep?: (step: number) => void,
): Factorisation {
  return withScratch(() => {
    const store = new FactorStore()
    const holders = countHolders(
      problem,
      subtrees.map(({ complement }) => complement),
    )
    const stack = new FrontalStack(problem.size, holders, store, problem.isSymmetric ?? true)
    function leaf(subtree: number): Contribution {
      store.adopt(subtrees[subtree])
      return stack.push(subtrees[subtree].complement)
    }
    return finish(problem, stack, store, reduce(stack, top, leaf, onStep))
  })
}
