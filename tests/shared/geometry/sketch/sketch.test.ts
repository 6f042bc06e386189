import { describe, expect, test } from 'vitest'
import { fromPreset, GALLERY, initialParameters } from '@shared/geometry/gallery'
import { areaOf, flatten, fluidAngle, perimeterOf } from '@shared/geometry/outline'
import { outlineOf } from '@shared/geometry/shapes'
import { distance, lerp, polar, vec } from '@shared/geometry/vec'
import { filleted, largestFillet } from '@shared/geometry/sketch/fillet'
import { asPoints, CONVERSION_TOLERANCE } from '@shared/geometry/sketch/fit-spline'
import { tidyStroke } from '@shared/geometry/sketch/freehand'
import { stretchedForm, stretchedShape } from '@shared/geometry/sketch/stretch'
import * as edit from '@shared/geometry/sketch/vertices'
import { around, BLOB, circle, KITE, polygon } from '../../../support/scenes'

const area = (shape) => areaOf(outlineOf(shape))
const preset = (name) => fromPreset({ name, parameters: initialParameters(GALLERY[name], 1) })
const BOX = polygon(0, 0, 4, 0, 4, 2, 0, 2)
const MIXED = { type: 'path', d: 'M 0 0 H 3 A 2 1 30 0 1 3 2 C 2 3 1 1 0 2 Z' }

/** How far the first outline, mapped, strays from the second. */
function straying(shape, other, map = (point) => point) {
  const { pieces } = outlineOf(other)
  const points = flatten(outlineOf(shape), 1e-3).map(map)
  return Math.max(...points.map((point) => distance(edit.nearestOnEdges(pieces, point, 100).point, point)))
}

function sharpestJoint(shape) {
  const outline = outlineOf(shape)
  return Math.max(...outline.pieces.map((_, i) => Math.abs(fluidAngle(outline, i) - Math.PI)))
}

describe('stretching', () => {
  test.each([circle(1), BOX, BLOB, KITE, MIXED])('mirrors and scales a $type exactly', (shape) => {
    const image = stretchedShape(shape, -2, 2)
    expect(area(image) / area(shape)).toBeCloseTo(4, 10)
    expect(perimeterOf(outlineOf(image)) / perimeterOf(outlineOf(shape))).toBeCloseTo(2, 8)
    expect(straying(shape, image, ({ x, y }) => vec(-2 * x, 2 * y))).toBeLessThan(5e-3)
  })

  test.each([circle(1), BOX, KITE, MIXED])('stretches a $type unevenly', (shape) => {
    expect(area(stretchedShape(shape, 3, 0.5)) / area(shape)).toBeCloseTo(1.5, 10)
  })

  test('keeps formulas short, and folds a factor only into a product', () => {
    const twice = stretchedShape(stretchedShape({ type: 'curve', x: '2*cos(t) + 1', y: '2*sin(t)' }, 2, 2), 3, -3)
    expect(twice).toEqual({ type: 'curve', x: '6*(2*cos(t) + 1)', y: '-12*sin(t)' })
  })

  test.each(Object.keys(GALLERY))('mirrors the %s by its parameters, if they can make its image', (name) => {
    const image = stretchedForm(preset(name), 2, -2)
    expect(image.preset?.parameters.size).toBe(name === 'diffuser' ? undefined : 2)
    expect(straying(preset(name).shape, image.shape, ({ x, y }) => vec(2 * x, -2 * y))).toBeLessThan(5e-3)
    expect(stretchedForm(preset(name), 2, 1).preset).toBeUndefined()
  })
})

describe('vertices', () => {
  test.each([0, 1, 2, 3])('inserting on edge %i leaves a path as it was', (edge) => {
    const split = edit.insertVertex(MIXED, edge, 0.3)
    expect(edit.verticesOf(split)).toHaveLength(edit.verticesOf(MIXED).length + 1)
    expect(area(split)).toBeCloseTo(area(MIXED), 10)
  })

  test('moving the end of an arc keeps its angle', () => {
    const quadrant = { type: 'path', d: 'M 0 0 H 1 A 1 1 0 0 1 0 1 Z' }
    // A triangle, and the segment of a quarter circle on a chord of √5.
    expect(area(edit.moveVertex(quadrant, 1, vec(2, 0)))).toBeCloseTo(1 + 2.5 * (Math.PI / 4 - 0.5), 12)
  })

  test.each([BOX, MIXED])('a vertex of a $type goes smooth and back', (shape) => {
    const smooth = edit.setCorner(shape, 0, false)
    expect(edit.verticesOf(smooth)[0].corner).toBe(false)
    expect(edit.verticesOf(edit.setCorner(smooth, 0, true))[0].corner).toBe(true)
  })

  test('a control point carries its opposite round at a smooth vertex', () => {
    const bent = edit.moveVertexControl(edit.insertVertex(MIXED, 2, 0.5), 3, 'leaving', vec(1, 2.2))
    expect(edit.verticesOf(bent)[3].corner).toBe(false)
    expect(edit.controlsAt(bent, 3)[1].point).toEqual(vec(1, 2.2))
  })

  test('deleting renumbers the corners, and stops at three points', () => {
    expect(edit.removeVertex({ ...BLOB, corners: [0, 4] }, 2).corners).toEqual([0, 3])
    expect(() => edit.removeVertex(edit.removeVertex(BOX, 0), 0)).toThrow('three points')
  })
})

describe('fillets', () => {
  test('take the exact area from convex corners and add it to concave ones', () => {
    const loss = (1 - Math.PI / 4) * 0.25 ** 2
    expect(area(filleted(BOX, 0.25))).toBeCloseTo(8 - 4 * loss, 12)
    const ell = polygon(0, 0, 0, 2, 1, 2, 1, 1, 2, 1, 2, 0)
    expect(area(filleted(ell, 0.25, 3))).toBeCloseTo(3 + loss, 12)
  })

  test('may use up a whole side, and no more', () => {
    expect(area(filleted(BOX, 1))).toBeCloseTo(4 + Math.PI, 10)
    expect(area(filleted(polygon(0, 0, 2, 0, 2, 2, 0, 2), 1))).toBeCloseTo(Math.PI, 10)
    expect(filleted(BOX, 1.01)).toBeNull()
    expect(largestFillet(BOX, 7)).toBeCloseTo(1, 2)
  })

  test.each([
    MIXED,
    preset('pacman').shape,
    preset('crescent').shape,
    { ...BLOB, corners: [0] },
    asPoints(preset('rose').shape),
  ])('are tangent to curved sides %#', (shape) => expect(sharpestJoint(filleted(shape, 0.05))).toBeLessThan(1e-7))
})

test.each(Object.keys(GALLERY))('the %s turns into few points, within the stated tolerance', (name) => {
  const { shape } = preset(name)
  const points = asPoints(shape)
  expect(points.points.length).toBeLessThan(70)
  expect(straying(shape, points)).toBeLessThan(CONVERSION_TOLERANCE * outlineOf(shape).size)
})

describe('freehand', () => {
  const shaky = (points) =>
    points.map(({ x, y }, i) => vec(Math.round(x + Math.sin(i * i)), Math.round(y + Math.cos(7 * i))))

  test.each([0.95, 1, 1.1])('a shaky circle of %f turns has few points and no corner', (turns) => {
    const shape = tidyStroke(shaky(around(150, (t) => polar(100 + t, turns * t))), 1)
    expect(shape.corners).toBeUndefined()
    expect(shape.points.length).toBeLessThan(14)
    expect(area(shape) / (Math.PI * 103 ** 2)).toBeCloseTo(1, 1)
  })

  test('a shaky triangle keeps its three corners', () => {
    const tips = [vec(0, 0), vec(200, 10), vec(80, 150)]
    const stroke = tips.flatMap((tip, i) => around(40, (_, k) => lerp(tip, tips[(i + 1) % 3], k / 40)))
    const corners = edit.verticesOf(tidyStroke(shaky(stroke), 1)).filter(({ corner }) => corner)
    expect(corners).toHaveLength(3)
    for (const tip of tips) expect(Math.min(...corners.map(({ point }) => distance(point, tip)))).toBeLessThan(5)
  })

  test('a line or a click makes nothing', () => {
    expect(tidyStroke([vec(0, 0)], 1)).toBeNull()
    expect(tidyStroke([vec(0, 0), vec(50, 0), vec(100, 1)], 1)).toBeNull()
  })
})
