import { expect, test } from 'vitest'
import { describeError, verdictOn } from '../../../src-renderer/solver/verdict'

const met = { errorEstimate: 2e-5, converged: true }

test.each([
  [3e-5, 'good to about 4 digits'],
  [9.9e-4, 'good to about 3 digits'],
  [0, 'good to about 14 digits'],
  [0.023, 'off by about 2.3 %'],
  [0.9, 'cannot be relied on'],
  [NaN, 'cannot be relied on'],
])('an error of %s is "%s"', (error, words) => expect(describeError(error)).toContain(words))

test('only a converged result that no reference contradicts is called good', () => {
  expect(verdictOn(met, null).tone).toBe('good')
  expect(verdictOn(met, { difference: 1e-5, errorEstimate: 1e-12 }).tone).toBe('good')
  expect(verdictOn(met, { difference: 1e-2, errorEstimate: 1e-12 })).toMatchObject({
    tone: 'caution',
    detail: expect.stringContaining('1 %'),
  })
  expect(verdictOn({ ...met, converged: false }, null).headline).toBe('Tolerance not met')
  expect(verdictOn({ errorEstimate: null, converged: true }, null).tone).toBe('caution')
})
