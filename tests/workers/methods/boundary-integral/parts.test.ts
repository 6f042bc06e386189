import { describe, expect, it } from 'vitest'
import { whyNot } from '@shared/model/capabilities'
import { problemOf } from '@shared/model/problem'
import { hankel01 } from '@workers/math/bessel'
import { complex, expi, minus, modulus, over, scaled, times } from '@workers/math/complex'
import { solutions } from '@workers/methods/boundary-integral/solve'
import { wallProblemOf } from '@workers/methods/boundary-integral/wall-problem'
import { incidentWave } from '@workers/waves/incident'
import { circle, HARD, LINED, polygon, scene, SOFT, SQUARE } from '../../../support/scenes'
import { bySeries } from '../multipole/support'
import { ANGLES, difference } from './support'

const fluid = (densityRatio, speedRatio, loss = 0) => ({ type: 'penetrable', densityRatio, speedRatio, loss })
const box = (left, bottom, right, top) => polygon(left, bottom, right, bottom, right, top, left, top)

/** `bare` is the field without the bodies, if it is not the source's own. */
function fieldOf(given, accuracy = 1e-6, bare = undefined) {
  const problem = problemOf(given)
  const incident = bare ?? incidentWave(problem.excitation, problem.wavenumber)
  return [...solutions(wallProblemOf(problem, incident), [accuracy])][0]
}
const farFieldOf = (obstacles, options = {}) => fieldOf(scene(obstacles, { k: 3, ...options })).farField(ANGLES)

describe('boundary integrals on bodies of parts', () => {
  // Twice this is the first zero of J₁, at which the core would resonate if it were full of its coat.
  const k = 3.8317059702075125 / 2 / 0.6

  it.each([HARD, SOFT, LINED, fluid(0.3, 1.5, 0.1)])('match the series in and around a coat on %o', (core) => {
    const probes = [
      [0.6, 0],
      [0.7, 0.2],
      [-1, 0],
      [1.3, 1],
    ]
    const given = scene(
      [{ shape: circle(1), surface: fluid(2, 0.5), parts: [{ shape: circle(0.6), surface: core }] }],
      { k, probes },
    )
    const field = fieldOf(given, 1e-8)
    const exact = bySeries(given, 1e-12)
    expect(difference(field.farField(ANGLES), exact.farField(ANGLES))).toBeLessThan(1e-7)
    expect(field.absorption()).toBeCloseTo(exact.absorption(), 7)
    const [x, y] = [0, 1].map((axis) => Float64Array.from(probes, (probe) => probe[axis]))
    expect(difference(field.nearField(x, y, 0), exact.nearField(x, y, 0))).toBeLessThan(1e-6)
    const atCentre = field.nearField(Float64Array.of(0), Float64Array.of(0), 0).re[0]
    expect(Number.isNaN(atCentre)).toBe(core.type !== 'penetrable')
  })

  it('match the series for a negative index', () => {
    const surface = { type: 'dielectric', permittivity: [-3, 0.2], permeability: [-2, 0.1] }
    const given = { ...scene([{ shape: circle(1), surface }]), wave: { frequency: 1e8, polarisation: 'TE' } }
    const field = fieldOf(given, 1e-8)
    const exact = bySeries(given, 1e-12)
    expect(difference(field.farField(ANGLES), exact.farField(ANGLES))).toBeLessThan(1e-7)
    expect(field.absorption()).toBeCloseTo(exact.absorption(), 7)
  })

  it('see no seam between two parts of one fluid, and take a cut for the outline that it leaves', () => {
    const surface = fluid(2, 0.7)
    const halves = { shape: box(0, 0, 0.5, 1), surface, parts: [{ shape: box(0.5, 0, 1, 1), surface }] }
    expect(difference(farFieldOf([halves]), farFieldOf([{ shape: box(0, 0, 1, 1), surface }]))).toBeLessThan(1e-5)
    const touching = [box(0, 0, 0.5, 1), box(0.5, 0, 1, 1)].map((shape) => ({
      shape,
      surface,
      parts: [{ shape, surface }],
    }))
    expect(difference(farFieldOf(touching), farFieldOf([halves]))).toBeLessThan(1e-5)
    const cut = {
      shape: box(0, 0, 1, 1),
      surface: SOFT,
      parts: [{ shape: box(0.5, 0.5, 2, 2), surface: SOFT, cut: true }],
    }
    const drawn = { shape: polygon(0, 0, 1, 0, 1, 0.5, 0.5, 0.5, 0.5, 1, 0, 1), surface: SOFT }
    expect(difference(farFieldOf([cut]), farFieldOf([drawn]))).toBeLessThan(1e-5)
  })

  it('keep the optical theorem and reciprocity across junctions, linings and a skin', () => {
    const body = {
      shape: box(0, 0, 1, 0.3),
      surface: HARD,
      edges: [{ pieces: [0], surface: SOFT }],
      parts: [
        { shape: box(0.1, 0.3, 0.6, 0.8), surface: fluid(3, 0.6, 0.2), edges: [{ pieces: [3], surface: LINED }] },
        { shape: circle(0.3), position: [0.7, 0.7], surface: fluid(0.5, 1.2) },
      ],
    }
    const [there, back] = [0, 270].map((direction) => fieldOf(scene([body], { k: 3, direction }), 3e-5))
    const { re, im } = there.farField(ANGLES)
    const scattering = (2 * Math.PI * Math.hypot(...re, ...im) ** 2) / ANGLES.length
    expect((scattering + there.absorption()) / (-Math.sqrt((4 * Math.PI) / 3) * (re[0] - im[0]))).toBeCloseTo(1, 4)
    const returned = back.farField(Float64Array.of(Math.PI))
    expect(difference(there.farField(Float64Array.of(Math.PI / 2)), returned)).toBeLessThan(1e-4)
  })

  it('radiate as a pulsating and an oscillating cylinder do', () => {
    const wavenumber = 5
    const seeds = new Float64Array(4)
    hankel01(wavenumber, seeds)
    const zeroth = complex(seeds[0], seeds[1])
    const first = complex(seeds[2], seeds[3])
    const spreading = scaled(expi(-Math.PI / 4), Math.sqrt(2 / (Math.PI * wavenumber)))
    // u = iv H_n(kr) cos nθ/H_n′(ka), and far away H₁ is −i H₀.
    const cases = [
      [{}, over(complex(0, -1), first)],
      [{ along: -30 }, over(complex(1), minus(zeroth, scaled(first, 1 / wavenumber)))],
    ]
    for (const [motion, amplitude] of cases) {
      const body = { shape: circle(1), rotation: 30, surface: { type: 'vibrating', ...motion } }
      const { re, im } = fieldOf(scene([body], { k: wavenumber, source: { type: 'none' } })).farField(ANGLES)
      expect(modulus(minus(complex(re[0], im[0]), times(amplitude, spreading)))).toBeLessThan(1e-6)
    }
  })

  it.each([
    [HARD, 1],
    [SOFT, -1],
  ])('take a body in a ground that is %o for the whole body, lit from both sides', (surface, parity) => {
    const body = { shape: circle(1), surface: fluid(2, 0.7, 0.1), parts: [{ shape: circle(0.5), surface: HARD }] }
    const [down, up] = [-40, 40].map((direction) => scene([body], { k: 3, direction }))
    const direct = incidentWave(problemOf(down).excitation, 3)
    const image = new Float64Array(6)
    function sample(x, y, out) {
      direct.sample(x, y, out)
      direct.sample(x, -y, image)
      for (const i of [0, 1]) out[i] += parity * image[i]
    }
    const field = fieldOf({ ...down, surroundings: { type: 'ground', surface } }, 1e-7, { sample })
    const [a, b] = [down, up].map((given) => bySeries(given, 1e-12).farField(ANGLES))
    const sum = { re: a.re.map((re, i) => re + parity * b.re[i]), im: a.im.map((im, i) => im + parity * b.im[i]) }
    expect(difference(field.farField(ANGLES), sum)).toBeLessThan(1e-6)
  })
})

describe('what boundary integrals do not take', () => {
  it('includes a corner at which a metal has no field', () => {
    const metal = { shape: SQUARE, surface: { type: 'dielectric', permittivity: -2 } }
    expect(() => fieldOf({ ...scene([metal]), wave: { frequency: 1e8, polarisation: 'TE' } })).toThrow(
      /round the corner/,
    )
  })

  it('is given as the reason why a scene has no second method', () => {
    const surface = { type: 'elastic', densityRatio: 3, speedRatio: 4, shearSpeedRatio: 2 }
    expect(whyNot('verify', scene([{ shape: circle(1), surface }]))).toBeNull()
    expect(whyNot('verify', scene([{ name: 'Bar', shape: SQUARE, surface }]))).toMatch(
      /^no second method applies: boundary integrals take no solids, and .*Bar.* is one; .* only circles/,
    )
  })
})
