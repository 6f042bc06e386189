import { expect, test } from 'vitest'
import { reportHtml } from '../../../src-renderer/report/html'
import { fitColumns } from '../../../src-renderer/report/page-tables'
import { tableOf, text } from '../../../src-renderer/report/report'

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
