import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { parseDocument } from '@shared/document/parse'
import { unlessIssues } from '@shared/input-error'
import { Solver } from '@workers/api'
import { IS_LONG } from '../../../support/long-form'

test.runIf(IS_LONG).each([
  ['quiet-strut', -5.1, -22],
  ['focusing-rods', -0.1, 2.7],
])('%s goes from %d dB to %d or beyond, by two methods', { timeout: 600_000 }, async (name, from, to) => {
  const document = parseDocument(
    readFileSync(new URL(`../../../../resources/examples/${name}.scene.json`, import.meta.url)),
  )
  const { start, best, verification } = unlessIssues(await new Solver().optimise(document)).result
  expect(start).toBeCloseTo(from, 1)
  expect((best - from) / (to - from)).toBeGreaterThanOrEqual(1)
  expect(verification?.score).toBeCloseTo(best, 2)
})
