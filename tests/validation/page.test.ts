import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { fittedOrder } from '../../validation/measure'
import { withSection } from '../../validation/page'
import { closeCircle } from '../../validation/villamizar'

const marked = (name, text) => `<!-- validate:${name} -->${text}<!-- /validate -->`

it('rewrites one section and nothing else', () => {
  const page = `Before ${marked('a', 'old')} between ${marked('b', 'kept')} after`
  expect(withSection(page, 'a', '$& new')).toBe(page.replace('old', () => '\n\n$& new\n\n'))
})

it('refuses a page whose markers do not pair', () => {
  expect(() => withSection(marked('b', ''), 'a', '')).toThrow('no pair of markers')
  expect(() => withSection(`<!-- validate:a --> prose ${marked('b', '')}`, 'a', '')).toThrow('no pair of markers')
})

it('fits the order of a power law', () => {
  expect(fittedOrder([10, 20, 50], [1e-2, 2.5e-3, 4e-4])).toBeCloseTo(2, 12)
})

it('recomputes the numbers that the page shows for the close circle', async () => {
  const numbers = (text) => text.match(/\d\.\d\de-\d+/g)
  const page = readFileSync(new URL('../../docs/theory/validation.md', import.meta.url), 'utf8')
  const [, shown] = /validate:close-circle -->(.*?)<!--/s.exec(page)
  expect(numbers(await closeCircle())).toEqual(numbers(shown))
})
