import { expect, test } from 'vitest'
import { search } from '@renderer/ui/commands/search'

const entries = [
  { label: 'Steel float', group: 'Example', description: 'Its sweep shows the resonances.' },
  { label: 'Run sweep', group: 'Solver' },
  { label: 'Sweep', group: 'Analysis' },
  { label: 'Save as…', group: 'File' },
]
const found = (query) => search(entries, query).map(({ label }) => label)

test('a label that begins with the words comes first, and a description last', () => {
  expect(found('swe')).toEqual(['Sweep', 'Run sweep', 'Steel float'])
  expect(found('SWEEP ru')).toEqual(['Run sweep'])
  expect(found('file sa')).toEqual(['Save as…'])
  expect(found('weep')).toEqual([])
  expect(found(' ( ')).toHaveLength(4)
})
