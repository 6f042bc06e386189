import { expect, test } from 'vitest'
import { bandsOf } from '@shared/analyses/bands/frequencies'
import { BANDS_PRESENTATION } from '@shared/analyses/bands/presentation'
import { meanLoss, overallLosses } from '@shared/analyses/bands/spectra'

function run(label, losses) {
  const bands = bandsOf({ from: 800, to: 1000 }).map((band, i) => {
    const probes = losses.map((loss) => ({ insertionLoss: loss + i, errorEstimate: i === 0 ? 0.004 : 0.31 }))
    return { ...band, probes, mean: meanLoss(probes), tones: 7, settled: i === 0 }
  })
  const result = { bands, overall: overallLosses('road', bands), receivers: losses.map(() => [0, 0]), coefficients: [] }
  return { label, scene: null, result }
}

test('one run is drawn receiver by receiver, under the curves that measure them', () => {
  const measured = [
    { name: 'Site', reading: 'receiver 2', points: [[800, 9]] },
    { name: 'Hidden', hidden: true, points: [[800, 1]] },
    { name: 'Another quantity', reading: 'diffusion', points: [[800, 0.4]] },
  ]
  const [{ plot, caption }] = BANDS_PRESENTATION.figures([run('Design', [4, 8])], { measured })
  expect(plot.series.map(({ name, y }) => [name, y])).toEqual([
    ['Mean', [6, 7]],
    ['Receiver 1', [4, 5]],
    ['Receiver 2', [8, 9]],
    ['Site', [9]],
  ])
  expect(plot.series[0].marker.open).toEqual([false, true])
  expect(caption).toMatch(/not the standard: 6\.5 dB\. Estimated error at most 0\.31 dB\..*has not settled/)
})

test('variants are compared by their means', () => {
  const runs = [run('Design', [4, 8]), run('Tall', [10, 12])]
  expect(BANDS_PRESENTATION.figures(runs, {})[0].plot.series.map(({ name }) => name)).toEqual(['Design', 'Tall'])
  expect(BANDS_PRESENTATION.tables(runs, {})[0].rows.slice(0, 2)).toEqual([
    ['800', '6.00 ± 0.01', '11.00 ± 0.01'],
    ['1000', '7.00 ± 0.31', '12.00 ± 0.31'],
  ])
})
