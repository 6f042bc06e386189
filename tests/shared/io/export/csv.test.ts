import { expect, test } from 'vitest'
import { farFieldCsv } from '@shared/io/export/far-field-csv'
import { probesCsv } from '@shared/io/export/probes-csv'

const rowsOf = (csv) =>
  csv
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','))

// 2π|F|² is 1 m at the first angle and 100 m at the second.
const unit = 1 / Math.sqrt(2 * Math.PI)
const farField = { angles: [0, 120, 240], re: [unit, 0, 0], im: [0, -10 * unit, 0] }

test('the far field has units in its headings and every digit in its cells', () => {
  const [headings, first, second, third] = rowsOf(farFieldCsv({ farField }))
  expect(headings.join()).toBe(
    'angle (deg),Re F (m^0.5),Im F (m^0.5),abs F (m^0.5),phase (deg),scattering width (dB re 1 m)',
  )
  expect(first.map(Number)).toEqual([0, unit, 0, unit, 0, expect.closeTo(0, 12)])
  expect(second.map(Number)).toEqual([120, 0, -10 * unit, 10 * unit, -90, expect.closeTo(20, 12)])
  expect(third).toEqual(['240', '0', '0', '0', '0', ''])
})

test('a reference adds columns, and must share the angles', () => {
  const reference = { method: 'multipole', farField: { ...farField, re: [7, 8, 9] } }
  const rows = rowsOf(farFieldCsv({ farField }, reference))
  expect(rows.map((row) => row[6])).toEqual(['multipole reference Re F (m^0.5)', '7', '8', '9'])
  expect(() => farFieldCsv({ farField: { angles: [0], re: [1], im: [1] } }, reference)).toThrow('different angles')
})

test('a probe inside an obstacle has empty cells, not zeros', () => {
  const probes = [
    { position: [1, 2], scattered: [3, 4], total: [5, 6], errorEstimate: 1e-7 },
    { position: [0, 0], scattered: null, total: null, errorEstimate: null },
  ]
  expect(probesCsv({ probes }).split('\n').slice(1)).toEqual([
    `1,2,3,4,5,6,1e-7,${20 * Math.log10(Math.hypot(5, 6))},,`,
    '0,0,,,,,,,,',
    '',
  ])
})
