import fc from 'fast-check'
import { expect } from 'vitest'
import { checkScene } from '@shared/document/check'
import { importText, only } from '../shared/io/import/support'
import { hundredths, resultOrRefusal, shoelace } from '../support/properties'

export const radians = (degrees) => (degrees * Math.PI) / 180
export const factor = fc.tuple(hundredths(0.2, 3), fc.constantFrom(1, -1)).map(([size, sign]) => size * sign)
export const pair = fc.tuple(hundredths(-50, 50), hundredths(-50, 50))
export const turned = ([x, y], a) => [
  x * Math.cos(radians(a)) - y * Math.sin(radians(a)),
  x * Math.sin(radians(a)) + y * Math.cos(radians(a)),
]

export function expectPolygon(result, points) {
  const { area, bounds } = only(result)
  const expected = [Math.min, Math.max].flatMap((edge) =>
    [0, 1].map((axis) => edge(...points.map((point) => point[axis]))),
  )
  expect(area / shoelace(points)).toBeCloseTo(1, 8)
  bounds.forEach((edge, i) => expect((edge - expected[i]) / Math.sqrt(area)).toBeCloseTo(0, 8))
}

/** Whatever is imported must have a size, and be fit for a scene. */
export function expectOutlinesOrRefusal(text) {
  for (const { shape, position, area, perimeter } of resultOrRefusal(() => importText(text))?.outlines ?? []) {
    expect(area).toBeGreaterThan(0)
    expect(perimeter ** 2).toBeGreaterThan(4 * Math.PI * area * (1 - 1e-4))
    const obstacles = [{ shape, position, surface: { type: 'soft' } }]
    checkScene({ format: 1, wave: { wavenumber: 1 }, source: { type: 'plane', direction: 0 }, obstacles })
  }
}
