import { expect, test } from 'vitest'
import { reportHtml } from '@shared/report/html'
import { fitColumns } from '@shared/report/page-tables'
import { designTables } from '@shared/report/comparison-section'
import { tableOf, text } from '@shared/report/report'
import { summaryBlocks } from '@shared/report/result-sections'

test("users' text is text in every part of the HTML", () => {
  const typed = '<img src=x>&lt;'
  const blocks = [
    text(typed),
    { kind: 'facts', rows: [[typed, typed]] },
    ...tableOf([typed], [[typed, (item) => item]]),
    { kind: 'figure', caption: typed, drawing: { width: 1, height: 1, title: typed, content: '' } },
  ]
  const html = reportHtml({ title: typed, imprint: '', sections: [{ heading: typed, blocks }], sceneFile: typed })
  expect(html).not.toContain('<img')
  expect(html.split('&lt;img src=x&gt;&amp;lt;')).toHaveLength(12)
})

test('a table that is cut short says so', () => {
  const [table, note] = tableOf(Array(250).fill('a'), [['A', (item) => item]])
  expect([table.rows.length, note.text]).toEqual([200, 'These are the first 200 of 250.'])
})

test('only the widest columns give way', () => {
  expect(fitColumns([10, 500, 20, 90], 130)).toEqual([10, 50, 20, 50])
  expect(fitColumns([10, 30], 60)).toEqual([20, 40])
})

test('levels keep only earned digits, and a null below the error is a bound', () => {
  const scene = { wave: { wavenumber: 1 }, source: { type: 'plane', direction: 0 }, obstacles: [] }
  // The pattern's RMS is 1, so F is uncertain by 0.01: 2π 0.011² is −31.2 dB, and 2π is 7.98 ± 0.09 dB.
  const result = {
    monostatic: { backscatter: [0.001, 0], forward: [0, 1] },
    crossSection: { scattering: 2 * Math.PI, absorption: 0, extinction: 2 * Math.PI },
    errorEstimate: 0.01,
    tolerance: 0.01,
    converged: true,
    warnings: [],
  }
  const { rows } = summaryBlocks({ scene, result, reference: null }).find(({ kind }) => kind === 'facts')
  expect(rows.slice(0, 2).map(([, level]) => level)).toEqual(['< −31 dB re 1 m', '8.0 dB re 1 m'])
  expect(designTables([{ name: 'A', scene, ...result }])[0].rows[0].slice(2, 4)).toEqual(['< −31', '8.0'])
})
