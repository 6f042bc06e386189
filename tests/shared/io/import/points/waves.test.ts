import { expect, test } from 'vitest'
import { importText, only } from '../support'

function imported(count, radius, options?) {
  const rows = Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count
    return [Math.cos(angle), Math.sin(angle)].map((part) => (radius(angle, i) * part).toFixed(4))
  })
  return only(importText(rows.join('\n'), options))
}

test.each([
  [24, 3, 0.3],
  [36, 5, 0.2],
  [40, 5, 0.15],
  [60, 5, 0.3],
  [60, 8, 0.1],
  [72, 12, 0.05],
])('%i points on %i waves of height %f make a smooth curve', (count, waves, height) => {
  const radius = (angle) => 1 + height * Math.cos(waves * angle)
  const { shape, area } = imported(count, radius)
  const error = (value) => Math.abs(value - Math.PI * (1 + height ** 2 / 2))
  expect(shape).toEqual({ type: 'spline', points: expect.any(Array) })
  expect(error(area)).toBeLessThan(error(imported(count, radius, { smoothing: 'polygon' }).area) / 3)
})

test.each([
  ['a star', 24, (_, i) => (i % 2 ? 1 : 0.9)],
  ['a gear', 48, (_, i) => (i % 4 < 2 ? 1 : 0.9)],
  ['a ratchet', 48, (_, i) => 1 + 0.03 * (i % 3)],
])('%s stays a polygon', (_, count, radius) => {
  expect(imported(count, radius).shape.type).toBe('polygon')
})

test('a notch in a wavy curve keeps its corner', () => {
  const { shape } = imported(120, (angle, i) => 1 + 0.1 * Math.cos(3 * angle) - (i === 7 ? 0.03 : 0))
  expect(shape.corners).toContain(7)
})
