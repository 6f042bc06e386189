import { luFactor, luSolve, multiplyVector, type LuFactors } from '@workers/linalg/dense'
import { gmres } from '@workers/linalg/gmres'
import { complexMatrix, type ComplexMatrix } from '@workers/linalg/matrix'
import { accumulate, complexVector, section, sizeOf, type ComplexVector } from '@workers/math/complex'
import type { System } from './formulation'
import type { Panel } from './panel'

export interface Density {
  values: ComplexVector
  residual: number
  iterations: number
  /** Solves for another load, if only roughly. */
  solveAgain?(load: ComplexVector): ComplexVector
}

/** Up to here elimination costs no more than assembly. */
const MOST_DIRECT = 1200
const ROUGHLY = 1e-3
const BLOCK = 700
/** Elimination costs as much as one iteration for every so many unknowns. */
const UNKNOWNS_PER_ITERATION = 20

/** Solves by GMRES where that is quicker and reaches `tolerance`, else by elimination. */
export function solveSystem(system: System, panels: Panel[], tolerance: number): Density {
  const { matrix, load } = system
  if (matrix.rows > MOST_DIRECT) {
    const iterate = iteration(matrix, panels)
    const density = iterate(load, tolerance)
    if (density.residual <= 10 * tolerance) return { ...density, solveAgain: (other) => iterate(other, ROUGHLY).values }
  }
  const factors = luFactor(matrix)
  function solve(other: ComplexVector): ComplexVector {
    const values = complexVector(matrix.rows)
    substitute(factors, other, values)
    return values
  }
  const values = solve(load)
  const product = complexVector(matrix.rows)
  multiplyVector(matrix, values, product)
  return {
    values,
    residual: sizeOf(accumulate(product, load, -1)) / (sizeOf(load) || 1),
    iterations: 0,
    solveAgain: solve,
  }
}

function substitute(factors: LuFactors, load: ComplexVector, out: ComplexVector): void {
  const { re, im } = luSolve(factors, { rows: load.re.length, columns: 1, ...load })
  out.re.set(re)
  if (im) out.im.set(im)
}

/** GMRES, preconditioned on the right by the inverses of blocks of neighbouring panels. */
function iteration(matrix: ComplexMatrix, panels: Panel[]): (load: ComplexVector, tolerance: number) => Density {
  const blocks = neighbourhoods(panels).map((indices) => ({ indices, factors: luFactor(submatrix(matrix, indices)) }))
  const gathered = complexVector(matrix.rows)
  function precondition(x: ComplexVector, out: ComplexVector): ComplexVector {
    for (const { indices, factors } of blocks) {
      const block = section(gathered, 0, indices.length)
      indices.forEach((index, i) => {
        block.re[i] = x.re[index]
        block.im[i] = x.im[index]
      })
      substitute(factors, block, block)
      indices.forEach((index, i) => {
        out.re[index] = block.re[i]
        out.im[index] = block.im[i]
      })
    }
    return out
  }
  const apply = (x: ComplexVector, out: ComplexVector): void => multiplyVector(matrix, precondition(x, out), out)
  const maxIterations = Math.ceil(matrix.rows / UNKNOWNS_PER_ITERATION)
  return (load, tolerance) => {
    const { solution, residual, iterations } = gmres(apply, load, { tolerance, maxIterations })
    return { values: precondition(solution, solution), residual, iterations }
  }
}

/** The unknowns in groups of whole bodies, or for a large one in compact parts, which keep a thin part's sides together. */
function neighbourhoods(panels: Panel[]): number[][] {
  const indices = panels.flatMap(({ first, nodeCount }) => Array.from({ length: nodeCount }, (_, j) => first + j))
  if (indices.length <= BLOCK) return [indices]
  const isOneBody = panels.every(({ wall }) => wall.body === panels[0].wall.body)
  const places = panels.map(({ wall, arc }) => (isOneBody ? arc.start : wall.body.anchor))
  const alongX = places.map(({ x }) => x)
  const alongY = places.map(({ y }) => y)
  const spread = (along: number[]): number => Math.max(...along) - Math.min(...along)
  const along = spread(alongX) > spread(alongY) ? alongX : alongY
  const cut = Math.min(...along) + 0.47 * spread(along)
  return [true, false].flatMap((side) => neighbourhoods(panels.filter((_, i) => along[i] <= cut === side)))
}

function submatrix(matrix: ComplexMatrix, indices: number[]): ComplexMatrix {
  const count = indices.length
  const block = complexMatrix(count, count)
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < count; j++) {
      block.re[i * count + j] = matrix.re[indices[i] * matrix.columns + indices[j]]
      block.im[i * count + j] = matrix.im[indices[i] * matrix.columns + indices[j]]
    }
  }
  return block
}
