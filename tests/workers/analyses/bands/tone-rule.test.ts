import { expect, test } from 'vitest'
import { fejerRule, midpointRule, weightedSum } from '@workers/analyses/bands/tone-rule'

/** Two waves that interfere, with a phase that grows with frequency, and their exact mean over a third octave. */
function ripple(cycles, phase) {
  const at = (place) => 1 + 0.8 * Math.cos((2 * Math.PI * cycles * 10 ** (place / 10)) / (10 ** 0.1 - 1) + phase)
  const places = Array.from({ length: 20_000 }, (_, i) => (i + 0.5) / 20_000)
  return { at, mean: places.reduce((sum, place) => sum + at(place), 0) / places.length }
}
const RIPPLES = Array.from({ length: 300 }, (_, i) => ripple(0.1 * 1.02 ** i, i))

test("each of Fejér's rules holds the tones of the one before, and integrates its polynomials", () => {
  const { places, weights } = fejerRule(15)
  expect(places.filter((_, i) => i % 2 === 1)).toEqual(fejerRule(7).places)
  expect(
    weightedSum(
      weights,
      places.map((place) => place ** 15),
    ),
  ).toBeCloseTo(1 / 16, 14)
})

test('refining until the estimate is met finds the mean of any ripple', () => {
  const rules = [7, 15, 31, 63, 127, 255].map(fejerRule)
  for (const { at, mean } of RIPPLES) {
    const { places, weights } = rules.find((rule) => rule.errorOf(rule.places.map(at)) < 0.0115)
    expect(Math.abs(weightedSum(weights, places.map(at)) - mean)).toBeLessThan(0.0115)
  }
})

test.each([3, 5, 9, 20])('the estimate of %i given tones covers the error of nine ripples in ten', (count) => {
  const { places, weights, errorOf } = midpointRule(count)
  const covered = RIPPLES.filter(
    ({ at, mean }) => Math.abs(weightedSum(weights, places.map(at)) - mean) <= errorOf(places.map(at)),
  )
  expect(covered.length / RIPPLES.length).toBeGreaterThan(0.9)
})
