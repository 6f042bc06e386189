import { luFactor } from '@workers/linalg/dense'
import { kernels } from '@workers/linalg/kernels/instance'
import { allocate, readMatrix, withScratch } from '@workers/linalg/kernels/scratch'
import { dissect, type Dissection } from './dissection'
import { FactorStore } from './factor-store'
import type { Factorisation } from './factorisation'
import { FrontalStack, type Contribution } from './frontal-stack'
import { countHolders } from './holders'
import type { Border, ElementProblem } from './problem'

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

/**
 * Multifrontal L D U factorisation, in which a symmetric matrix has L = Uᵀ and costs half.
 * An unknown is eliminated in the first front that holds all its elements, or in a
 * later one if its pivot there is too small. So any part of the domain may resonate, and the whole of it without the
 * border's diagonal too. Pivots are judged against their rows: scale the unknowns so that entries are of like size.
 */
export function factorise(problem: ElementProblem): Factorisation {
  const { size, elements, border, isSymmetric = true } = problem
  return withScratch(() => {
    const store = new FactorStore()
    const stack = new FrontalStack(size, countHolders(problem), store, isSymmetric)
    const reduce = (part: Dissection): Contribution =>
      typeof part === 'number'
        ? stack.leaf(elements[part].unknowns, problem.matrixOf(part), `Element ${part}`)
        : stack.merge(reduce(part[0]), reduce(part[1]))

    let root: Contribution =
      elements.length > 0
        ? reduce(dissect(size, elements))
        : { at: allocate(0), im: 0, twin: 0, unknowns: new Int32Array(0) }
    if (border) root = stack.merge(root, stack.leaf(border.unknowns, border.matrix, 'The border'))
    const last = factorLast(stack, root, border?.diagonal)
    return { size, isSymmetric, ...store.finish(), last, borderSize: border?.diagonal?.unknowns.length ?? 0 }
  })
}
