import { expect, it } from 'vitest'
import { apart, circle, HARD, polygon, SOFT, solve } from '../../../support/scenes'
import { air, GRASS, ground, plane, point, rectangle, solved } from './support'

it.each([
  [HARD, 0],
  [SOFT, 180],
])('equals the mirrored scene in free space over a $type ground', async (surface, phase) => {
  const rod = (y) => ({ shape: circle(0.3), position: [100, y], surface: HARD })
  const common = {
    wave: { wavenumber: 6 },
    probes: [
      [100.1, 1],
      [400, 2],
    ],
  }
  const result = await solved({
    ...common,
    source: point(97, 0.4),
    surroundings: ground(surface),
    obstacles: [rod(0.5)],
  })
  const source = { type: 'points', points: [{ position: [97, 0.4] }, { position: [97, -0.4], phase }] }
  const mirrored = await solve({
    format: 1,
    ...common,
    source,
    obstacles: [rod(0.5), rod(-0.5)],
    solver: { method: 'multipole', tolerance: 1e-9 },
  })
  expect(result.farField.angles).toEqual([...Array(181).keys()])
  result.farField.re.forEach((re, i) =>
    expect(apart([re, result.farField.im[i]], [mirrored.farField.re[i], mirrored.farField.im[i]])).toBeLessThan(1e-5),
  )
  result.probes.forEach(({ total }, i) => expect(apart(total, mirrored.probes[i].total)).toBeLessThan(1e-5))
  expect(result.crossSection.scattering / mirrored.crossSection.scattering).toBeCloseTo(0.5, 4)
})

it.each([
  [125, [7.15, 5.75, 5.47, 11.51, 6.36, 5.62]],
  [500, [18.2, 14.68, 11.84, 15.36, 27.87, 14.48]],
])('gives the insertion loss of a thin wall 3 m high at %d Hz', async (frequency, losses) => {
  const result = await solved({
    wave: air(frequency),
    source: point(-8, 0),
    surroundings: ground(HARD),
    obstacles: [{ shape: polygon(-2e-3, 0, 2e-3, 0, 0, 3), surface: HARD }],
    probes: [1.5, 3].flatMap((y) => [20, 50, 100].map((x) => [x, y])),
    tolerance: 1e-3,
  })
  result.probes.forEach(({ insertionLoss }, i) => expect(Math.abs(insertionLoss - losses[i])).toBeLessThan(0.03))
})

it('is reciprocal between a cutting and a place far over the grass, in absorbing air', async () => {
  const ends = [
    [0.2, -0.4],
    [150, 1.5],
  ]
  const heard = async (from, to) => {
    const result = await solved({
      wave: { ...air(300), air: { temperature: 10, humidity: 20 } },
      source: point(...from),
      surroundings: ground(GRASS),
      obstacles: [
        { shape: polygon(-1.5, 0, -1, -1, 1, -1, 1.5, 0), cut: true, surface: HARD },
        { shape: rectangle(2, -1, 2.2, 1), surface: { type: 'porous', flowResistivity: 9000 } },
      ],
      probes: [to, [2.1, -0.5]],
    })
    expect(result.probes[1].total).toBeNull()
    return result.probes[0].total
  }
  const there = await heard(ends[0], ends[1])
  expect(apart(there, await heard(ends[1], ends[0])) / Math.hypot(...there)).toBeLessThan(1e-4)
})

it.each([
  [1, 3.7338, null],
  [5, 14.0173, 52.593],
  [10, 20.0291, 25.595],
])('gives the directivity of a baffled piston at ka = %d', async (wavenumber, index, beamwidth) => {
  const { radiation, crossSection } = await solved({
    geometry: 'axisymmetric',
    wave: { wavenumber },
    source: { type: 'none' },
    surroundings: ground(HARD),
    obstacles: [{ shape: rectangle(-0.1, -1, 0, 1), surface: { type: 'vibrating' } }],
  })
  expect(radiation.directivityIndex).toBeCloseTo(index, 3)
  expect(radiation.beamwidth).toEqual(beamwidth && expect.closeTo(beamwidth, 2))
  // The work that the piston does is the power in the far field.
  expect((Math.PI * radiation.impedance[0]) / crossSection.scattering).toBeCloseTo(1, 4)
})

it.each([
  [0.5, 1.431593, 2.005632],
  [1, 1.707078, 1.371616],
  [2, 1.858533, 0.560834],
])("gives MacCamy and Fuchs's run-up and force on a pile at ka = %d", async (ka, runUp, inertia) => {
  const k = 0.1
  const slope = 9.80665 * k * Math.tanh(k * 12)
  const { loads } = await solved({
    wave: { period: (2 * Math.PI) / Math.sqrt(slope), depth: 12 },
    source: plane(0),
    obstacles: [{ shape: circle(ka / k), position: [300, -70], surface: HARD }],
  })
  expect(loads[0].runUp).toBeCloseTo(runUp, 3)
  expect(Math.hypot(...loads[0].force[0]) / ((1025 * Math.PI * (ka / k) ** 2 * slope) / k)).toBeCloseTo(inertia, 4)
  expect(Math.hypot(...loads[0].force[1])).toBeLessThan(1e-4 * Math.hypot(...loads[0].force[0]))
})

it('takes a cylinder that rests on the ground, as two that touch', async () => {
  const rod = { shape: circle(0.5), position: [0, 0.5], surface: HARD }
  const result = await solved({
    wave: { wavenumber: 3 },
    source: plane(-50),
    surroundings: ground(HARD),
    obstacles: [rod],
  })
  // The optical theorem over a hard ground takes the far field along the reflected wave.
  const extinction = 2 * Math.sqrt(Math.PI / 3) * (result.farField.im[50] - result.farField.re[50])
  expect(result.crossSection.scattering / extinction).toBeCloseTo(1, 4)
})

it('refuses a source in the mouth of a cut, and warns of one that shares the scene with a radiator', async () => {
  const scene = (position, obstacle) => ({
    wave: { wavenumber: 2 },
    source: point(...position),
    surroundings: ground(HARD),
    obstacles: [{ shape: rectangle(-1, -0.5, 1, 0), ...obstacle }],
  })
  await expect(solved(scene([0.3, 0], { cut: true, surface: HARD }))).rejects.toThrow(/in the mouth of a cut/)
  const { warnings } = await solved(scene([0.3, 2], { surface: { type: 'vibrating' } }))
  expect(warnings.join()).toMatch(/include the source's wave/)
})
