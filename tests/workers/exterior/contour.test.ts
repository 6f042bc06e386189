import { describe, expect, it } from 'vitest'
import type { Pair } from '@shared/document/schema'
import {
  complex,
  entry,
  expi,
  minus,
  modulus,
  over,
  plus,
  scaled,
  squareRoot,
  times,
  timesI,
  exponential,
  type Complex,
  type ComplexVector,
} from '@workers/math/complex'
import { contourFarField } from '@workers/fields/contour/far-field'
import { contourNearField, contourSampler } from '@workers/fields/contour/near-field'
import { bareField } from '@workers/waves/bare-field'
import type { ContourWave, Exterior } from '@workers/waves/exterior'
import type { Sampler } from '@workers/waves/outgoing'
import { offAxisSource, robin, sampled, sourcesAt, waveOn } from './contours'

const K = complex(4)
const CASES: [string, Complex, Exterior['ground']][] = [
  ['in free space', K, null],
  ['over a soft ground', K, { kind: 'dirichlet' }],
  ['over a hard ground in absorbing air', complex(4, 0.05), robin(K, 0, 0)],
  ['over grass', K, robin(K, 0.12, 0.1)],
  ['over a reactive wall in absorbing air', complex(4, 0.01), robin(K, 0.9, 0)],
]

const anglesOf = (count: number): Float64Array =>
  Float64Array.from({ length: count }, (_, i) => (2 * Math.PI * i) / count)

/** Σ strength × exp(−ik d·x) over the sources and, with the plane wave's reflection coefficient, their images. */
function exactPattern({ symmetry, wavenumber: k, ground }: Exterior, sources: Pair[], angle: number): Complex {
  const { re: cos, im: sin } = expi(angle)
  const rise = symmetry === 'plane' ? sin : cos
  if (ground && rise < -1e-12) return complex(0)
  const admittance = ground?.kind === 'robin' ? over(ground.beta, timesI(k)) : complex(0)
  const reflection =
    modulus(admittance) > 0
      ? over(minus(complex(rise), admittance), plus(complex(rise), admittance))
      : complex(ground ? (ground.kind === 'robin' ? 1 : -1) : 0)
  const lead = (x: number, y: number): Complex => exponential(scaled(timesI(k), -x * cos - y * sin))
  const sum = sources.reduce((total, [x, y], i) => {
    const image = symmetry === 'plane' ? lead(x, -y) : lead(-x, y)
    return plus(total, times(expi(2 * i), plus(lead(x, y), times(reflection, image))))
  }, complex(0))
  return symmetry === 'plane' ? over(times(sum, expi(-Math.PI / 4)), squareRoot(scaled(k, Math.PI / 2))) : sum
}

const worstError = (found: ComplexVector, exact: (i: number) => Complex, stride = 1): number =>
  found.re.reduce((worst, _, i) => (i % stride ? worst : Math.max(worst, modulus(minus(entry(found, i), exact(i))))), 0)

function nearError(exterior: Exterior, waves: ContourWave[], exact: Sampler, points: Pair[], accuracy: number): number {
  const [x, y] = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]))
  const found = contourNearField(exterior, waves, x, y, accuracy)
  return worstError(found, (i) => sampled(exact, x[i], y[i])[0], accuracy > 0 ? 7 : 1)
}

function pixels(
  [left, bottom]: Pair,
  size: number,
  count: number,
  isOutside: (x: number, y: number) => boolean,
): Pair[] {
  return Array.from({ length: count * count }, (_, i): Pair => [
    left + (size * (i % count)) / count,
    bottom + (size * Math.floor(i / count)) / count,
  ]).filter(([x, y]) => isOutside(x, y))
}

describe.each(CASES)('a plane wave field on a contour %s', (_, wavenumber, ground) => {
  const exterior: Exterior = { symmetry: 'plane', wavenumber, ground }
  const sources: Pair[] = [
    [0.2, 0.9],
    [-0.8, 1],
    [1, 1.1],
  ]
  const exact = bareField(exterior, sourcesAt(sources))
  const corners: Pair[] = [
    [2, 0],
    [2, 2],
    [-2, 2],
    [-2, 0],
  ]
  const wave = waveOn(exterior, ground ? corners : [...corners, corners[0]], { degree: 12, longest: 0.5 }, exact)
  const probes: Pair[] = [
    [2, 0],
    [2, 0.5],
    [2 + 1e-6, 0],
    [2 + 1e-7, 2 + 1e-7],
    [0.3, 2.001],
    [-2.2, 0.01],
    [5, 7],
    [-300, 0],
  ]

  it('gives the far field', () => {
    const angles = anglesOf(720)
    expect(
      worstError(contourFarField(exterior, wave)(angles), (i) => exactPattern(exterior, sources, angles[i])),
    ).toBeLessThan(1e-11)
  })

  it('gives the field and its gradient right up to the contour', () => {
    expect(nearError(exterior, [wave], exact, probes, 0)).toBeLessThan(1e-11)
    const sampler = contourSampler(exterior, wave)
    for (const [x, y] of probes) {
      const found = sampled(sampler, x, y)
      const errors = sampled(exact, x, y).map((value, i) => modulus(minus(value, found[i])))
      expect(Math.max(...errors), `at ${x}, ${y}`).toBeLessThan(Math.abs(x) < 2.0001 ? 1e-7 : 1e-10)
    }
  })

  it.each([8, 90])('maps a view %d m wide', (size) => {
    const points = pixels([-size / 2, 0], size, 100, (x, y) => Math.abs(x) >= 2 || y >= 2)
    expect(nearError(exterior, [wave], exact, points, 1e-4)).toBeLessThan(1e-4)
  })
})

describe.each(CASES)('an axisymmetric field on a contour %s', (_, wavenumber, ground) => {
  const exterior: Exterior = { symmetry: 'axisymmetric', wavenumber, ground }
  const source: Pair = [0.7, 0.1]
  const { whole, order } = offAxisSource(exterior, source, 12)
  const corners: Pair[] = [
    [1.5, 0],
    [1.5, 1],
    [0, 1],
  ]
  const waves = Array.from({ length: 11 }, (_, m) =>
    waveOn(exterior, ground ? corners : [...corners, [0, 0]], { degree: 12, longest: 0.5 }, order(m), m),
  )

  it('gives the far field, order by order', () => {
    const angles = anglesOf(360)
    const shares = waves.map((wave) => contourFarField(exterior, wave)(angles))
    const rest = (i: number): Complex =>
      shares.slice(1).reduce((sum, share) => minus(sum, entry(share, i)), exactPattern(exterior, [source], angles[i]))
    expect(worstError(shares[0], rest)).toBeLessThan(1e-10)
  })

  it('gives the field right up to the contour and on the axis', () => {
    const probes: Pair[] = [
      [1.5, -0.4],
      [1.5 + 1e-6, 0],
      [0.4, -1.00001],
      [0, 1.01],
      [3, 0],
      [0, 200],
    ]
    expect(nearError(exterior, waves, whole, probes, 0)).toBeLessThan(1e-9)
  })

  it('maps a view', () => {
    const points = pixels([0, -6], 12, 45, (x, y) => x >= 1.5 || Math.abs(y) >= 1)
    expect(nearError(exterior, waves, whole, points, 1e-4)).toBeLessThan(1e-4)
  })
})

it('gives the far field of a contour 300 wavelengths long', () => {
  const exterior: Exterior = { symmetry: 'plane', wavenumber: complex(2 * Math.PI), ground: null }
  const sources: Pair[] = [
    [-70, 0],
    [3, 0.2],
    [72, -0.1],
  ]
  const corners: Pair[] = [
    [75, -2],
    [75, 2],
    [-75, 2],
    [-75, -2],
    [75, -2],
  ]
  const wave = waveOn(exterior, corners, { degree: 14, longest: 1 }, bareField(exterior, sourcesAt(sources)))
  const angles = anglesOf(9000)
  expect(
    worstError(contourFarField(exterior, wave)(angles), (i) => exactPattern(exterior, sources, angles[i])),
  ).toBeLessThan(1e-11)
})

it('takes only the total of the flux at a shared end', () => {
  const exterior: Exterior = { symmetry: 'plane', wavenumber: K, ground: null }
  const exact = bareField(exterior, sourcesAt([[0, 0]]))
  const wave = waveOn(
    exterior,
    [
      [1, -1],
      [1, 1],
      [-1, 1],
      [-1, -1],
      [1, -1],
    ],
    { degree: 12, longest: 0.5 },
    exact,
  )
  wave.flux.re[12] += 1
  wave.flux.re[13] -= 1
  expect(
    nearError(
      exterior,
      [wave],
      exact,
      [
        [1.01, -0.6],
        [1.3, 0.6],
      ],
      0,
    ),
  ).toBeLessThan(1e-11)
})

it.each([
  ['at a very low frequency', 1e-3, [0.3, 0.2], [-6, 0], 12],
  ['round a distant receiver', 4, [0.03, 0.02], [500, 0], 20],
  ['over a nearly soft ground', 4, [-40, 30], [-10, 0], 20],
  ['with a slow surface wave', 1, [4, 0.01], [-10, 0], 20],
] as [string, number, Pair, Pair, number][])('maps the field %s', (_, k, beta, corner, size) => {
  const exterior: Exterior = { symmetry: 'plane', wavenumber: complex(k), ground: robin(complex(k), ...beta) }
  const exact = bareField(exterior, sourcesAt([[0.2, 0.3]]))
  const wave = waveOn(
    exterior,
    [
      [1, 0],
      [1, 1],
      [-1, 1],
      [-1, 0],
    ],
    { degree: 8, longest: 0.4 },
    exact,
  )
  const points = pixels(corner, size, 100, (x, y) => Math.abs(x) >= 1 || y >= 1)
  const greatest = Math.max(
    ...points.filter((_, i) => i % 7 === 0).map((point) => modulus(sampled(exact, ...point)[0])),
  )
  expect(nearError(exterior, [wave], exact, points, 1e-4) / greatest).toBeLessThan(1e-4)
})
