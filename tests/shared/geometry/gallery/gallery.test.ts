import { expect, test } from 'vitest'
import { fromPreset, GALLERY, initialParameters, presetOf } from '@shared/geometry/gallery'
import { areaOf } from '@shared/geometry/outline'
import { outlineOf } from '@shared/geometry/shapes'
import { exactBounds } from '@shared/io/import/exact-bounds'
import { HARD, scene, solve } from '../../../support/scenes'
import { extremes } from './extremes'

const outline = (name, parameters) => outlineOf(GALLERY[name].shape(parameters))

test.each(Object.keys(GALLERY))('%s is valid at every corner of its ranges, at any size', (name) => {
  // A horn has many more corners, and is scaled as a whole.
  for (const size of GALLERY[name].horn ? [0.0254] : [2e-7, 300]) {
    for (const parameters of extremes(GALLERY[name], size)) expect(areaOf(outline(name, parameters))).toBeGreaterThan(0)
  }
})

test.each(Object.keys(GALLERY).filter((name) => !GALLERY[name].horn))('%s solves as it comes', async (name) => {
  const shape = GALLERY[name].shape(initialParameters(GALLERY[name], GALLERY[name].sizePerRadius))
  expect((await solve(scene([{ shape, surface: HARD }], { k: 2, tolerance: 1e-3 }))).converged).toBe(true)
})

test.each([
  ['kite', { size: 2, bend: 0.65, span: 1.5 }, 6 * Math.PI],
  ['star', { size: 1, arms: 5, depth: 0.25 }, Math.PI * (1 + 0.25 ** 2 / 2)],
  ['rose', { size: 1, petals: 3, depth: 0.5 }, (3 * Math.PI) / 8 + 1],
  ['limacon', { size: 1, dimple: 0.8 }, Math.PI * 1.32],
  ['epicycloid', { size: 5, lobes: 3, sharpness: 1 }, 20 * Math.PI],
  ['pacman', { size: 2, mouth: 90 }, 3 * Math.PI],
  // The lune of Hippocrates.
  ['crescent', { size: 1, opening: 180, thickness: 2 - Math.SQRT2 }, 1],
])('%s has its exact area', (name, parameters, area) => {
  expect(areaOf(outline(name, parameters))).toBeCloseTo(area, 8)
})

test('NACA sections have their chord, thickness and published ordinates', () => {
  const { left, right, top } = exactBounds(outline('naca', { size: 1, camber: 0, crest: 0.4, thickness: 0.12 }))
  expect([left, right]).toEqual([expect.closeTo(-0.5, 9), expect.closeTo(0.5, 9)])
  expect(top).toBeCloseTo(0.06, 4)
  // At its crest, NACA 2412 is 7.80% of the chord above the chord line and 3.80% below.
  const { pieces } = outline('naca', { size: 1, camber: 0.02, crest: 0.4, thickness: 0.12 })
  const atCrest = pieces.map((piece) => piece.at(0)).filter(({ x }) => Math.abs(x + 0.1) < 1e-9)
  expect(atCrest.map(({ y }) => y)).toEqual([expect.closeTo(0.078, 4), expect.closeTo(-0.038, 4)])
})

test('a preset counts only while it makes the shape', () => {
  const made = fromPreset({ name: 'pacman', parameters: { size: 1, mouth: 60 } })
  expect(presetOf(made)).toBe(made.preset)
  expect(presetOf({ ...made, shape: { type: 'circle', radius: 1 } })).toBeNull()
  expect(presetOf({ ...made, preset: { name: 'constructor', parameters: { size: 1 } } })).toBeNull()
  expect(presetOf({ ...made, preset: { name: 'pacman', parameters: { size: 1 } } })).toBeNull()
})
