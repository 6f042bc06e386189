import { describe, expect, test } from 'vitest'
import { footOn, treeOf } from '@shared/geometry/chord-tree'
import { offsetFigures, offsetShape, subtract, unite } from '@shared/geometry/operations'
import { areaOf, perimeterOf } from '@shared/geometry/outline'
import { outlineOf } from '@shared/geometry/shapes'
import { BLOB, circle, KITE, polygon, STAR } from '../../support/scenes'

const box = (left, bottom, right, top) => ({ shape: polygon(left, bottom, right, bottom, right, top, left, top) })
const disc = (radius, x = 0, y = 0) => ({ shape: circle(radius), position: [x, y] })
const path = (d) => ({ type: 'path', d })
const area = (shape) => areaOf(outlineOf(shape))
const areas = (figures) =>
  figures.map(({ outer, holes }) => [outer, ...holes].map((shape) => Number(area(shape).toFixed(9))))
const ELLIPSE = { type: 'ellipse', semiAxes: [2, 1] }

describe('uniting and subtracting', () => {
  test('squares that share a face become one rectangle', () => {
    const [{ outer }] = unite([box(0, 0, 1, 1), { ...box(0, 0, 1, 1), rotation: 90, position: [2, 0] }])
    expect(outer.points.toSorted()).toEqual(box(0, 0, 2, 1).shape.points.toSorted())
  })

  test('arcs stay exact', () => {
    const lens = (2 * Math.PI) / 3 - Math.sqrt(3) / 2
    expect(area(unite([disc(1), disc(1, 1)])[0].outer)).toBeCloseTo(2 * Math.PI - lens, 12)
    expect(area(subtract(disc(1), [disc(1, 1)])[0].outer)).toBeCloseTo(Math.PI - lens, 12)
    expect(subtract(disc(2), [disc(1)])).toEqual([{ outer: circle(2), holes: [circle(1)] }])
  })

  test('separate pieces come largest first, each with its own holes', () => {
    const cutters = [box(2, -1, 3, 4), box(0.5, 1, 1.5, 2), box(4, 1, 6, 2)]
    expect(areas(subtract(box(0, 0, 7, 3), cutters))).toEqual([
      [12, 2],
      [6, 1],
    ])
    const frame = [box(0, 0, 5, 1), box(0, 4, 5, 5), box(0, 0, 1, 5), box(4, 0, 5, 5)]
    expect(areas(unite([...frame, box(2, 2, 3, 3)]))).toEqual([[25, 9], [1]])
  })

  test('what touches at a point stays apart, and a hole may touch the wall', () => {
    expect(areas(unite([box(0, 0, 1, 1), box(1, 1, 3, 3)]))).toEqual([[4], [1]])
    expect(subtract(box(-2, -1, 2, 1), [disc(1)]).map(({ holes }) => holes.length)).toEqual([0, 0])
    expect(areas(subtract(disc(2), [disc(1, 1)]))).toEqual(areas([{ outer: circle(2), holes: [circle(1)] }]))
  })

  test.each([
    [BLOB, 12],
    [ELLIPSE, 12],
    [KITE, 4],
  ])('the union is the difference and the cutter together: %j', (shape, digits) => {
    const placed = { shape, rotation: 25, position: [0.3, 0.1] }
    const cutter = box(0, -0.2, 4, 3)
    const sum = (figures) => figures.reduce((total, { outer }) => total + area(outer), 0)
    expect(sum(unite([placed, cutter])) - sum(subtract(cutter, [placed]))).toBeCloseTo(area(shape), digits)
  })

  test('says when nothing is left', () => expect(() => subtract(disc(1), [disc(1)])).toThrow('nothing is left'))
})

describe('offsetting', () => {
  test.each([
    [box(0, 0, 2, 1).shape, 11],
    [path('M -1 -1 H 1 A 1 1 0 0 1 1 1 H -1 Z'), 11],
    [ELLIPSE, 3],
  ])("a convex shape grows by Steiner's formula: %j", (shape, digits) => {
    const grown = area(shape) + 0.3 * perimeterOf(outlineOf(shape)) + Math.PI * 0.3 ** 2
    expect(area(offsetShape(shape, 0.3))).toBeCloseTo(grown, digits)
  })

  test('circles and polygons stay what they are', () => {
    expect(offsetShape(circle(1), -0.1)).toEqual(circle(0.9))
    expect(offsetShape(box(0, 0, 2, 1).shape, -0.25).points.toSorted()).toEqual(
      box(0.25, 0.25, 1.75, 0.75).shape.points.toSorted(),
    )
    const rounded = offsetShape(box(0, 0, 2, 1).shape, 0.1)
    expect(area(offsetShape(rounded, -0.2))).toBeCloseTo(1.8 * 0.8, 12)
  })

  // The ellipse's tightest bend has a radius of 0.5.
  test.each([
    [ELLIPSE, -0.505],
    [ELLIPSE, -0.8],
    [STAR, 0.4],
    [STAR, -0.3],
    [BLOB, 0.6],
    [BLOB, -0.1],
  ])('every point keeps its distance, past bends that are tighter: %j by %d', (shape, distance) => {
    const outline = outlineOf(shape)
    const made = outlineOf(offsetShape(shape, distance))
    const gaps = made.pieces.flatMap((piece) => [0, 0.4].map((t) => footOn(treeOf(outline), piece.at(t), 1).gap))
    expect(Math.max(...gaps.map((gap) => Math.abs(gap - Math.abs(distance))))).toBeLessThan(1e-5 * outline.size)
    expect(Math.sign(areaOf(made) - areaOf(outline))).toBe(Math.sign(distance))
  })

  test('says when the result is not one outline', () => {
    const dumbbell = path('M 0 0 H 2 V 0.9 H 3 V 0 H 5 V 2 H 3 V 1.1 H 2 V 2 H 0 Z')
    const cup = path('M 0 0 H 2 V 0.9 H 1.6 V 0.4 H 0.4 V 1.6 H 1.6 V 1.1 H 2 V 2 H 0 Z')
    expect(() => offsetShape(dumbbell, -0.1)).toThrow('falls into 2 pieces')
    expect(() => offsetShape(cup, 0.2)).toThrow('closes over a hollow')
    expect(offsetFigures(cup, 0.2)[0].holes).toHaveLength(1)
    for (const shape of [circle(1), ELLIPSE, dumbbell])
      expect(() => offsetShape(shape, -1.1)).toThrow('nothing is left')
    expect(() => offsetShape(ELLIPSE, 0)).toThrow('the distance must be from')
  })
})
