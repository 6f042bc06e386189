import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { outlineOf } from '@shared/geometry/shapes'
import { LIMITS } from '@shared/limits'
import { parseScene } from '@shared/document/parse'
import { parseNumbers } from '@shared/analyses/study/lists'
import { steppedValues } from '@shared/analyses/sweep/sweep'
import { block, circle, dxf, importText, insert, line, svg } from './io/import/support'

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i))
const ring = (count) => times(count, (i) => [Math.cos, Math.sin].map((f) => f((2 * Math.PI * i) / count).toFixed(9)))
const rod = { shape: { type: 'circle', radius: 1 }, surface: { type: 'soft' } }
const opened = (fields) =>
  parseScene(
    JSON.stringify({
      format: 1,
      wave: { wavenumber: 1 },
      source: { type: 'plane', direction: 0 },
      obstacles: [],
      ...fields,
    }),
  )
const polygon = (count) => ({
  obstacles: [{ ...rod, shape: { type: 'polygon', points: times(count, (i) => [i, 0]) } }],
})
const curve = (x) => ({ type: 'curve', x, y: 'sin(t)' })
const holes = (side) =>
  dxf([insert('b', [0, 0], 70, side, 71, side, 44, 3, 45, 3)], { blocks: block('b', [0, 0], circle([0, 0], 1)) })

test('a scene at its limits opens', () => {
  expect(opened({ obstacles: times(2000, () => rod) }).obstacles).toHaveLength(2000)
  expect(opened(polygon(5000)).obstacles[0].shape.points).toHaveLength(5000)
})

test.each([
  ['obstacles: has more entries than the limit of 2000', () => opened({ obstacles: times(2001, () => rod) })],
  ['obstacles[0].shape.points: has more entries than the limit of 5000', () => opened(polygon(5001))],
  ['probes: has more entries than the limit of 10000', () => opened({ probes: times(10_001, () => 0) })],
  ['an object has more than 1000 fields', () => opened(Object.fromEntries(times(1001, (i) => [i, 0])))],
  [
    'shape.x: must have at most 2000 characters',
    () => opened({ obstacles: [{ ...rod, shape: curve('t'.repeat(2001)) }] }),
  ],
  ['x: the formula is nested more than 200 deep', () => outlineOf(curve(`${'('.repeat(201)}t${')'.repeat(201)}`))],
  ['x: the formula is nested more than 200 deep', () => outlineOf(curve('('.repeat(100_000)))],
  ['more chords than the limit of 50000', () => outlineOf(curve('cos(t) + 0.01*sin(1e9*t)'))],
  ['more pieces than the limit of 5000', () => outlineOf({ type: 'path', d: `M0 0${'h1.000 v1.000 '.repeat(9000)}z` })],
  ['that is 100001 points; the limit is 100000', () => steppedValues(0, 1e5, 1)],
  ['that is over 1e15 points', () => steppedValues(0, 1e300, 1e-300)],
  ['list at most 200 values', () => parseNumbers('1:300:1,1:300:1')],
  ['more separate outlines than the limit of 2000', () => holes(45)],
  ['past the limit of 20000 closed curves', () => holes(150)],
  ['lie or end in one place than the limit of 2000000', () => dxf(ring(2100).map((end) => line([0, 0], end)))],
  ['its tags takes the drawing past the limit of 200000', () => svg('<g/>'.repeat(200_000))],
  ['<polygon> at line 2 takes the drawing past the limit', () => svg(`<polygon points="${'1 2 '.repeat(200_001)}"/>`)],
  ['starts at line 1 has over 10000 points; the limit is 5000', () => importText(ring(100_000).join('\n'))],
  ['lines 1 to 5001 has 5001 points; the limit is 5000', () => importText(ring(5001).join('\n'))],
  ['more lines than the limit of 200000', () => importText('1,2\n'.repeat(200_001))],
])('refuses by name: %s', (message, attempt) => {
  expect(attempt).toThrow(message)
})

test('the manual states every limit', () => {
  const pages = ['reference/limits.md', 'development/input-limits.md']
  const manual = pages.map((page) => readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8')).join(' ')
  const spellings = (n) => [
    n.toLocaleString('en-US'),
    n.toExponential().replace('+', ''),
    `${n / 1e6} MB`,
    `${n / 1e9} GB`,
  ]
  const words = ` ${manual.replace(/[;|]|,\s/g, ' ')}`
  const unstated = Object.entries(LIMITS).filter(([, n]) => !spellings(n).some((text) => words.includes(` ${text} `)))
  expect(unstated).toEqual([])
})

test('a long list of outlines that are each within the limit is read whole', () => {
  const loop = (i) => Array.from({ length: 4000 }, (_, j) => [3 * i + Math.cos(j / 636.7), Math.sin(j / 636.7)])
  const text = [0, 1, 2, 3, 4, 5].map((i) => loop(i).join('\n')).join('\n\n')
  expect(importText(text, { smoothing: 'polygon' }).outlines).toHaveLength(6)
})
