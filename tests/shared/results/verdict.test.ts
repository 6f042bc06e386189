import { expect, test } from 'vitest'
import { compareWith, describeError, verdictOn } from '@shared/results/verdict'

const met = { errorEstimate: 2e-5, converged: true, tolerance: 1e-4 }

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
  expect(verdictOn(met, { difference: 1e-5, errorEstimate: 1e-12, agrees: true }).tone).toBe('good')
  expect(verdictOn(met, { difference: 1e-2, errorEstimate: 1e-12, agrees: false })).toMatchObject({
    tone: 'caution',
    detail: expect.stringContaining('1 %'),
  })
  expect(verdictOn({ ...met, converged: false }, null).headline).toBe('Tolerance not met')
  expect(verdictOn({ errorEstimate: null, converged: true, grids: [] }, null).tone).toBe('caution')
  expect(verdictOn({ errorEstimate: null, grids: [{ underResolved: true }] }, null).headline).toContain(
    'under-resolved',
  )
})

test('a reference confirms a result only if it is accurate enough to', () => {
  const sharp = { method: 'boundary-integral', difference: 1e-5, errorEstimate: 1e-7, agrees: true }
  expect(compareWith(met, sharp)).toMatchObject({ tone: 'good', headline: 'Agrees with boundary integrals' })
  expect(compareWith(met, { ...sharp, difference: 1e-2, agrees: false })).toMatchObject({
    headline: 'Disagrees with boundary integrals',
    detail: 'They differ by 1.0 × 10⁻², beyond their error estimates.',
  })
  const coarse = { method: 'finite-difference', difference: 2e-2, errorEstimate: 3e-2, agrees: null }
  expect(compareWith(met, coarse)).toMatchObject({
    tone: 'caution',
    headline: 'No verdict: the reference is too rough',
  })
  expect(verdictOn(met, coarse).detail).toContain('4 digits')
})
