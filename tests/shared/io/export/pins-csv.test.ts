import { csvParse } from 'd3-dsv'
import { expect, test } from 'vitest'
import { pinsCsv } from '@shared/io/export/pins-csv'

test("pins' names stay text, and each pin keeps its own angles", () => {
  const pins = [
    {
      name: 'Ø 5, "thin"\nθ',
      farField: [
        [3, 4],
        [0, -1],
      ],
    },
    { name: '=1+1', farField: [[1, 0]] },
  ]
  const rows = csvParse(pinsCsv(pins).replace(/^\uFEFF/, ''))
  expect(rows.map((row) => [row.pin, row['angle (deg)'], row['abs F (m^0.5)']])).toEqual([
    ['Ø 5, "thin"\nθ', '0', '5'],
    ['Ø 5, "thin"\nθ', '180', '1'],
    ["'=1+1", '0', '1'],
  ])
})
