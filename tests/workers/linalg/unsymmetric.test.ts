import { expect, test } from 'vitest'
import { complexMatrix } from '@workers/linalg/matrix'
import { factorise, solveFactored } from '@workers/linalg/multifrontal'
import { bandOf, StencilMatrix } from '@workers/linalg/stencil-matrix'
import { differenceAt } from '@workers/math/differences'
import { naiveProduct, randomMatrix, randomNumbers, relativeError } from './matrices'

test.each([
  [false, 1],
  [false, 5],
  [true, 1],
  [true, 5],
])('unsymmetric elements with empty diagonals: complex %s, %i columns', (isComplex, columns) => {
  const [count, width, step] = [9, 30, 20]
  const size = count * step
  const whole = complexMatrix(size, size)
  const elements = Array.from({ length: count }, (_, e) => {
    const unknowns = Int32Array.from({ length: width }, (_, i) => (e * step + ((7 * i) % width)) % size)
    const matrix = randomMatrix(width, width, isComplex && e % 2 === 0, e + 1)
    for (let i = 0; i < width; i += 3) for (const plane of [matrix.re, matrix.im]) if (plane) plane[i * (width + 1)] = 0
    unknowns.forEach((row, i) =>
      unknowns.forEach((column, j) => {
        whole.re[row * size + column] += matrix.re[i * width + j]
        whole.im[row * size + column] += matrix.im?.[i * width + j] ?? 0
      }),
    )
    return { unknowns, matrix, x: Math.cos(e), y: Math.sin(e) }
  })
  const factors = factorise({ size, elements, matrixOf: (e) => elements[e].matrix, isSymmetric: false })
  const x = randomMatrix(size, columns, true)
  expect(relativeError(solveFactored(factors, naiveProduct(whole, x)), x)).toBeLessThan(1e-9)
})

test.each([
  [8, 3, 2],
  [8, 6, 4],
  [23, 11, 4],
  [30, 25, 2],
])('the tiles of %i × %i stencils of order %i add up to their matrix', (rays, rings, order) => {
  const random = randomNumbers()
  const across = Array.from({ length: rings }, (_, ring) => differenceAt(ring, rings, order, 2))
  const matrix = new StencilMatrix(
    rays,
    order / 2,
    across.map((difference) => bandOf(difference)),
  )
  for (let node = 0; node < matrix.size; node++) {
    const ring = Math.floor(node / rays)
    const { first, weights } = across[ring]
    for (let twice = 0; twice < 2; twice++)
      matrix.add(node % rays, ring, 1, Float64Array.from({ length: order + 1 }, random), {
        first,
        weights: weights.map(random),
      })
  }
  const [x, loads] = [randomMatrix(matrix.size, 1, false), complexMatrix(matrix.size, 1)]
  matrix.apply(x.re, loads.re)
  expect(relativeError(solveFactored(factorise(matrix.asElements()), loads), x)).toBeLessThan(1e-8)
})
