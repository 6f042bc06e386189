import type { CouplingChoice } from '@shared/document/schema'
import { gmres } from '@workers/linalg/gmres'
import { accumulate, complexVector, section, sizeOf, type ComplexVector } from '@workers/math/complex'
import type { MultipleScattering } from '@workers/waves/reverberation'
import type { Emission, Exchange } from './exchange'
import type { ArrayInverse } from './preconditioner'

/** x = b + Cx, where b is what falls on each obstacle from single scattering and C scatters once more. */
export interface FixedPoint {
  exchange: Exchange
  single: ComplexVector
  inverse: ArrayInverse | null
  tolerance: number
  onIteration(residual: number): void
}

export interface Settled {
  solution: ComplexVector
  /** Relative; enlarged to the error that it stands for where the iteration crept. */
  residual: number
  /** The residual after each iteration. */
  history: number[]
  diverged: boolean
}

const MOST_ITERATIONS = 1500
/** An iteration has diverged once its residual is this far above its least. */
const DIVERGED = 1e3
const PATIENCE = 60

const emitAll = (exchange: Exchange, x: ComplexVector): Emission[] =>
  exchange.obstacles.map((_, i) => exchange.emit(x, i))

export function multipleScattering(exchange: Exchange, inverse: ArrayInverse | null): MultipleScattering {
  const precondition = (y: ComplexVector): ComplexVector => inverse?.apply(exchange, y) ?? y
  return {
    precondition,
    apply(y, out) {
      const x = precondition(y)
      accumulate(accumulate(out, x), exchange.gather(emitAll(exchange, x)), -1)
    },
    split: (x) => exchange.blocks.map(({ first, modes, entries }) => section(x, first, modes + entries)),
  }
}

function byGmres({ exchange, single, inverse, tolerance, onIteration }: FixedPoint): Settled {
  const history: number[] = []
  const { apply, precondition } = multipleScattering(exchange, inverse)
  function record(residual: number): void {
    history.push(residual)
    onIteration(residual)
  }
  const { solution, residual } = gmres(apply, single, {
    tolerance,
    maxIterations: MOST_ITERATIONS,
    onIteration: record,
  })
  return { solution: precondition(solution), residual, history, diverged: false }
}

/** Jacobi's iteration updates all obstacles at once; Gauss and Seidel's passes each obstacle's new wave on at once. */
function bySweeps({ exchange, single, tolerance, onIteration }: FixedPoint, inTurn: boolean): Settled {
  let x = complexVector(exchange.size)
  let emissions = emitAll(exchange, x)
  const image = (): ComplexVector => accumulate(exchange.gather(emissions), single)
  const history: number[] = []
  let best = { solution: x, residual: 1, iteration: 0 }
  let next = image()
  while (history.length < MOST_ITERATIONS && history.length < best.iteration + PATIENCE && best.residual > tolerance) {
    x = next
    if (!inTurn) emissions = emitAll(exchange, x)
    for (const [i, { first, modes, entries }] of inTurn ? exchange.blocks.entries() : []) {
      const { re, im } = section(i === 0 ? x : image(), first, modes + entries)
      x.re.set(re, first)
      x.im.set(im, first)
      emissions[i] = exchange.emit(x, i)
    }
    next = image()
    const residual = sizeOf(accumulate({ re: next.re.slice(), im: next.im.slice() }, x, -1)) / sizeOf(single)
    history.push(residual)
    onIteration(residual)
    if (residual < best.residual) best = { solution: x, residual, iteration: history.length }
    if (!(residual < DIVERGED * best.residual)) break
  }
  // What is left is a geometric series, of the mean ratio so far.
  const ratio = best.residual ** (1 / Math.max(1, best.iteration))
  const diverged = best.residual > Math.max(tolerance, 1e-11) && history.length > best.iteration
  return { solution: best.solution, residual: Math.min(1, best.residual / (1 - ratio)), history, diverged }
}

export const ITERATIONS: Record<CouplingChoice, { name: string; settle(problem: FixedPoint): Settled }> = {
  gmres: { name: 'GMRES', settle: byGmres },
  jacobi: { name: 'Jacobi', settle: (problem) => bySweeps(problem, false) },
  'gauss-seidel': { name: 'Gauss-Seidel', settle: (problem) => bySweeps(problem, true) },
}
