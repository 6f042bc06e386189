import { describe, expect, it } from 'vitest'
import { multiply } from '@workers/linalg/dense'
import { complexMatrix, type Matrix, realMatrix } from '@workers/linalg/matrix'
import {
  bytesOf,
  type ElementProblem,
  factorise,
  solveBorder,
  solveFactored,
  transferables,
} from '@workers/linalg/multifrontal'
import { dissect, MERGE, secondHalf } from '@workers/linalg/multifrontal/dissection'
import { annulus, applyProblem } from './annulus'
import { matrixFrom, randomMatrix, randomNumbers, relativeError, transposed } from './matrices'

function errorOfKnownSolution(problem: ElementProblem, columns: number) {
  const x = randomMatrix(problem.size, columns, true)
  return relativeError(solveFactored(factorise(problem), applyProblem(problem, x)), x)
}

const oneElement = (matrix: Matrix, unknowns = [0, 1]): ElementProblem => ({
  size: 2,
  elements: [{ unknowns: Int32Array.from(unknowns), x: 0, y: 0 }],
  matrixOf: () => matrix,
})

const ring = { around: 11, rings: 3, degree: 4, shift: 0.37 }

describe.each([
  ['real', annulus(ring)],
  ['bordered', annulus({ ...ring, modes: 13 })],
  ['partly lossy', annulus({ ...ring, modes: 13, lossy: (e) => e < 3 })],
  ['lossy', annulus({ ...ring, degree: 7, lossy: () => true })],
])('a %s annulus', (_, problem) => {
  it.each([1, 2, 3, 9])('recovers %i known solutions', (columns) => {
    expect(errorOfKnownSolution(problem, columns)).toBeLessThan(1e-11)
  })

  it.each([1, 6])('solves for %i real loads on part of the wall', (columns) => {
    const loads = realMatrix(problem.size, columns)
    loads.re.set(randomMatrix(9, columns, false).re)
    const factorisation = factorise(problem)
    const solution = solveFactored(factorisation, loads)
    expect(relativeError(applyProblem(problem, solution), loads)).toBeLessThan(1e-12)
    const modesFrom = (problem.size - factorisation.borderSize) * columns
    const { re, im } = solveBorder(factorisation, loads)
    expect({ re, im }).toEqual({ re: solution.re.slice(modesFrom), im: solution.im.slice(modesFrom) })
  })
})

describe('pivoting', () => {
  // The lowest eigenvalue of the five-point Laplacian inside a patch of degree 4.
  const resonance = 4 - 4 * Math.cos(Math.PI / 4)

  it.each([0, 1e-12, 1e-8, 1e-4])('keeps its accuracy when every patch is within %d of resonance', (offset) => {
    const problem = annulus({ ...ring, shift: resonance + offset, modes: 44 - 1 })
    const loads = randomMatrix(problem.size, 1, true)
    expect(relativeError(applyProblem(problem, solveFactored(factorise(problem), loads)), loads)).toBeLessThan(1e-11)
  })

  it('solves a system that is singular without its border', () => {
    expect(errorOfKnownSolution(annulus({ ...ring, shift: 0, modes: 5 }), 1)).toBeLessThan(1e-12)
  })

  it.each([false, true])('solves scattered elements with no diagonal (complex: %s)', (isComplex) => {
    const random = randomNumbers(7)
    const size = 150
    const elements = Array.from({ length: 30 }, (_, e) => {
      const own = Array.from({ length: 5 }, (_, i) => 5 * e + i)
      const others = Array.from({ length: 4 }, () => Math.floor(size * Math.abs(random())))
      return { unknowns: Int32Array.from(new Set([...others, ...own])), x: random(), y: random() }
    })
    const matrixOf = (e: number): Matrix => {
      const n = elements[e].unknowns.length
      const a = randomMatrix(n, n, isComplex, e + 1)
      const b = transposed(a)
      const sum = (u: Float64Array, v: Float64Array) => u.map((value, at) => (at % (n + 1) ? value + v[at] : 0))
      return { ...a, re: sum(a.re, b.re), im: a.im && b.im && sum(a.im, b.im) }
    }
    expect(errorOfKnownSolution({ size, elements, matrixOf }, 4)).toBeLessThan(1e-11)
  })
})

it('asks once for each matrix, which may share a buffer and use the kernels itself', () => {
  const problem = annulus(ring)
  const asked: number[] = []
  const buffer = realMatrix(25, 25)
  const matrixOf = (e: number) => {
    // Large enough to make the kernels' memory grow.
    if (asked.push(e) === 5) multiply(realMatrix(3000, 1), realMatrix(1, 1000))
    buffer.re.set(problem.matrixOf(e).re)
    return buffer
  }
  const x = randomMatrix(problem.size, 1, true)
  const solution = solveFactored(factorise({ ...problem, matrixOf }), applyProblem(problem, x))
  expect(relativeError(solution, x)).toBeLessThan(1e-11)
  expect(asked.sort((a, b) => a - b)).toEqual(problem.elements.map((_, e) => e))
})

it('solves more columns than fit in one batch', () => {
  const problem = annulus({ ...ring, modes: 3 })
  const factorisation = factorise(problem)
  const columns = 101
  const loads = realMatrix(problem.size, columns)
  for (let j = 0; j < columns; j++) loads.re[j * (columns + 1)] = 1
  const column = ({ rows, re, im }: Matrix) => {
    const pick = (plane: Float64Array) => new Float64Array(rows).map((_, i) => plane[(i + 1) * columns - 1])
    return { rows, columns: 1, re: pick(re), im: im && pick(im) }
  }
  const solution = column(solveFactored(factorisation, loads))
  expect(relativeError(applyProblem(problem, solution), column(loads))).toBeLessThan(1e-10)
})

it('moves to another thread without copying', () => {
  const problem = annulus({ ...ring, modes: 5 })
  const original = factorise(problem)
  const bytes = bytesOf(original)
  const moved = structuredClone(original, { transfer: transferables(original) })
  expect([bytesOf(original), bytesOf(moved)]).toEqual([0, bytes])
  const x = randomMatrix(problem.size, 1, true)
  expect(relativeError(solveFactored(moved, applyProblem(problem, x)), x)).toBeLessThan(1e-11)
})

it('cuts a thin annulus across, in two places', () => {
  const { size, elements } = annulus({ ...ring, around: 60 })
  const steps = dissect(size, elements)
  const middle = secondHalf(steps, steps.length)
  const [first, second] = [steps.slice(0, middle), steps.slice(middle)].map(
    (half) => new Set([...half].flatMap((step) => (step === MERGE ? [] : [...elements[step].unknowns]))),
  )
  expect([...first].filter((unknown) => second.has(unknown))).toHaveLength(2 * (3 * 4 + 1))
})

it('names what is wrong with a problem', () => {
  const ones = matrixFrom([
    [1, 1],
    [1, 1],
  ])
  expect(() => factorise(oneElement(ones))).toThrow(/singular/)
  expect(() => factorise(oneElement(ones, [0, 2]))).toThrow(/Element 0 has unknown 2/)
  expect(() => factorise(oneElement(ones, [1, 1]))).toThrow(/unknown 1 twice/)
  expect(() => factorise(oneElement(ones, [0]))).toThrow(/unknown 1 belongs to no element/)
  expect(() => factorise(oneElement(realMatrix(3, 3)))).toThrow(/3 × 3/)
  expect(() =>
    factorise(
      oneElement(
        matrixFrom([
          [1, NaN],
          [NaN, 1],
        ]),
      ),
    ),
  ).toThrow(/Element 0.*not finite/)
  expect(() => solveFactored(factorise(annulus(ring)), complexMatrix(3, 1))).toThrow(/3 rows/)
})

it.each([false, true])('factors a front wider than a GEMM block, with weak pivots in it (complex: %s)', (isComplex) => {
  const size = 601
  const a = randomMatrix(size, size, isComplex)
  const b = transposed(a)
  const sum = (u: Float64Array, v: Float64Array) => u.map((value, at) => value + v[at])
  const matrix = { ...a, re: sum(a.re, b.re), im: a.im && b.im && sum(a.im, b.im) }
  const problem = { ...oneElement(matrix, [...Array(size).keys()]), size }
  const loads = randomMatrix(size, 3, true, 2)
  expect(relativeError(applyProblem(problem, solveFactored(factorise(problem), loads)), loads)).toBeLessThan(1e-9)
})
