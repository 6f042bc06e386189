import { describe, expect, test } from 'vitest'
import { bandsCsv } from '@shared/io/export/bands-csv'
import { readingsOfRun } from '@shared/analyses/sweep/readings'
import { variableOfAxis } from '@shared/analyses/sweep/scene-numbers'
import { sweepFrom } from '@shared/analyses/sweep/settings'
import { viewOf } from '@shared/analyses/sweep/view'
import { farFieldOfPin, pinOf } from '@shared/document/pins'
import { farFieldFigure } from '@shared/figures/far-field/comparison'
import { DEFAULT_FAR_FIELD_VIEW } from '@shared/figures/far-field/view'
import { sweepChart } from '@shared/figures/sweep/figure'
import { frdFiles } from '@shared/io/export/frd'
import { sweepCsv } from '@shared/io/export/sweep-csv'
import { batchLine, parseBatch } from '@shared/io/export/sweep-share'
import { printedResult } from '@shared/results/result'
import { Solver } from '@workers/api'
import { circle, HARD, polygon, solve } from '../../support/scenes'

const common = { format: 1, wave: { frequency: 400, soundSpeed: 343 }, solver: { tolerance: 1e-3 } }
const GROUND = { type: 'ground', surface: HARD }

async function swept(scene, settings) {
  const sweep = sweepFrom(settings)
  const points = []
  const outcome = await new Solver().sweep(scene, sweep, (batch) => points.push(...batch))
  if ('issues' in outcome) throw new Error(outcome.issues[0].message)
  points.sort((a, b) => a.index - b.index)
  return { scene, sweep, points, seconds: 0, variables: sweep.axes.map((axis) => variableOfAxis(scene, axis)) }
}

function viewed(run, id) {
  const reading = readingsOfRun(run).find((each) => each.id === id)
  return viewOf(run, { reading, polar: false, errors: false })
}
const valuesOf = (run, id) => run.points.map(viewed(run, id).valueOf)
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits))

describe('an expansion chamber', () => {
  const muffler = {
    ...common,
    geometry: 'axisymmetric',
    source: { type: 'plane', direction: 0 },
    surroundings: { type: 'duct', width: 0.034925 },
    obstacles: [
      {
        shape: polygon(-0.1016, -0.0766445, 0.1016, -0.0766445, 0.1016, 0.0766445, -0.1016, 0.0766445),
        surface: HARD,
        cut: true,
      },
    ],
  }

  test('is swept to the transmission loss of mode matching, which its CSV and its shares keep', async () => {
    const run = await swept(muffler, { frequency: [100, 400] })
    expect(readingsOfRun(run)[0].id).toBe('transmission-loss')
    expect(valuesOf(run, 'transmission-loss')).toEqual(near([11.171, 19.711], 1))
    expect(sweepChart(viewed(run, 'orders')).series.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['Reflected mode 0', 'Transmitted mode 0']),
    )
    const [headings] = sweepCsv(run.sweep, run.points).split('\n')
    expect(headings).toContain('transmission loss (dB)')
    expect(headings).not.toContain('backscatter')
    const header = { fingerprint: 'f', part: { number: 1, count: 1 }, sweep: run.sweep }
    expect(parseBatch(batchLine(header, run), header).points).toEqual(JSON.parse(JSON.stringify(run.points)))
  })

  test('has the loss of its one tone in a band, and loses no power', async () => {
    const { result } = await new Solver().bands(muffler, { from: 100, to: 100, tones: 1, spectrum: 'road' })
    expect(result.bands[0]).toMatchObject({
      transmissionLoss: expect.closeTo(11.171, 1),
      absorption: expect.closeTo(0, 6),
      reflection: expect.closeTo(1 - 10 ** -1.1171, 2),
    })
    expect(result.overall.transmissionLoss).toBeCloseTo(result.bands[0].transmissionLoss, 9)
    expect(bandsCsv([{ result }])).toContain('transmission loss (dB)')
  })

  test('prints no far field, and says why none can be kept', async () => {
    expect(JSON.stringify(printedResult(await solve(muffler)))).not.toContain('farField')
    await expect(swept(muffler, { frequency: [100], angles: 36 })).rejects.toThrow('no far field')
    await expect(swept(muffler, { direction: [0, 10] })).rejects.toThrow('cannot be swept')
  })
})

describe('a piston in a baffle', () => {
  const radius = 0.05
  const frequencyAt = (ka) => (343 * ka) / (2 * Math.PI * radius)
  const piston = {
    ...common,
    geometry: 'axisymmetric',
    source: { type: 'none' },
    surroundings: GROUND,
    obstacles: [
      { shape: polygon(-0.01, -radius, 0, -radius, 0, radius, -0.01, radius), surface: { type: 'vibrating' } },
    ],
  }

  test('has Rayleigh’s directivity in its curves, its map and its responses', async () => {
    const run = await swept(piston, { frequency: [1, 5].map(frequencyAt), angles: 72 })
    expect(valuesOf(run, 'directivity-index')).toEqual(near([3.7338, 14.0173], 1))
    expect(valuesOf(run, 'beamwidth')).toEqual([null, expect.closeTo(52.593, 0)])

    // At ka = 1 the pattern 2J₁(ka sin θ)/(ka sin θ) is 0.8801 along the baffle.
    const { rows, values } = sweepChart(viewed(run, 'directivity'))
    expect([rows[0], rows[18], rows.at(-1)]).toEqual([-90, 0, 90])
    expect([values[0][0], values[18][0], values[36][0]]).toEqual(near([-1.109, 0, -1.109], 1))

    // On the axis F = −ika²/2, and the pressure leads the velocity by a quarter of a cycle.
    const level = 20 * Math.log10((1.204 * 343 * radius) / 2 / 20e-6)
    const files = frdFiles(piston, run.points)
    expect(Object.keys(files)).toHaveLength(19)
    const [first] = files['response_0.frd'].split('\n').filter((line) => !line.startsWith('*'))
    expect(first.split(' ').map(Number)).toEqual([
      expect.closeTo(frequencyAt(1), 3),
      expect.closeTo(level, 1),
      expect.closeTo(90, 0),
    ])
    expect(valuesOf(run, 'on-axis')[0]).toBeCloseTo(level, 1)
  })

  test('is drawn and pinned as a half circle, which is not called a width', async () => {
    const result = await solve(piston)
    const { plot, caption } = farFieldFigure(
      { scene: piston, result, grids: [], reference: null },
      {},
      DEFAULT_FAR_FIELD_VIEW,
    )
    expect(plot.sector).toEqual([-90, 90])
    expect(caption).toMatch(/^Radiated/)
    expect([plot.series[0].x[0], plot.series[0].x.at(-1)]).toEqual([-90, 90])
    const pinned = farFieldOfPin(pinOf('Piston', piston, result))
    expect(pinned.angles).toEqual(plot.series[0].x)
    expect(pinned.im[90]).toBeCloseTo(result.farField.im[result.farField.angles.indexOf(0)], 5)
  })
})

test('a pile swept over the period has MacCamy and Fuchs’s run-up and force', async () => {
  const depth = 2
  const periodAt = (k) => (2 * Math.PI) / Math.sqrt(9.80665 * k * Math.tanh(k * depth))
  const pile = {
    ...common,
    wave: { period: 3, depth },
    source: { type: 'plane', direction: 30 },
    obstacles: [{ shape: circle(1), surface: HARD }],
  }
  const run = await swept(pile, { vary: { 'wave.period': [0.5, 1].map(periodAt) } })
  expect(valuesOf(run, 'run-up')).toEqual(near([1.431593, 1.707078], 2))
  const force = (k, inertia) => inertia * 1.025 * 9.80665 * Math.PI * Math.tanh(k * depth)
  expect(valuesOf(run, 'force')).toEqual(near([force(0.5, 2.005632), force(1, 1.371616)], 0))
})

test('a band of one tone keeps the ground and the air of its scene', async () => {
  const barrier = {
    ...common,
    wave: { frequency: 100, soundSpeed: 343, air: { temperature: 10, humidity: 50 } },
    source: { type: 'point', position: [-3, 0] },
    surroundings: GROUND,
    obstacles: [{ shape: polygon(0, 0, 0.2, 0, 0.2, 1, 0, 1), surface: HARD }],
    probes: [[30, 0]],
  }
  const { result } = await new Solver().bands(barrier, { from: 100, to: 100, tones: 1 })
  expect(result.bands[0].probes[0].insertionLoss).toBeCloseTo((await solve(barrier)).probes[0].insertionLoss, 1)
})
