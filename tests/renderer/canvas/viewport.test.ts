import { expect, test } from 'vitest'
import { itemAt } from '@renderer/features/drawing/hit-test'
import { fitted, snapLength, toScene, toScreen, zoomed } from '@renderer/canvas/viewport'
import { polygonOf, sceneBounds } from '@shared/geometry/traced-outlines'

const blank = { centre: { x: 0, y: 0 }, scale: 1, width: 800, height: 600 }
const sceneOf = (...obstacles) => ({ wave: { wavenumber: 1 }, source: { type: 'plane', direction: 0 }, obstacles })

test.each([1e-4, 1, 300])('a circle of radius %s m is fitted, drawn smooth and picked', (radius) => {
  const circle = { shape: { type: 'circle', radius }, position: [5 * radius, radius] }
  const scene = sceneOf(circle)
  const view = fitted(blank, sceneBounds(scene))
  const pixels = polygonOf(circle, view.scale).map((point) => toScreen(view, point))
  const centre = toScreen(view, { x: 5 * radius, y: radius })

  expect(pixels.every(({ x, y }) => x > 0 && x < 800 && y > 0 && y < 600)).toBe(true)
  expect(radius * view.scale).toBeGreaterThan(100)
  for (const [i, from] of pixels.slice(1).entries()) {
    const middle = Math.hypot((from.x + pixels[i].x) / 2 - centre.x, (from.y + pixels[i].y) / 2 - centre.y)
    expect(radius * view.scale - middle).toBeLessThan(0.2)
  }
  expect(itemAt(scene, view, toScene(view, { x: 400, y: 300 }))).toEqual({ kind: 'obstacle', index: 0 })
  expect(itemAt(scene, view, toScene(view, { x: 5, y: 5 }))).toBeNull()
})

test('zooming keeps the point under the pointer in place', () => {
  const pixel = { x: 130, y: 470 }
  const anchor = toScene(blank, pixel)
  expect(toScreen(zoomed(blank, 7.3, anchor), anchor)).toEqual({ x: expect.closeTo(130), y: expect.closeTo(470) })
})

test('lengths drawn by hand get short numbers', () => {
  expect(snapLength({ ...blank, scale: 900 }, 0.30012345)).toBe(0.3)
  expect(snapLength({ ...blank, scale: 2 }, 123.37)).toBe(123.5)
})

test('an outline that crosses itself is still drawn, and a formula that cannot be read draws nothing', () => {
  const bowTie = {
    type: 'polygon',
    points: [
      [0, 0],
      [1, 1],
      [1, 0],
      [0, 1],
    ],
  }
  expect(polygonOf({ shape: bowTie }, 100)).toContainEqual({ x: 1, y: 1 })
  expect(polygonOf({ shape: { type: 'curve', x: 'cos(', y: 't' } }, 100)).toEqual([])
})
