import { expect, test } from 'vitest'
import { fromPreset } from '@shared/geometry/gallery'
import { Solver } from '@workers/api'
import { gaussLegendre } from '@workers/math/quadrature'
import { circle, HARD, polygon, scene, SOFT, solve } from '../../../support/scenes'

const inAir = (obstacles, settings = {}) => ({
  ...scene(obstacles, settings),
  wave: { frequency: 500, soundSpeed: 343 },
})
const sum = (values) => values.reduce((a, b) => a + b, 0)
const energy = ([re, im]) => re * re + im * im

async function bands(given, study, onProgress?) {
  const outcome = await new Solver().bands(given, study, onProgress)
  if ('issues' in outcome) throw new Error(outcome.issues.map(({ message }) => message).join('\n'))
  return outcome.result
}

/** Single solves at places from 0 to 1 across a band of some thirds of an octave, on a logarithmic scale. */
async function singleSolves(given, centre, places, thirds = 1) {
  const results = []
  for (const place of places) {
    const frequency = centre * 10 ** ((thirds / 10) * (place - 0.5))
    results.push(await solve({ ...given, wave: { frequency, soundSpeed: 343 } }, undefined, { angles: 72 }))
  }
  return results
}

function summedLoss(results, probe, weights = results.map(() => 1)) {
  const readings = results.map(({ probes }) => probes[probe])
  const energies = readings.map(({ total }, i) => weights[i] * energy(total))
  const without = sum(readings.map(({ insertionLoss }, i) => energies[i] * 10 ** (insertionLoss / 10)))
  return 10 * Math.log10(without / sum(energies))
}

const upperHalf = ({ farField }) => farField.re.slice(0, 37).map((re, i) => [re, farField.im[i]])

function summedDiffusion(results) {
  const energies = upperHalf(results[0]).map((_, i) => sum(results.map((result) => energy(upperHalf(result)[i]))))
  const squares = sum(energies.map((value) => value ** 2))
  return (sum(energies) ** 2 - squares) / (36 * squares)
}

const RODS = inAir(
  [
    { shape: circle(0.4), surface: HARD },
    { shape: circle(0.2), position: [0.3, 1.4], surface: SOFT },
  ],
  {
    source: { type: 'point', position: [-2, 0.3] },
    probes: [
      [2, 0],
      [-4, -1],
    ],
    method: 'multipole',
  },
)

test('given tones agree with direct sums of single solves', async () => {
  const screen = {
    ...RODS,
    obstacles: [{ shape: polygon(0, -0.5, 0.2, -0.5, 0.2, 0.5, 0, 0.5), surface: HARD }],
    solver: { tolerance: 1e-3 },
  }
  const [band] = (await bands(screen, { from: 315, to: 315, tones: 3 })).bands
  const singles = await singleSolves(screen, 10 ** 2.5, [1 / 6, 1 / 2, 5 / 6])
  band.probes.forEach(({ insertionLoss }, i) =>
    expect(Math.abs(insertionLoss - summedLoss(singles, i))).toBeLessThan(0.02),
  )
  expect(band.mean.insertionLoss).toBeCloseTo((summedLoss(singles, 0) + summedLoss(singles, 1)) / 2, 1)
  expect(band.diffusion).toBeCloseTo(summedDiffusion(singles), 3)
})

test.each([
  ['third-octave', 1, 20],
  ['octave', 3, 40],
])('a settled %s is within its estimate of a dense sum, and no tone is solved twice', async (width, thirds, count) => {
  const result = await bands(RODS, { from: 500, to: 500, width })
  const [band] = result.bands
  const { nodes, weights } = gaussLegendre(count)
  const singles = await singleSolves(RODS, band.centre, nodes, thirds)
  expect(result).toMatchObject({ converged: true, solves: band.tones, warnings: [] })
  expect(band.tones).toBeGreaterThan(7)
  band.probes.forEach(({ insertionLoss, errorEstimate }, i) => {
    expect(errorEstimate).toBeLessThan(0.05)
    // The dense sum is itself good to about 0.001 dB.
    expect(Math.abs(insertionLoss - summedLoss(singles, i, weights))).toBeLessThan(errorEstimate + 0.001)
  })
})

test('too few tones are said not to have settled, with an estimate that covers the error', async () => {
  const study = { from: 1000, to: 1250 }
  const few = await bands(RODS, { ...study, tones: 4 })
  const many = await bands(RODS, study)
  expect(few.warnings).toEqual([expect.stringContaining('The 1000 and 1250 Hz bands have not settled: 4 tones')])
  few.bands.forEach(({ probes }, band) =>
    probes.forEach(({ insertionLoss, errorEstimate }, i) =>
      expect(Math.abs(insertionLoss - many.bands[band].probes[i].insertionLoss)).toBeLessThan(
        errorEstimate ?? Infinity,
      ),
    ),
  )
  expect((await bands(RODS, { ...study, tones: 1 })).bands[0].probes[0].errorEstimate).toBeNull()
})

test('a receiver inside an obstacle has no loss, and one on a soft wall has no bound', async () => {
  const rod = inAir([{ shape: circle(0.1), surface: SOFT }], {
    tolerance: 1e-2,
    probes: [
      [0, 0],
      [0.1, 0],
      [1, 0],
    ],
  })
  const {
    bands: [band],
    warnings,
  } = await bands(rod, { from: 500, to: 500, tones: 3 })
  expect(band.probes[0]).toEqual({ insertionLoss: null, errorEstimate: null })
  expect(band.probes[1].errorEstimate ?? Infinity).toBeGreaterThan(3)
  expect(band.settled).toBe(false)
  expect(warnings.join()).toContain('Receiver 1 at (0, 0) lies inside an obstacle')
})

test('a thin wall on hard ground, as its mirrored scene, has the loss of an independent program', async () => {
  // That program took one tone at 125 Hz, and bands have theirs at 125.89 Hz, so the sound speed is scaled to match.
  const expected = [7.15, 5.75, 5.47, 11.51, 6.36, 5.62]
  const wall = {
    ...scene([{ shape: polygon(-0.005, -3, 0.005, -3, 0.005, 3, -0.005, 3), surface: HARD }], {
      source: { type: 'point', position: [-8, 0] },
      probes: [1.5, 3].flatMap((y) => [20, 50, 100].map((x) => [x, y])),
      tolerance: 1e-3,
    }),
    wave: { frequency: 125, soundSpeed: (343 * 10 ** 2.1) / 125 },
  }
  const [{ probes }] = (await bands(wall, { from: 125, to: 125, tones: 1 })).bands
  probes.forEach(({ insertionLoss }, i) => expect(Math.abs(insertionLoss - expected[i])).toBeLessThan(0.1))
})

const WELLS = fromPreset({ name: 'diffuser', parameters: { size: 0.6, wells: 3, periods: 1, wavelength: 1, fin: 0.2 } })
const ONE_BAND = { from: 630, to: 630, tones: 2, diffusion: true }

test("a diffuser's coefficients are those of direct sums, wherever it stands and however it is turned", async () => {
  const upright = inAir([{ ...WELLS, surface: HARD }], { direction: 250, tolerance: 1e-3 })
  const box = {
    ...upright,
    obstacles: [{ shape: polygon(-0.32, -0.15, 0.32, -0.15, 0.32, 0, -0.32, 0), surface: HARD }],
  }
  const own = await singleSolves(upright, 10 ** 2.8, [0.25, 0.75])
  const flat = await singleSolves(box, 10 ** 2.8, [0.25, 0.75])
  const specular = own.map((result, tone) => {
    const pairs = upperHalf(result).map((p, i) => [...p, ...upperHalf(flat[tone])[i]])
    const product = [sum(pairs.map(([a, b, c, d]) => a * c + b * d)), sum(pairs.map(([a, b, c, d]) => b * c - a * d))]
    return energy(product) / sum(upperHalf(flat[tone]).map(energy))
  })
  const reference = summedDiffusion(flat)

  const moved = inAir([{ ...WELLS, rotation: 112, position: [3, -2], surface: HARD }], {
    direction: 2,
    tolerance: 1e-3,
  })
  const result = await bands(moved, ONE_BAND)
  expect(result.reference).toMatchObject({
    facing: 202,
    width: expect.closeTo(0.64, 9),
    depth: expect.closeTo(0.15, 9),
  })
  expect(result.bands[0]).toMatchObject({
    diffusion: expect.closeTo(summedDiffusion(own), 2.5),
    referenceDiffusion: expect.closeTo(reference, 2.5),
    normalisedDiffusion: expect.closeTo((summedDiffusion(own) - reference) / (1 - reference), 2.5),
    scattering: expect.closeTo(1 - sum(specular) / sum(own.flatMap(upperHalf).map(energy)), 2.5),
  })
  expect(result.bands[0].scattering).toBeGreaterThan(0.1)
})

test('a box drawn at a slant scores nothing against itself', async () => {
  const slanted = inAir([{ shape: polygon(1, 1, 1.4, 1.3, 1.34, 1.38, 0.94, 1.08), surface: HARD }], {
    direction: 280,
    tolerance: 1e-3,
  })
  const {
    bands: [band],
    reference,
  } = await bands(slanted, { ...ONE_BAND, tones: 1 })
  expect(reference.facing).toBeCloseTo(126.87, 2)
  expect([band.normalisedDiffusion, band.scattering]).toEqual([expect.closeTo(0, 2.5), expect.closeTo(0, 4)])
})

test.each([
  [RODS, { to: 50 }, 'below the first band'],
  [RODS, { from: 10_000, to: 10_000, spectrum: 'road' }, 'runs from 100 Hz to 5000 Hz'],
  [RODS, { to: 1e6 }, 'wavelengths across'],
  [RODS, { diffusion: true, facing: 0 }, 'does not fall on the front'],
  [{ ...RODS, wave: { wavenumber: 2 } }, {}, 'needs a sound speed'],
  [{ ...RODS, probes: [] }, { spectrum: 'rail' }, 'no probes'],
  [{ ...RODS, source: { type: 'point', position: [0, 0.8] } }, { diffusion: true }, 'within the box'],
])('refusal %# says why', async (given, study, message) => {
  await expect(bands(given, { from: 100, to: 100, ...study })).rejects.toThrow(message)
})
