import { expect, it } from 'vitest'
import { apart, circle, HARD, polygon } from '../../../support/scenes'
import { air, fluid, GRASS, plane, rectangle, solved, STEEL } from './support'

const INCH = 0.0254
const balanceOf = ({ transfer }) => transfer.reflectance + transfer.transmittance + transfer.absorptance

it.each([
  [100, 11.171],
  [800, 6.089],
  [2000, 20.581],
  [2900, 0.093],
])("gives an expansion chamber's transmission loss at %d Hz, as mode matching does", async (frequency, loss) => {
  const { transfer } = await solved({
    geometry: 'axisymmetric',
    wave: air(frequency),
    source: plane(0),
    surroundings: { type: 'duct', width: 1.375 * INCH },
    obstacles: [{ shape: rectangle(3, -3.0175 * INCH, 3 + 8 * INCH, 3.0175 * INCH), cut: true, surface: HARD }],
  })
  expect(Math.abs(transfer.transmissionLoss - loss)).toBeLessThan(0.002)
})

it.each([
  ['between cut-ons', 7.5, 0],
  ['where a mode cuts on', 2 * Math.PI, 0],
  ['from the other end', 7.5, 180],
])('conserves energy in a duct, %s', async (_, wavenumber, direction) => {
  const result = await solved({
    wave: { wavenumber },
    source: plane(direction),
    surroundings: { type: 'duct', width: 1 },
    obstacles: [{ shape: polygon(5, -0.7, 5.4, -0.7, 5.1, 0.1), surface: fluid(3, 0.8, 0.05) }],
  })
  expect(result.transfer.absorptance).toBeGreaterThan(0.01)
  expect(balanceOf(result)).toBeCloseTo(1, 4)
})

it("conserves energy at a grating's Rayleigh anomaly, over a ground that absorbs", async () => {
  const result = await solved({
    wave: air(343 / 1.5),
    source: plane(-60),
    surroundings: { type: 'periodic', period: 1, ground: GRASS },
    obstacles: [{ shape: circle(0.3), position: [0, 0.1], surface: HARD }],
  })
  expect(balanceOf(result)).toBeCloseTo(1, 4)
})

it('has the same orders and fields when the cell is taken twice as long', async () => {
  const rod = (x) => ({ shape: circle(0.3), position: [x, 0], surface: STEEL })
  const row = (period, obstacles) =>
    solved({
      wave: { wavenumber: 5 },
      source: plane(-40),
      surroundings: { type: 'periodic', period },
      obstacles,
      probes: [
        [7.2, 0.1],
        [-3, -6],
      ],
      tolerance: 1e-3,
    })
  const single = await row(1, [rod(0)])
  const double = await row(2, [rod(10), rod(11)])
  expect(balanceOf(single)).toBeCloseTo(1, 4)
  expect(single.transfer.orders.map(({ order }) => order)).toEqual([-1, 0, -1, 0])
  expect(apart(single.transfer.reflection, double.transfer.reflection)).toBeLessThan(1e-3)
  single.probes.forEach(({ total }, i) => expect(apart(total, double.probes[i].total)).toBeLessThan(5e-3))
})

it.each([
  [{ model: 'miki' }, 0.93658],
  [{ model: 'delany-bazley' }, 0.94278],
  [
    { model: 'johnson-champoux-allard', porosity: 0.98, tortuosity: 1.02, viscousLength: 9e-5, thermalLength: 1.8e-4 },
    0.894,
  ],
])('gives the absorption of an endless porous layer on a wall, by $model', async (model, absorption) => {
  const { transfer } = await solved({
    wave: air(1000),
    source: plane(-90),
    surroundings: { type: 'periodic', period: 0.1, ground: HARD },
    obstacles: [{ shape: rectangle(0, 0, 0.1, 0.05), surface: { type: 'porous', flowResistivity: 20_000, ...model } }],
  })
  expect(transfer.absorptance).toBeCloseTo(absorption, 4)
  expect(transfer.reflectance).toBeCloseTo(1 - absorption, 4)
})

it('passes the wave whole through an empty duct', async () => {
  const { transfer } = await solved({
    wave: air(500),
    source: plane(0),
    surroundings: { type: 'duct', width: 0.1 },
    obstacles: [],
  })
  expect(transfer.transmission).toEqual([1, 0])
})
