import { expect, test } from 'vitest'
import { farFieldChart } from '@shared/figures/far-field/chart'
import { phaseCurve } from '@shared/figures/far-field/curves'
import { sketchFarField } from '@renderer/features/results/far-field-sketch'
import { DEFAULT_FAR_FIELD_VIEW, levelRange, valueAxisOf } from '@shared/figures/far-field/view'
import { comparisonStroke } from '@shared/figures/strokes'
import { onScreen } from '../../support/plotly'

const farFieldOf = (re, im = re.map(() => 0)) => ({ angles: re.map((_, i) => (360 * i) / re.length), re, im })
const plot = (re, view = {}, name = 'Result') =>
  onScreen(
    farFieldChart(
      { patterns: [{ name, farField: farFieldOf(re), role: 'result' }] },
      { ...DEFAULT_FAR_FIELD_VIEW, ...view },
    ),
  )
/** |F| for a scattering width in dB. */
const amplitude = (level) => Math.sqrt(10 ** (level / 10) / (2 * Math.PI))
const near = (values) => values.map((value) => expect.closeTo(value, 9))

test('negative levels are plotted as they are, on a closed curve', () => {
  const { data, layout } = plot([-62, -70, -81].map(amplitude))
  expect(data[0].r).toEqual(near([-62, -70, -81, -62]))
  expect(data[0].theta).toEqual([0, 120, 240, 360])
  expect(layout.polar.radialaxis.range).toEqual([-90, -60])
})

test.each(['polar', 'cartesian'])(
  'on a %s plot, nulls reach the foot of the chosen range and go no further',
  (form) => {
    const { data } = plot([amplitude(3), 0, amplitude(-200), amplitude(-60)], { form, dynamicRange: 80 })
    expect(data[0].r ?? data[0].y).toEqual(near([3, -75, -75, -60, 3]))
    expect(data[0].hovertext[2]).toContain('−200.00 dB')
  },
)

test('an even pattern, and one that is zero everywhere, still get a range', () => {
  expect(levelRange([7, 7])).toEqual([-10, 10])
  expect(levelRange([-Infinity, -Infinity])).toEqual([-50, 0])
  expect(plot([0, 0], { scale: 'linear' }).layout.polar.radialaxis.range).toEqual([0, 1])
})

test('a linear plot starts at zero and is in the unit that its axis names', () => {
  const { data, layout } = plot([-20, -30].map(amplitude), { form: 'cartesian', scale: 'linear' })
  expect(layout.yaxis).toMatchObject({ title: { text: 'Scattering width (mm)' }, range: [0, 12] })
  expect(data[0].y).toEqual(near([10, 1, 10]))
})

test('the phase breaks where it wraps and where there is none', () => {
  const { values } = phaseCurve(farFieldOf([1, -1, -1, 0], [0, 1, -1, 0]))
  expect(values).toEqual([0, 135, null, -135, null, 0])
})

test('a sketch runs counter-clockwise from +x, between the centre and the rim', () => {
  const farField = farFieldOf([10, 0, 10, -Infinity].map(amplitude))
  const axis = { ...valueAxisOf([farField], DEFAULT_FAR_FIELD_VIEW), range: [-10, 10] }
  const frame = { margin: { l: 0, r: 0, t: 0, b: 0 }, valueSpan: [0, 1], stripSpan: [0, 0] }
  expect(sketchFarField(farField, DEFAULT_FAR_FIELD_VIEW, axis, frame, { width: 300, height: 200 })).toBe(
    'M250.0 100.0L150.0 50.0L50.0 100.0L150.0 100.0L250.0 100.0',
  )
})

test('the first six pins differ without colour, and names stay text', () => {
  expect(new Set([0, 1, 2, 3, 4, 5].map((index) => comparisonStroke(index).dashes.join())).size).toBe(6)
  expect(plot([1, 1, 1], {}, '<a href="x">').data[0].name).toBe('&lt;a href="x"&gt;')
})
