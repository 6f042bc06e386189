import { Solver } from '@workers/api'
import { expect, it, vi } from 'vitest'
import { apart, circle, HARD, LINED, polygon, SOFT, solutionOf, solve } from '../../../support/scenes'
import { air, checkedAgainst, extinctionOf, fluid, plane, point, rectangle, solved, STEEL } from './support'

const SEA = { frequency: 38_000, soundSpeed: 1477.3 }
const inSea = (density, speed, shear?) => ({
  type: shear ? 'elastic' : 'penetrable',
  densityRatio: density / 1026.8,
  speedRatio: speed / 1477.3,
  ...(shear && { shearSpeedRatio: shear / 1477.3 }),
})
const shell = (outer, inner) => ({
  shape: circle(0.01),
  surface: outer,
  parts: [{ shape: circle(0.009), surface: inner }],
})
const coated = (position) => ({
  shape: circle(0.2),
  position,
  surface: fluid(2, 0.7, 0.02),
  parts: [{ shape: circle(0.12), surface: HARD }],
})

it.each([
  ['tungsten carbide', { shape: circle(0.01905), surface: inSea(14_900, 6853, 4171) }, 0, -42.3297],
  ['copper', { shape: circle(0.03), surface: inSea(8947, 4760, 2288.5) }, 0, -33.5507],
  ['a shell over gas', shell(inSea(1070, 1570), inSea(1.24, 345)), 0, -45.78],
  ['a weak shell', shell(inSea(1028.9, 1480.3), inSea(1031, 1483.3)), 180, -88.25],
])('gives the published target strength of a sphere of %s', async (_, body, direction, strength) => {
  const result = await solved({
    geometry: 'axisymmetric',
    wave: SEA,
    source: plane(direction),
    obstacles: [body],
    tolerance: 1e-3,
  })
  expect(Math.abs(20 * Math.log10(Math.hypot(...result.monostatic.backscatter)) - strength)).toBeLessThan(0.02)
  expect(result.crossSection.scattering / extinctionOf(result)).toBeCloseTo(1, 2)
})

it('solves the equations of a solid on the axis to round-off, in every azimuthal order', async () => {
  const scene = { geometry: 'axisymmetric', wave: { wavenumber: 1 }, source: plane(70), tolerance: 1e-3 }
  const { result } = await checkedAgainst('multipole', { ...scene, obstacles: [{ shape: circle(1), surface: STEEL }] })
  expect(result.errorEstimate).toBeLessThan(1e-4)
})

it('reads the pressure on, in and behind a lossy elastic pipe as its series does', async () => {
  const { result, reference } = await checkedAgainst('multipole', {
    wave: { wavenumber: 2 },
    source: point(48, 0.3),
    obstacles: [
      {
        shape: circle(1),
        position: [50, 0],
        surface: { ...STEEL, loss: 0.02 },
        parts: [{ shape: circle(0.7), surface: HARD, cut: true }],
      },
    ],
    probes: [
      [51, 0],
      [50, 0.85],
      [50.1, 0.1],
      [70, 3],
    ],
  })
  result.probes.forEach(({ total }, i) => expect(apart(total, reference.probes[i].total)).toBeLessThan(1e-4))
  expect(result.absorbed).toEqual([{ obstacle: 0, absorption: expect.closeTo(reference.crossSection.absorption, 6) }])
})

it("gives a thin shell cells for its flexural wave, which is far shorter than the water's", async () => {
  const pipe = (inner) => ({
    wave: { wavenumber: 1 },
    source: point(-1.05, 0),
    obstacles: [{ shape: circle(1), surface: STEEL, parts: [{ shape: circle(inner), surface: SOFT }] }],
    tolerance: 1e-3,
  })
  const thick = await solved(pipe(0.8))
  const { result } = await checkedAgainst('multipole', pipe(0.998))
  expect(result.grids[0].degree).toBe(thick.grids[0].degree)
})

it('balances power, and is reciprocal, with solids, a skin and a graded part that meet', async () => {
  const body = {
    shape: rectangle(0, 0, 1, 0.3),
    rotation: 25,
    surface: { ...STEEL, loss: 0.01 },
    parts: [
      {
        shape: polygon(0.2, 0.3, 0.8, 0.3, 0.5, 0.8),
        surface: fluid('1.5 + x', '1 - y/3', 0.1),
        edges: [{ pieces: [1], surface: LINED }],
      },
      { shape: circle(0.08), position: [0.3, 0.15], surface: SOFT },
    ],
  }
  const lit = (direction) =>
    solved({ wave: { wavenumber: 3 }, source: plane(direction), obstacles: [body], tolerance: 1e-3 })
  const first = await lit(20)
  const second = await lit(280)
  expect(first.crossSection.extinction / extinctionOf(first)).toBeCloseTo(1, 3)
  expect(first.absorbed.map(({ part }) => part)).toEqual([undefined, 0])
  expect(
    apart([first.farField.re[100], first.farField.im[100]], [second.farField.re[200], second.farField.im[200]]),
  ).toBeLessThan(1e-4)
})

it('conserves energy with a ring round a body on the axis', async () => {
  const result = await solved({
    geometry: 'axisymmetric',
    wave: { wavenumber: 2 },
    source: plane(60),
    obstacles: [
      { shape: circle(0.3), surface: SOFT },
      { shape: circle(0.15), position: [0.2, 0.7], surface: HARD },
    ],
    tolerance: 1e-3,
  })
  expect(result.crossSection.scattering / extinctionOf(result)).toBeCloseTo(1, 3)
})

it('grids a long plate in a close box that turns with it', async () => {
  const plate = { shape: rectangle(-10, -0.05, 10, 0.05), rotation: 33, surface: HARD }
  const result = await solved({ wave: air(700), source: plane(38), obstacles: [plate] })
  expect(result.grids[0].boundary.type).toBe('pml')
  expect(result.unknowns).toBeLessThan(40_000)
  expect(result.crossSection.scattering / extinctionOf(result)).toBeCloseTo(1, 4)
})

it('keeps its accuracy for a body far smaller than the wavelength', async () => {
  await checkedAgainst('multipole', { wave: { wavenumber: 0.003 }, source: plane(10), obstacles: [coated([0, 0])] })
})

it('couples distant clusters by their modes, and factors nothing when one moves', async () => {
  const scene = (y) => ({
    wave: { wavenumber: 6 },
    source: point(-2, 1),
    obstacles: [
      coated([0, 0]),
      { shape: circle(0.1), position: [3, y], surface: SOFT },
      coated([0.1, 0.45]),
      coated([7, -3]),
    ],
    probes: [
      [0.15, 0],
      [0.3, 0.3],
      [2, 2],
    ],
  })
  const { result, reference } = await checkedAgainst('multipole', scene(1))
  expect(result.grids.map(({ obstacles }) => obstacles)).toEqual([[0, 2], [1], [0, 2], [3]])
  result.probes.forEach(({ total }, i) => expect(apart(total, reference.probes[i].total)).toBeLessThan(2e-5))
  expect(result.crossSection.absorption / reference.crossSection.absorption).toBeCloseTo(1, 4)

  const solver = new Solver()
  const factored = vi.spyOn(solver['cache'].regionFactors, 'add')
  await solved(scene(1), solver)
  expect(factored).toHaveBeenCalled()
  factored.mockClear()
  await solved(scene(1.37), solver)
  expect(factored).not.toHaveBeenCalled()
})

it("refuses a ring's settings in a box, and says why", async () => {
  const obstacles = [{ ...coated([0, 0]), grid: { rays: 40 } }]
  await expect(solve({ format: 1, wave: air(100), source: plane(0), obstacles })).rejects.toThrow(
    /close box, which has no radius, rays or rings/,
  )
})

it("sees a soft cavity's resonance through the test load", async () => {
  const ringingAt = async (wavenumber) => {
    const parts = [
      { shape: circle(1), cut: true, surface: SOFT },
      { shape: rectangle(0.9, -0.1, 1.3, 0.1), cut: true, surface: SOFT },
    ]
    const obstacles = [{ shape: circle(1.2), surface: SOFT, parts }]
    const solution = await solutionOf({
      format: 1,
      wave: { wavenumber },
      source: plane(0),
      obstacles,
      solver: { tolerance: 1e-2 },
    })
    return solution['answer'].field.ringing[0]
  }
  // The first zero of J₀ is 2.4048, and the slot lowers it a little.
  expect(await ringingAt(2.4)).toBeGreaterThan(10 * (await ringingAt(1.5)))
})
