import { csvParse } from 'd3-dsv'
import { expect, test } from 'vitest'
import { sweepTable } from '@main/cli/commands/sweep-table'
import { farFieldCsv } from '@shared/io/export/far-field-csv'
import { pinsCsv } from '@shared/io/export/pins-csv'
import { headerLine, parseHeader } from '@shared/io/export/sweep-share'

const geometry = 'axisymmetric'
const axes = [{ parameter: 'wavenumber', values: [1] }]

test('F of a tenth of a metre is a target strength of −20 dB', () => {
  const [row] = csvParse(farFieldCsv({ geometry, farField: { angles: [0], re: [0], im: [0.1] } }))
  expect([row['abs F (m)'], row['target strength (dB re 1 m^2)']].map(Number)).toEqual([0.1, -20])
  const crossSection = { scattering: 1, absorption: 0 }
  const points = [
    { values: [1], backscatter: [0.1, 0], forward: [1, 0], crossSection, errorEstimate: 0, converged: true },
  ]
  expect(sweepTable({ geometry, axes, points, seconds: 1 })).toMatch(/scattering \(m²\)[^]*-20\.00[^]*target strengths/)
})

test('pins of the two geometries share no column', () => {
  const pins = [{}, { geometry }].map((scene) => ({ name: 'A', scene, farField: [[0.1, 0]] }))
  const rows = csvParse(pinsCsv(pins))
  expect(rows.map((row) => [row['Re F (m^0.5)'], row['axisymmetric Re F (m)']])).toEqual([
    ['0.1', ''],
    ['', '0.1'],
  ])
})

test('a share keeps its geometry for the merge', () => {
  const header = { fingerprint: 'a', part: { number: 1, count: 2 }, sweep: { axes }, geometry }
  expect(parseHeader(headerLine(header), 'share')).toEqual(header)
})
