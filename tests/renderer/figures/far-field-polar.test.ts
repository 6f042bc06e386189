import { expect, test } from 'vitest'
import { farFieldPolar, levelRange } from '../../../src-renderer/figures/far-field-polar'
import { PRINT_STYLE } from '../../../src-renderer/figures/figure'
import { withTitle } from '../../../src-renderer/figures/titles'

const plot = (re, name = 'Result') => {
  const farField = { angles: re.map((_, i) => (360 * i) / re.length), re, im: re.map(() => 0) }
  return farFieldPolar({ patterns: [{ name, farField, role: 'result' }] }, PRINT_STYLE)
}
/** |F| for a scattering width in dB. */
const amplitude = (level) => Math.sqrt(10 ** (level / 10) / (2 * Math.PI))

test('negative levels are plotted as they are, on a closed curve', () => {
  const { data, layout } = plot([-62, -70, -81].map(amplitude))
  expect(data[0].r).toEqual([-62, -70, -81, -62].map((level) => expect.closeTo(level, 10)))
  expect(data[0].theta).toEqual([0, 120, 240, 0])
  expect(layout.polar.radialaxis.range).toEqual([-90, -60])
})

test('nulls reach the centre and go no further', () => {
  const { data, layout } = plot([amplitude(3), 0, amplitude(-200), amplitude(-10)])
  const [centre] = layout.polar.radialaxis.range
  expect(data[0].r.slice(1, 3)).toEqual([centre, centre])
  expect(data[0].customdata[2]).toBeCloseTo(-200)
})

test('an even pattern, and one that is zero everywhere, still get a range', () => {
  expect(levelRange([7, 7])).toEqual([-10, 10])
  expect(levelRange([-Infinity, -Infinity])).toEqual([-50, 0])
})

test('names and titles stay text, and a long title is wrapped whole', () => {
  const title = `<b>A&B</b> ${'word '.repeat(30)}end`
  const { data, layout } = withTitle(plot([1, 1, 1], '<a href="x">'), title, '')
  expect(data[0].name).toBe('&lt;a href="x"&gt;')
  expect(layout.title.text.split('<br>')).toHaveLength(3)
  expect(layout.title.text.replaceAll('<br>', ' ')).toBe(`&lt;b&gt;A&amp;B&lt;/b&gt; ${'word '.repeat(30)}end`)
})
