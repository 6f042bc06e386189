import { csvParse } from 'd3-dsv'
import { expect, test } from 'vitest'
import { sweepCsv, sweepMapCsv } from '@shared/io/export/sweep-csv'
import { batchLine, headerLine, parseBatch, parseHeader } from '@shared/io/export/sweep-share'
import { axisHeading } from '@shared/analyses/sweep/axis-heading'

const sweep = { axes: [{ parameter: 'obstacles[1].gap', values: [0.1, 0.2] }], angles: 2 }
const header = { fingerprint: 'abc', part: { number: 1, count: 2 }, sweep }
const unitWidth = 1 / Math.sqrt(2 * Math.PI)
const wave = { wavenumber: 3, direction: 0 }
const solved = {
  index: 0,
  values: [0.1],
  ...wave,
  backscatter: [0, 10 * unitWidth],
  forward: [unitWidth, 0],
  crossSection: { scattering: 2, absorption: 1, extinction: 3 },
  errorEstimate: 1e-5,
  converged: true,
  method: 'multipole',
  warnings: [],
  probes: [[4, 5], null],
  farField: { angles: [0, 180], re: [unitWidth, 0], im: [0, 10 * unitWidth] },
}
const nothing = { backscatter: null, crossSection: null, errorEstimate: null }
const failed = { index: 1, values: [0.2], ...wave, ...nothing, failure: '="a", b' }

test('the table has units, levels, and a row without numbers for a failure', () => {
  const [first, second] = csvParse(sweepCsv(sweep, [solved, failed]))
  expect(first).toMatchObject({
    'obstacles[1].gap (m)': '0.1',
    'wavenumber (rad/m)': '3',
    'backscatter phase (deg)': '90',
    'extinction cross section (m)': '3',
    'probes[0] Im total (1)': '5',
    'probes[1] Re total (1)': '',
  })
  expect(Number(first['backscatter scattering width (dB re 1 m)'])).toBeCloseTo(20, 10)
  expect(Object.values(second).filter(Boolean)).toEqual(['0.2', '0', `'="a", b`])
})

test('the map has a column for each angle', () => {
  const [first, second] = csvParse(sweepMapCsv(sweep, [solved, failed]))
  expect(Number(first['scattering width at 180 deg (dB re 1 m)'])).toBeCloseTo(20, 10)
  expect(Object.values(second)).toEqual(['0.2', '', ''])
})

test.each([
  ['wave.soundSpeed', 'm/s'],
  ['obstacles[*].rotation', 'deg'],
  ['obstacles[0].surface.resistance', '1'],
  ['obstacles[0].preset.parameters.size', 'm'],
  ['obstacles[0].preset.parameters.mouth', 'deg'],
  ['obstacles[0].preset.parameters.camber', '1'],
])('%s is in %s', (path, unit) => expect(axisHeading(path)).toBe(`${path} (${unit})`))

test('a batch is read whole, or not at all wherever it is cut', () => {
  const batch = { seconds: 1, points: [{ ...solved, addedLater: 1 }, failed] }
  const line = batchLine(header, batch).trimEnd()
  expect(parseBatch(line, parseHeader(headerLine(header), 'a'))).toEqual(batch)
  for (let end = 0; end < line.length; end++) expect(parseBatch(line.slice(0, end), header)).toBeNull()
})

test('what is not of this sweep is left out', () => {
  expect(parseBatch(batchLine({ ...header, fingerprint: 'x' }, { seconds: 1, points: [solved] }), header)).toBeNull()
  const points = [
    { ...solved, index: 2 },
    { ...solved, values: [7] },
    { ...solved, backscatter: [NaN, 0] },
  ]
  expect(parseBatch(batchLine(header, { seconds: 1, points }), header).points).toEqual([])
})

test.each([
  ['{"format": 1}', /a\.jsonl is not a share/],
  ['{"farfieldShare": 2}', /newer Farfield/],
  ['{"farfieldShare": 1}', /damaged/],
])('the header %s is refused', (line, message) => expect(() => parseHeader(line, 'a.jsonl')).toThrow(message))
