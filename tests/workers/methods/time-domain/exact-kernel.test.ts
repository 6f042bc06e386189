import { expect, it } from 'vitest'
import { dirichletToNeumann } from '@workers/boundary/dirichlet-to-neumann'
import { complex, minus, modulus, over, plus, scaled } from '@workers/math/complex'
import { exactKernel, zerosOfK } from '@workers/methods/time-domain/exact-kernel'

const conjugate = ({ re, im }) => complex(re, -im)

const ZEROS = [
  [2, [[-1.2813737976560964, 0.4294849652087197]]],
  [3, [[-1.6817888047458454, 1.308012032273949]]],
  [
    5,
    [
      [-3.1351328447046436, 1.3038823977137057],
      [-2.218626274639876, 3.1130829449859485],
    ],
  ],
]

it('finds the zeros of K that mpmath finds', () => {
  expect(zerosOfK(0)).toEqual([])
  expect(zerosOfK(1)).toEqual([])
  for (const [m, expected] of ZEROS) {
    expect(zerosOfK(m)).toHaveLength(expected.length)
    zerosOfK(m).forEach((zero, i) => expect(modulus(minus(zero, complex(...expected[i])))).toBeLessThan(1e-12))
  }
})

it.each([0, 1, 2, 7, 40, 201])('is the ratio of Hankel functions at every frequency, for mode %i', (m) => {
  const kernel = exactKernel(m, 1e-11)
  for (let k = 0.05; k < 2000; k *= 1.03) {
    const z = complex(0, -k)
    const parts = kernel.flatMap(({ pole, weight }) => [
      over(weight, minus(z, pole)),
      over(conjugate(weight), minus(z, conjugate(pole))),
    ])
    const admittance = plus(complex(0.5, -k), scaled(parts.reduce(plus), 0.5))
    const symbol = dirichletToNeumann({ wavenumber: k, radius: 1, highestMode: m }).symbols[m]
    expect(modulus(plus(admittance, symbol)) / modulus(symbol)).toBeLessThan(2e-9)
  }
  expect(kernel.every(({ pole }) => pole.re < 0)).toBe(true)
})
