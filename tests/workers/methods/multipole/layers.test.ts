import { describe, expect, it } from 'vitest'
import { whyNot } from '@shared/model/capabilities'
import { farFieldDifference } from '@shared/results/result'
import { circle, HARD, LINED, scene, SOFT, solve } from '../../../support/scenes'
import { bySeries } from './support'

const SEA = { density: 1026.8, speed: 1477.3 }
const fluid = (density, speed, loss = 0) => ({
  type: 'penetrable',
  densityRatio: density / SEA.density,
  speedRatio: speed / SEA.speed,
  loss,
})
const solid = (density, speed, shearSpeed, loss = 0) => ({
  ...fluid(density, speed, loss),
  type: 'elastic',
  shearSpeedRatio: shearSpeed / SEA.speed,
})
const STEEL = solid(7850, 5900, 3230)
const RUBBER = solid(1100, 1600, 120, 0.1)
const GAS = fluid(1.24, 345)
const OIL = fluid(912, 1431)

/** Radii and surfaces in turn, from the outside in. */
function layered(radius, surface, ...within) {
  const parts = within.flatMap((inner, i) => (i % 2 ? [] : { shape: circle(inner), surface: within[i + 1] }))
  return { shape: circle(radius), surface, parts }
}

const ANGLES = Float64Array.from({ length: 720 }, (_, i) => (Math.PI * i) / 360)
const fieldOf = (k, ...obstacles) => bySeries(scene(obstacles, { k, direction: 0 }), 1e-13)
const resultOf = (geometry, body, options) =>
  solve({ ...scene([body], { direction: 0, method: 'multipole', tolerance: 1e-9, ...options }), geometry })

describe('the series of layered spheres', () => {
  // As published with echoSMs and acousticTS. The shells are those of Jech et al. 2015.
  it.each([
    ['tungsten carbide', layered(0.01905, solid(14900, 6853, 4171)), [-42.3297, -41.0703, -39.5026, -39.4382]],
    ['copper', layered(0.03, solid(8947, 4760, 2288.5)), [-33.5507]],
    ['a shell over gas', layered(0.01, fluid(1070, 1570), 0.009, GAS), [-45.78, -46.45, -46.75, -46.88]],
    [
      'a weak shell',
      layered(0.01, fluid(1028.9, 1480.3), 0.009, fluid(1031, 1483.3)),
      [-88.25, -89.57, -89.92, -93.05],
    ],
  ])('gives the target strength of %s', async (_, body, strengths) => {
    for (const [i, strength] of strengths.entries()) {
      const k = (2e3 * Math.PI * [38, 70, 120, 200][i]) / SEA.speed
      const { monostatic } = await resultOf('axisymmetric', body, { k })
      expect(Math.abs(20 * Math.log10(Math.hypot(...monostatic.backscatter)) - strength)).toBeLessThan(0.02)
    }
  })

  it("reaches Rayleigh's limit for a hollow steel ball", async () => {
    const k = 1e-7
    const hollow = 0.9 ** 3
    const { densityRatio, speedRatio, shearSpeedRatio } = STEEL
    const shear = densityRatio * shearSpeedRatio ** 2
    const bulk = densityRatio * speedRatio ** 2 - (4 / 3) * shear
    // Lamé's solution for a thick sphere under pressure.
    const compressibility = (1 / bulk + (3 * hollow) / (4 * shear)) / (1 - hollow)
    const density = densityRatio * (1 - hollow)
    const amplitude = k * k * ((compressibility - 1) / 3 - (density - 1) / (2 * density + 1))
    const result = await resultOf('axisymmetric', layered(1, STEEL, 0.9, SOFT), { k })
    expect(result.monostatic.backscatter[0] / amplitude).toBeCloseTo(1, 10)
    expect(result.converged).toBe(true)
  })

  it('adds up point sources on both sides', async () => {
    const body = layered(1, STEEL, 0.8, OIL)
    const farFieldOf = async (source) => (await resultOf('axisymmetric', body, { source })).farField
    const left = await farFieldOf({ type: 'point', position: [-2, 0] })
    const right = await farFieldOf({ type: 'point', position: [2, 0] })
    const points = [{ position: [-2, 0] }, { position: [2, 0], amplitude: 3, phase: 90 }]
    const sum = { re: left.re.map((re, i) => re - 3 * right.im[i]), im: left.im.map((im, i) => im + 3 * right.re[i]) }
    expect(farFieldDifference(await farFieldOf({ type: 'points', points }), sum)).toBeLessThan(1e-9)
    expect(left.re[0]).toBeCloseTo(right.re[180], 9)
  })
})

describe('the series of layered circles', () => {
  const radar = (polarisation, frequency, body) => ({
    ...scene([body], { direction: 0 }),
    wave: { frequency, polarisation },
  })
  const dielectric = (permittivity, permeability = 1) => ({ type: 'dielectric', permittivity, permeability })
  const inSea = (frequency, body) => scene([body], { k: (2 * Math.PI * frequency) / SEA.speed, direction: 0 })

  // The forward amplitudes come from another program's series.
  it.each([
    [
      'a coated rod',
      scene([layered(1, { type: 'penetrable', densityRatio: 2, speedRatio: 0.7 }, 0.6, HARD)], { k: 5, direction: 0 }),
      [-1.991753236, 2.036425416],
    ],
    ['an aluminium rod', inSea(60e3, layered(0.025, solid(2700, 6412, 3043))), [-0.1664984941, 0.2132233036]],
    ['a pipe of air', inSea(10e3, layered(0.15, STEEL, 0.144, fluid(1.21, 343))), [-0.5160178325, 0.4635139234]],
    ['a lossy rod', radar('TE', 1e10, layered(0.03, dielectric([7, 3]))), [-0.2498797666, 0.280955364]],
    ['a metal wire', radar('TE', 6e14, layered(5e-8, dielectric([-9.8, 0.3]))), [5.565770126e-5, 0.0001480897773]],
    [
      'a coated conductor',
      radar('TM', 1e10, layered(0.042, dielectric([10, 2], [1.5, 0.8]), 0.04, { type: 'conductor' })),
      [-0.42517776683, 0.34774016901],
    ],
  ])('solves %s', (_, given, [re, im]) => {
    const forward = bySeries(given, 1e-12).farField(Float64Array.of(0))
    expect(farFieldDifference(forward, { re: [re], im: [im] })).toBeLessThan(1e-8)
  })

  it('keeps the optical theorem among coupled bodies, and absorbs only with loss', () => {
    const bodies = (coat) => [
      layered(1, coat, 0.9, STEEL, 0.85, OIL, 0.3, HARD),
      { ...layered(0.5, STEEL, 0.49, GAS), position: [1.7, 0.3] },
    ]
    for (const coat of [RUBBER, { ...RUBBER, loss: 0 }]) {
      const field = fieldOf(3, ...bodies(coat))
      const { re, im } = field.farField(ANGLES)
      const scattering = (2 * Math.PI * Math.hypot(...re, ...im) ** 2) / ANGLES.length
      expect((scattering + field.absorption()) / (-Math.sqrt((4 * Math.PI) / 3) * (re[0] - im[0]))).toBeCloseTo(1, 9)
      expect(field.absorption() > 0).toBe(coat.loss > 0)
    }
  })

  it('sees no wall in a cut-out core of the same fluid, nor anything behind a thick lossy layer', () => {
    const farField = (body) => fieldOf(4, body).farField(ANGLES)
    const pipe = { ...layered(1, STEEL), parts: [{ shape: circle(0.9), surface: HARD, cut: true }] }
    const flooded = layered(1, STEEL, 0.9, fluid(SEA.density, SEA.speed))
    expect(farFieldDifference(farField(pipe), farField(flooded))).toBeLessThan(1e-13)
    const opaque = fluid(2000, 100, 30)
    expect(farFieldDifference(farField(layered(1, opaque, 0.5, SOFT)), farField(layered(1, opaque)))).toBeLessThan(
      1e-13,
    )
  })

  it('lets a wall keep its impedance under a coat that thins to nothing', () => {
    const coated = fieldOf(4, layered(1 + 1e-9, fluid(3000, 900), 1, LINED)).farField(ANGLES)
    expect(farFieldDifference(coated, fieldOf(4, layered(1, LINED)).farField(ANGLES))).toBeLessThan(1e-7)
  })

  it('takes a negative index, whose thin layer undoes as much of the space outside', () => {
    const body = layered(1.001, dielectric([-1, 1e-9], [-1, 1e-9]), 1, { type: 'conductor' })
    const farField = (obstacle) => bySeries(radar('TE', 1e8, obstacle), 1e-12).farField(ANGLES)
    // The layer images the conductor at the radius 1.001², to first order in its thickness.
    const image = farField(layered(1.001 ** 2, { type: 'conductor' }))
    expect(farFieldDifference(farField(body), image)).toBeLessThan(2e-5)
  })

  it('reads a point on either surface of a pipe in the fluid', () => {
    const radii = [1 - 1e-13, 1 + 1e-7, 0.8 + 1e-13, 0.8 - 1e-7]
    const { re } = fieldOf(3, layered(1, STEEL, 0.8, OIL)).nearField(Float64Array.from(radii), new Float64Array(4), 0)
    expect(re[0]).toBeCloseTo(re[1], 5)
    expect(re[2]).toBeCloseTo(re[3], 5)
  })

  it('gives the mean stress of plane strain inside a small rod', () => {
    const { densityRatio, speedRatio, shearSpeedRatio } = STEEL
    const shear = densityRatio * shearSpeedRatio ** 2
    const lambda = densityRatio * speedRatio ** 2 - 2 * shear
    const { re } = fieldOf(1e-6, layered(1, STEEL, 0.5, STEEL)).nearField(
      Float64Array.of(0, 0.7),
      Float64Array.of(0, 0),
      0,
    )
    // Two stresses are −1, and the third is 2ν times that.
    for (const scattered of re) expect(1 + scattered).toBeCloseTo((2 + lambda / (lambda + shear)) / 3, 8)
  })
})

describe.each(['plane', 'axisymmetric'])('layers in a %s scene', (geometry) => {
  it.each([1e-6, 1e-2, 0.7, 150])('are the same when each is cut in two, at ka = %d', async (k) => {
    const whole = await resultOf(geometry, layered(1, RUBBER, 0.9, STEEL, 0.899, OIL, 0.5, STEEL, 0.1, HARD), { k })
    const inner = [0.8995, STEEL, 0.899, OIL, 0.6, OIL, 0.5, STEEL, 0.3, STEEL, 0.1, HARD]
    const halved = await resultOf(geometry, layered(1, RUBBER, 0.95, RUBBER, 0.9, STEEL, ...inner), { k })
    expect(farFieldDifference(halved.farField, whole.farField)).toBeLessThan(1e-9)
    expect(whole.converged).toBe(true)
  })
})

describe('what the series does not take', () => {
  it.each([
    [{ shape: circle(0.5), surface: HARD, position: [0.1, 0] }, 'part 1 of obstacle 1 is off the centre'],
    [{ shape: circle(0.5), surface: { ...OIL, speedRatio: '1 + x^2' } }, 'is graded'],
    [{ shape: circle(0.5), surface: LINED }, 'lies in a solid and is neither soft nor hard'],
  ])('is named', (part, reason) => {
    expect(whyNot('multipole', scene([{ ...layered(1, STEEL), parts: [part] }]))).toContain(reason)
  })
})
