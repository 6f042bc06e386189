import { expect, test } from 'vitest'
import { readMeasuredCurves } from '@shared/io/import/measured/read-curves'

const BANDS = { x: 'frequency', y: 'level' }
const read = (text, plot = BANDS) =>
  readMeasuredCurves({ name: 'site.csv', bytes: new TextEncoder().encode(text) }, plot)
const POINTS = [
  [500, 7.5],
  [1000, 12.25],
  [1250, -3],
]

test.each([
  ['no headings', '500,7.5\n1000,12.25\n1250,-3'],
  [
    'titles, semicolons and decimal commas',
    'Messung 3 vom 12.03.2024\nTemperatur;21,5\n\nf [kHz];D [dB]\n0,5;7,5\n1;12,25\n1,25;-3\n',
  ],
  ['a row of units', 'Frequency\tLoss\nkHz\tdB\n0.5\t7.5\n1\t12.25\n1.25\t-3'],
  ['a row of dashes for units', 'f (Hz),IL (dB)\n-,-\n500,7.5\n1000,12.25\n1250,-3'],
  ['units in its cells', 'Band,IL\n500 Hz,7.5 dB\n1k,12.25 dB\n1.25 kHz,-3 dB'],
  ['points between thousands', 'Hz;dB(A)\n500;7,5\n1.000;12,25\n1.250;-3'],
  ['an index first and a total last', ',freq_hz,il_db\n0,500,7.5\n1,1000,12.25\n2,1250,-3\n,Mean,5.6'],
  [
    'a phase, as in FRD',
    '* Measured on site\n* Freq(Hz) SPL(dB) Phase(degrees)\n500 7.5 10\n1000 12.25 20\n1250 -3 30',
  ],
  ['error bars', 'f (Hz),Receiver 1,error\n500,7.5,1\n1000,12.25,1\n1250,-3,2'],
])('reads a file with %s', (_, text) => {
  expect(read(text).curves).toEqual([{ name: 'site', points: POINTS }])
})

test('each column is a curve, and a missing value is remarked on', () => {
  const { curves, warnings } = read('Angle (rad);500 Hz;1 kHz\n0;1;#N/A\n3.141592653589793;2;4', {
    x: 'angle',
    y: 'level',
  })
  expect(curves).toEqual([
    {
      name: 'site: 500 Hz',
      points: [
        [0, 1],
        [180, 2],
      ],
    },
    { name: 'site: 1 kHz', points: [[180, 4]] },
  ])
  expect(warnings).toEqual(['"site: 1 kHz" has no value on line 2.'])
})

test('per cent and millimetres become plain numbers and metres', () => {
  expect(read('Depth in mm,d (%)\n20,35\n30,40', { x: 'length', y: 'ratio' }).curves[0].points).toEqual([
    [0.02, 0.35],
    [0.03, 0.4],
  ])
})

test.each([
  ['Angle (deg),Level\n0,1\n5,2', 'the plot is against frequency, but the file\'s values are against "Angle (deg)"'],
  ['f,p (Pa)\n100,1\n200,2', 'the plot shows decibels, but the file holds "p (Pa)"'],
  ['f,IL\n100,1,5\n200,2,5', 'line 2: cannot read "100,1,5": it has more numbers than there are headings'],
  ['f,IL\n100,1\n2OO,2\n300,3', 'line 3: cannot read "2OO,2"'],
  ['f,IL\n100,1\n200,loud\n300,3', '"loud" is not a number'],
  ['Hz;100;125;160;200\nIL;1;2;3;4', 'save them as columns'],
  ['f;IL\n800;7\n1,000;8', 'may mean 1 or 1000'],
  ['', 'the file has no numbers'],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message)
})
