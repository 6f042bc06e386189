import { parseXml } from '@rgrove/parse-xml'
import { csvParse } from 'd3-dsv'
import { expect, it } from 'vitest'
import { studyCsv } from '@shared/io/export/study-csv'
import { svgOf } from '@shared/figures/paper/drawing'
import { drawFigure } from '@shared/figures/paper/plotter'
import { studyFigure } from '@shared/figures/study'
import { referenceNote, studyTable } from '@shared/io/export/study-table'
import { magnitudeDifference } from '@shared/analyses/study/errors'
import { parseBoundaries, parseNumbers } from '@shared/analyses/study/lists'

const row = (x, error, belowReference = false) => ({
  x,
  setting: `at ${x}`,
  error,
  magnitudeError: error / 2,
  order: null,
  belowReference,
  cells: 4,
  unknowns: x,
  seconds: 0.1,
})
const FAILURE = '"=A1, <b>" cannot be gridded'
const RESULT = {
  kind: 'resolution',
  title: 'Title',
  conditions: 'A < B & C.',
  xAxis: { label: 'Unknowns', logarithmic: true },
  yAxis: { label: 'Error', logarithmic: true },
  reference: { method: 'multipole', name: 'the series', errorEstimate: 1e-5 },
  series: [
    {
      name: 'One',
      rows: [row(10, 1e-2), { x: null, setting: 'bad', failure: FAILURE }, row(100, 1e-4), row(1000, 1e-6, true)],
    },
  ],
  warnings: [],
  seconds: 1,
}
const studySvg = async (result) => svgOf(await drawFigure(studyFigure(result), ''))
const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)]
const elements = async (result, name) =>
  descendants(parseXml(await studySvg(result))).filter((node) => node.name === name)

it('writes every row to CSV, a failed one with its cause', () => {
  const lines = csvParse(studyCsv(RESULT))
  expect(lines.map((line) => line['error (1)'])).toEqual(['0.01', '', '0.0001', '0.000001'])
  expect(lines.map((line) => line['below reference'])).toEqual(['0', '', '0', '1'])
  expect(lines[1].failure).toBe(FAILURE)
})

it('marks failed and unmeasurable rows in the table', () => {
  const { cells } = studyTable(RESULT).series[0]
  expect(cells.map((line) => line[2])).toEqual(['1.00e-2', '', '1.00e-4', '1.00e-6*'])
  expect(cells[1][1]).toBe('FAILED')
  expect(referenceNote(RESULT)).toMatch(/the series, good to 1.0e-5.*\*/)
})

it('plots a power law as a falling straight line, with an open mark below the reference', async () => {
  const [a, b, c] = (await elements(RESULT, 'circle')).map(({ attributes }) => attributes)
  expect(b.cx - a.cx).toBeCloseTo(c.cx - b.cx, 1)
  expect(b.cy - a.cy).toBeCloseTo(c.cy - b.cy, 1)
  expect(b.cy - a.cy).toBeGreaterThan(0)
  expect([a, b, c].map(({ fill }) => fill === '#ffffff')).toEqual([false, false, true])
  expect((await elements(RESULT, 'text')).map(({ text }) => text).join()).toContain('A < B & C.')
})

it.each([[[]], [[row(5, 1e-3)]]])('plots a series of under two rows', async (rows) => {
  expect(await studySvg({ ...RESULT, series: [{ name: 'Few', rows }] })).not.toMatch(/NaN|Infinity/)
})

it('takes the error of the magnitude without the phase', () => {
  expect(magnitudeDifference({ re: [0, -4.5], im: [3, 0] }, { re: [3, 0], im: [0, 4] })).toBeCloseTo(0.1)
})

it('reads lists', () => {
  expect(parseNumbers('1.5, 2:6:2')).toEqual([1.5, 2, 4, 6])
  expect(parseBoundaries('karp:8,feng:0,dtn')).toEqual([
    { type: 'karp', terms: 8 },
    { type: 'feng', order: 0 },
    { type: 'dtn' },
  ])
  expect(() => parseNumbers('1,,2')).toThrow('is not a range')
  expect(() => parseBoundaries('karp')).toThrow('karp:TERMS')
})
