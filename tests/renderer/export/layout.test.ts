import { parseXml } from '@rgrove/parse-xml'
import { describe, expect, test } from 'vitest'
import { svgOf } from '@shared/figures/paper/drawing'
import { FIELD_PALETTES, survivesGrey } from '@shared/figures/field/palettes'
import { fieldResolution } from '@shared/figures/paper/plans/field-resolution'
import { ticksBetween } from '@shared/figures/paper/ticks'
import { keyOf, withEdits } from '@renderer/features/export/label-edits'
import { wrap } from '@shared/figures/paper/wrap'
import { FIELD_QUANTITIES } from '@shared/figures/field/quantities'

test('an SVG is well-formed whatever its title, and has its size in millimetres', () => {
  const { root } = parseXml(svgOf({ width: 720, height: 72, title: '</svg>&"θ\u0001\ud800😀', content: '' }))
  expect(root.text).toBe('</svg>&"θ  😀')
  expect(root.attributes).toMatchObject({ width: '254mm', height: '25.4mm', viewBox: '0 0 720 72' })
})

test('wrapping loses nothing, and cuts a word only if no line could hold it', () => {
  expect(wrap('a bb ccc ddddddd 😀😀😀', 5, (text) => text.length)).toEqual([
    'a bb',
    'ccc',
    'ddddd',
    'dd',
    '😀😀',
    '😀',
  ])
})

test.each([
  [-0.25, 0.31, 0.15, ['−0.2', '0.0', '0.2']],
  [1000.001, 1000.003, 0.001, ['1000.001', '1000.002', '1000.003']],
  [-25, 5, 7, ['−20', '−10', '0']],
])('ticks from %d to %d are round and distinct', (least, most, spacing, texts) => {
  expect(ticksBetween(least, most, spacing).map(({ text }) => text)).toEqual(texts)
})

test('an edited label lapses when its unit changes', () => {
  const edits = { [keyOf({ field: 'x axis', original: 'x (mm)' })]: 'Chord (mm)' }
  const labelIn = (unit) => withEdits({ labels: { 'x axis': `x (${unit})` }, legend: [] }, edits).labels['x axis']
  expect([labelIn('mm'), labelIn('m')]).toEqual(['Chord (mm)', 'x (m)'])
})

test('a diverging map does not survive greyscale, and every printed map does', () => {
  expect(survivesGrey(FIELD_QUANTITIES.real.colours.light)).toBe(false)
  for (const { colours } of Object.values(FIELD_QUANTITIES)) {
    expect(survivesGrey(FIELD_PALETTES.print.from(colours.light))).toBe(true)
  }
})

describe('a field map', () => {
  const frame = { width: 360, height: 360 }

  test('is as fine as asked, unless there are very many obstacles', () => {
    expect(fieldResolution(frame, 36, 1, 600).dpi).toBe(600)
    expect(fieldResolution(frame, 36, 500, 600).dpi).toBeLessThan(100)
  })

  test('is refused where it would alias', () => {
    expect(() => fieldResolution(frame, 1, 1, 100)).toThrow('at least 216 dpi')
    expect(() => fieldResolution(frame, 0.01, 1, 2400)).toThrow('too many wavelengths')
  })
})
