import { describe, expect, it } from 'vitest'
import type { Pair } from '@shared/document/schema'
import { besselWithSlope } from '@workers/math/bessel/complex-j'
import {
  complex,
  expi,
  exponential,
  minus,
  modulus,
  over,
  plus,
  scaled,
  squareRoot,
  times,
  timesI,
  type Complex,
} from '@workers/math/complex'
import { gaussLegendre } from '@workers/math/quadrature'
import { bareField, bareOrder, groundReflection } from '@workers/waves/bare-field'
import type { Exterior } from '@workers/waves/exterior'
import { halfSpaceGreen } from '@workers/waves/green/half-space'
import { robin, sampled, SILENCE, sourcesAt } from './contours'

const SYMMETRIES = ['plane', 'axisymmetric'] as const
const WAVENUMBERS = [complex(1), complex(1, 0.02)]
/** β/k: nearly hard, grass, matched to the air and nearly so, reactive either way, and nearly soft. */
const GROUNDS: Pair[] = [
  [1e-7, 1e-7],
  [0.06, 0.05],
  [0, 1],
  [1e-6, 1 - 1e-7],
  [0, 0.3],
  [0, 4],
  [0.3, 0],
  [2.5, 1e-4],
  [-0.5, 0],
  [-3, 1],
  [1, 1],
  [-1e7, 1e6],
]

/** The reflected field and its gradient as sums of plane waves, on a path that passes beneath the poles and branch points. */
function sommerfeld(exterior: Exterior, along: number, height: number): Complex[] {
  const k = exterior.wavenumber
  const { nodes, weights } = gaussLegendre(16)
  const depth = Math.min(0.3, 2 / along)
  const sums = [complex(0), complex(0), complex(0)]
  for (let start = 0; start < 3 + 36 / height; start += depth) {
    nodes.forEach((node, j) => {
      const t = start + depth * node
      const xi = start === 0 ? complex(t, -t) : complex(t, -depth)
      const gamma = timesI(squareRoot(minus(times(xi, xi), times(k, k))))
      const step = scaled(complex(1, start === 0 ? -1 : 0), depth * weights[j])
      const wave = times(
        over(step, gamma),
        times(groundReflection(exterior, gamma), exponential(scaled(timesI(gamma), height))),
      )
      const [value, slope] = exterior.symmetry === 'plane' ? cosine(scaled(xi, along)) : bessel(xi, along)
      const terms = [value, times(slope, xi), times(value, timesI(gamma))]
      terms.forEach((term, i) => (sums[i] = plus(sums[i], times(wave, term))))
    })
  }
  return sums
}

function cosine(z: Complex): Complex[] {
  const forward = exponential(timesI(z))
  const back = over(complex(1), forward)
  return [plus(forward, back), timesI(minus(forward, back))].map((term) => scaled(term, 1 / Math.PI))
}

function bessel(xi: Complex, along: number): Complex[] {
  const { value, slope } = besselWithSlope(0, complex(xi.re * along, -xi.im * along))
  return [value, slope].map(({ re, im }) => times(timesI(xi), complex(re, -im)))
}

describe.each(SYMMETRIES)('the bare field of a %s scene', (symmetry) => {
  const isPlane = symmetry === 'plane'
  const at = (along: number, height: number): Pair => (isPlane ? [along, height] : [height, along])
  const exteriors = WAVENUMBERS.flatMap((wavenumber) =>
    GROUNDS.map(([re, im]): Exterior => ({ symmetry, wavenumber, ground: robin(wavenumber, re, im) })),
  )

  it('reflects a source as the Sommerfeld integral does', () => {
    for (const exterior of exteriors) {
      const { reflected } = halfSpaceGreen(exterior)
      for (const [along, height] of [
        [0, 2],
        [0.4, 0.8],
        [3, 3],
        [14, 4],
      ]) {
        const [value, first, second] = sampled(reflected!, ...at(along, height))
        const found = isPlane ? [value, first, second] : [value, scaled(second, along), first]
        sommerfeld(exterior, along, height).forEach((exact, i) => {
          expect(modulus(minus(found[i], exact)), JSON.stringify([exterior, along, i])).toBeLessThan(1e-11)
        })
      }
    }
  })

  it('meets the condition on the ground, near a source on it and far from it', () => {
    for (const exterior of exteriors) {
      const beta = exterior.ground?.kind === 'robin' ? exterior.ground.beta : complex(0)
      for (const excitation of [
        sourcesAt([at(0, 0)]),
        sourcesAt([at(0, 0.7)]),
        { ...SILENCE, direction: isPlane ? -20 : 160 },
      ]) {
        const field = bareField(exterior, excitation)
        for (const along of [1e-3, 0.3, -9, exterior.wavenumber.im ? 100 : 2e4]) {
          const [value, byX, byY] = sampled(field, ...at(along, 0))
          const size = (1 + modulus(beta)) * Math.max(modulus(value), 1 / Math.abs(along), Math.abs(along) ** -0.5)
          expect(modulus(plus(isPlane ? byY : byX, times(beta, value))) / size).toBeLessThan(1e-11)
        }
      }
    }
  })

  it('is smooth across the line where the surface wave is taken out of the integral', () => {
    for (const exterior of exteriors) {
      const field = bareField(exterior, sourcesAt([[0, 0]]))
      const { nodes, weights } = gaussLegendre(12)
      // The value's change up a long line must be the integral of its slope.
      let sum = sampled(field, ...at(60, 0))[0]
      for (let height = 0; height < 80; height++) {
        nodes.forEach((node, j) => {
          sum = plus(sum, scaled(sampled(field, ...at(60, height + node))[isPlane ? 2 : 1], weights[j]))
        })
      }
      expect(modulus(minus(sum, sampled(field, ...at(60, 80))[0]))).toBeLessThan(1e-11)
    }
  })

  it('is nothing without a source', () => {
    expect(sampled(bareField(exteriors[1], SILENCE), 1, 2).map(modulus)).toEqual([0, 0, 0])
  })
})

it('is reciprocal over grass', () => {
  const exterior: Exterior = { symmetry: 'plane', wavenumber: complex(9), ground: robin(complex(9), 0.1, 0.08) }
  const there = sampled(bareField(exterior, sourcesAt([[-3, 0.2]])), 400, 1.5)[0]
  const back = sampled(bareField(exterior, sourcesAt([[400, 1.5]])), -3, 0.2)[0]
  expect(modulus(minus(there, back))).toBeLessThan(1e-13)
})

it('has azimuthal orders that sum to the plane wave and its reflection', () => {
  for (const wavenumber of WAVENUMBERS) {
    const exterior: Exterior = { symmetry: 'axisymmetric', wavenumber, ground: robin(wavenumber, 0.2, 0.5) }
    const excitation = { ...SILENCE, direction: 215 }
    for (const y of [4, -3, 0]) {
      const orders = Array.from({ length: 25 }, (_, m) => sampled(bareOrder(exterior, excitation, m), 2, y))
      sampled(bareField(exterior, excitation), 2, y).forEach((whole, i) => {
        expect(modulus(orders.reduce((rest, order) => minus(rest, order[i]), whole))).toBeLessThan(1e-13)
      })
    }
  }
})

it('gives each source its own amplitude and phase', () => {
  const exterior: Exterior = { symmetry: 'axisymmetric', wavenumber: complex(2), ground: null }
  const [value] = sampled(bareOrder(exterior, { ...SILENCE, pointSources: [[1, 0]], strengths: [[0, 3]] }, 0), 4, 4)
  expect(modulus(minus(value, scaled(expi(10 + Math.PI / 2), 3 / 5)))).toBeLessThan(1e-14)
})
