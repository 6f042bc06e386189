import { expect, test } from 'vitest'
import { bandsOf } from '@shared/analyses/bands/frequencies'
import { aWeighting, energyIn, overallLosses } from '@shared/analyses/bands/spectra'
import { GALLERY } from '@shared/geometry/gallery'

const sum = (values) => values.reduce((a, b) => a + b, 0)

test('bands are named by their preferred numbers, with both ends included', () => {
  const thirds = bandsOf({ from: 25, to: 16_000 })
  expect(thirds.map(({ nominal }) => nominal).slice(0, 8)).toEqual([25, 31.5, 40, 50, 63, 80, 100, 125])
  expect(thirds.at(-1)).toMatchObject({ nominal: 16_000, centre: expect.closeTo(15_848.93, 2) })
  const octaves = bandsOf({ from: 63, to: 4000, width: 'octave' })
  expect(octaves.map(({ nominal }) => nominal)).toEqual([63, 125, 250, 500, 1000, 2000, 4000])
  expect(octaves[4]).toMatchObject({ lower: expect.closeTo(707.95, 2), upper: expect.closeTo(1412.54, 2) })
})

test('the A-weighting has its tabulated values', () => {
  const levels = bandsOf({ from: 31.5, to: 16_000, width: 'octave' }).map(({ centre }) => aWeighting(centre))
  expect(levels).toEqual(
    [-39.4, -26.2, -16.1, -8.6, -3.2, 0, 1.2, 1, -1.1, -6.6].map((level) => expect.closeTo(level, 1)),
  )
})

test.each(['road', 'rail'] as const)('the %s spectrum adds up to 0 dB, in thirds and in octaves', (spectrum) => {
  const total = (width) => sum(bandsOf({ from: 20, to: 20_000, width }).map((band) => energyIn(spectrum, band)))
  expect(Math.abs(10 * Math.log10(total('third-octave')))).toBeLessThan(0.25)
  expect(total('octave')).toBeCloseTo(total('third-octave'), 12)
})

test('the overall loss weights the bands that the spectrum covers', () => {
  const bands = bandsOf({ from: 4000, to: 6300 }).map((band, i) => ({
    ...band,
    probes: [{ insertionLoss: [10, 20, 0][i], errorEstimate: 0.1 }],
    tones: 7,
    settled: true,
  }))
  const expected = -10 * Math.log10((10 ** -2.6 + 10 ** -3.8) / (10 ** -1.6 + 10 ** -1.8))
  expect(overallLosses('road', bands)).toMatchObject({
    to: 5000,
    probes: [{ insertionLoss: expect.closeTo(expected, 10), errorEstimate: expect.closeTo(0.1, 10) }],
  })
})

test("the gallery's diffuser has wells of (n² mod N)λ/2N", () => {
  const { points } = GALLERY.diffuser.shape({ size: 0.7, wells: 7, periods: 1, wavelength: 2, fin: 0.1 })
  const floors = points.slice(2, -2).filter((_, i) => i % 4 === 1)
  expect(floors.map(([, y]) => -y)).toEqual([0.1, 0.4, 0.2, 0.2, 0.4, 0.1])
})
