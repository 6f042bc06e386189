import { describe, expect, test } from 'vitest'
import { axisOfPlot, farFieldChart } from '@shared/figures/far-field/chart'
import { frameOf } from '@renderer/plotting/plotly-axes'
import { sketchFarField } from '@renderer/features/results/far-field-sketch'
import { FAR_FIELD_SCALES } from '@shared/figures/far-field/view'
import { readingsOf } from '@shared/analyses/sweep/readings'
import { viewOf } from '@shared/analyses/sweep/view'
import { angularChart } from '@shared/figures/angular-function'
import { gridConvergenceFigure, residualsFigure } from '@shared/figures/convergence'
import { drawFigure } from '@shared/figures/paper/plotter'
import { echoChart, probeTracesChart, spectrumChart } from '@shared/figures/pulse'
import { studyFigure } from '@shared/figures/study'
import { sweepChart } from '@shared/figures/sweep/figure'
import { viewKey } from '@renderer/plotting/plotly-plot'
import { onScreen } from '../../support/plotly'

/** By both plotters. Pictures are left out, since their base 64 may spell anything. */
async function drawn(plot) {
  const { content } = await drawFigure({ plot, caption: '' }, '', { widthMm: 120, heightMm: 90, fontSize: 8, dpi: 20 })
  return [onScreen(plot), content.replace(/base64,[^"]*/g, '').replaceAll('Infinity', 'NaN')]
}

/** The places of the numbers that are not finite, and of any text that says NaN. */
function flawsOf(value, path = '') {
  if (typeof value === 'number') return Number.isFinite(value) ? [] : [`${path} = ${value}`]
  if (typeof value === 'string') return /NaN|undefined/.test(value) ? [`${path} = ${value}`] : []
  return Object.entries(value ?? {}).flatMap(([key, part]) => flawsOf(part, `${path}.${key}`))
}

const farFieldOf = (re) => ({ angles: [0, 120, 240], re, im: [0, 0, 0], wavelength: 0.03 })
const SILENT = farFieldOf([0, 0, 0])

test.each([
  ['no pattern', []],
  ['silence', [SILENT]],
  ['an exact null', [farFieldOf([1, 0, -1])]],
  ['an echo that underflows', [farFieldOf([1e-170, 0, 1e-200])]],
])('a far field of %s has only finite numbers', async (_, farFields) => {
  const plot = { patterns: farFields.map((farField) => ({ name: 'A', role: 'result', farField })), incidence: 0 }
  for (const scale of Object.keys(FAR_FIELD_SCALES)) {
    for (const form of ['polar', 'cartesian']) {
      const view = { form, scale, dynamicRange: null, phase: true }
      const chart = farFieldChart(plot, view)
      const sketch = sketchFarField(SILENT, view, axisOfPlot(plot, view), frameOf(chart, 11), { width: 9, height: 9 })
      expect(flawsOf([await drawn(chart), sketch])).toEqual([])
    }
  }
})

describe('a sweep', () => {
  const scene = { wave: { wavenumber: 1 }, source: { type: 'plane', direction: 0 }, obstacles: [], probes: [[0, 0]] }
  const direction = { parameter: 'direction', label: 'Direction', quantity: 'angle' }
  const solved = (size, errorEstimate, probe = [size, 0]) => ({
    backscatter: [size, 0],
    forward: [size, 0],
    crossSection: { scattering: size, absorption: 0, extinction: size },
    probes: [probe],
    errorEstimate,
    converged: false,
  })
  const FAILED = { failure: 'no', backscatter: null, crossSection: null, errorEstimate: null }

  function figuresOf(outcomes) {
    const axis = { parameter: 'direction', values: [0, 90, 180] }
    return [{ axes: [axis] }, { axes: [axis], angles: 3 }, { axes: [axis, { ...axis, values: [0] }] }].flatMap(
      (sweep) => {
        const points = outcomes.map((outcome, index) => ({
          ...outcome,
          ...(sweep.angles && outcome.backscatter && { farField: farFieldOf([outcome.backscatter[0], 0, 0]) }),
          index,
          values: [90 * index, 0].slice(0, sweep.axes.length),
        }))
        const run = { scene, sweep, points, variables: sweep.axes.map(() => direction) }
        return readingsOf(scene).flatMap((reading) =>
          [true, false].map((polar) => sweepChart(viewOf(run, { reading, polar, errors: true }), { present: 0 })),
        )
      },
    )
  }

  test.each([
    ['no points yet', []],
    ['only failures', [FAILED, FAILED]],
    ['only silence', [solved(0, 0)]],
    ['every kind of point', [solved(1, Infinity), FAILED, solved(0, null, null)]],
  ])('with %s has only finite numbers', async (_, outcomes) => {
    expect(flawsOf(await Promise.all(figuresOf(outcomes).map(drawn)))).toEqual([])
  })

  test('keeps its zoom when a point is ringed, but not when its axes change', () => {
    const [before, after] = [1, 100].map((size) => onScreen(figuresOf([solved(size, 1e-5)])[1]))
    expect(viewKey({ ...before, data: before.data.filter(({ uid }) => uid !== 'present') })).toBe(viewKey(before))
    expect(viewKey(after)).not.toBe(viewKey(before))
  })
})

test('a history leaves gaps for what a logarithm cannot show, however long it is', async () => {
  const residuals = (residualHistory) => residualsFigure({ scene: {}, result: { residualHistory } }).plot
  expect(onScreen(residuals([1, 0, Infinity, NaN])).data[0].y).toEqual([1, null, null, null])
  expect(flawsOf(await Promise.all([[], [0], [1, NaN]].map(residuals).map(drawn)))).toEqual([])
  const long = gridConvergenceFigure([{ history: Array(200_000).fill(0.05), foldedCells: [] }], {
    obstacles: [{ name: 'A' }],
  })
  expect(onScreen(long.plot).layout.yaxis.range).toEqual([-2, -1])
})

test('a study of failed, exact and unbounded rows has only finite numbers', async () => {
  const axis = { label: 'Error', logarithmic: true }
  const rows = [{ x: null, failure: 'no' }, ...[0, NaN, Infinity, 0.1].map((error, x) => ({ x, error }))]
  const series = [
    { name: 'A', rows },
    { name: 'B', rows: [] },
  ]
  expect(
    flawsOf(
      await drawn(
        studyFigure({ series, xAxis: axis, yAxis: axis, reference: { errorEstimate: 0 }, warnings: [] }).plot,
      ),
    ),
  ).toEqual([])
})

test('a silent pulse and a vanishing angular function have only finite numbers', async () => {
  const zeros = [0, 0, 0]
  const spectrum = { wavenumbers: [1, 2, 3], source: [0, 1, 0], re: zeros, im: zeros }
  const pulse = { timeUnit: 'm', times: [0, 1, 2], probes: [{ total: null }], echo: { trace: zeros, spectrum } }
  const figures = [
    echoChart(pulse),
    spectrumChart(pulse),
    probeTracesChart(pulse, 'total', [0]),
    angularChart({ family: 'F', term: 0, ...SILENT }),
  ]
  expect(flawsOf(await Promise.all(figures.map(drawn)))).toEqual([])
})
