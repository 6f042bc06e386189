import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { Pair, Shape } from '@shared/document/schema'
import { arrange, type Arrangement } from '@shared/geometry/arrangement'
import { gentleChords } from '@shared/geometry/chord'
import { areaOf, parameterAtDistance, type Outline } from '@shared/geometry/outline'
import { reversed } from '@shared/geometry/piece'
import { placedOutline, type PlacedShape } from '@shared/geometry/shapes'
import { angleOf, cross, distance, subtract } from '@shared/geometry/vec'
import { property } from '../../support/properties'

const circle = (x: number, y: number, radius: number, rotation = 0): Outline =>
  placedOutline({ shape: { type: 'circle', radius }, position: [x, y], rotation })
const polygon = (...points: Pair[]): Outline => placedOutline({ shape: { type: 'polygon', points } })
const box = (left: number, bottom: number, right: number, top: number): Outline =>
  polygon([left, bottom], [right, bottom], [right, top], [left, top])
const path = (d: string): Outline => placedOutline({ shape: { type: 'path', d } })

/** The area of the points whose list of containing outlines is admitted, by Green's theorem. */
function areaWhere({ edges, vertices }: Arrangement, admits: (containing: number[]) => boolean): number {
  return edges.reduce((sum, { curve, from, to, left, right }) => {
    const swept = areaOf({ chords: gentleChords(curve) }) + cross(vertices[from], vertices[to]) / 2
    return sum + swept * (Number(admits(left)) - Number(admits(right)))
  }, 0)
}

/** Checks that each outline's area is kept, that curves end on their vertices, and that every region is closed. */
function checked(outlines: Outline[], accuracy = 1e-9): Arrangement {
  const arrangement = arrange(outlines)
  const { vertices, edges } = arrangement
  const errors = outlines.map((outline, i) => areaWhere(arrangement, (list) => list.includes(i)) - areaOf(outline))
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(accuracy)
  const misses = edges.flatMap(({ curve, from, to }) => [
    distance(curve.at(0), vertices[from]),
    distance(curve.at(1), vertices[to]),
  ])
  expect(Math.max(...misses)).toBeLessThan(1e-14)
  const balance = new Map<string, number>()
  const count = (vertex: number, side: number[], step: number): unknown =>
    balance.set(`${vertex}: ${side}`, (balance.get(`${vertex}: ${side}`) ?? 0) + step)
  for (const { from, to, left, right } of edges) {
    count(from, left, 1)
    count(to, left, -1)
    count(from, right, -1)
    count(to, right, 1)
  }
  expect([...balance].filter(([, sum]) => sum !== 0)).toEqual([])
  return arrangement
}

const countsOf = ({ vertices, edges }: Arrangement): number[] => [
  vertices.length,
  edges.length,
  edges.filter(({ sources }) => sources.length > 1).length,
]

describe('the arrangement of outlines', () => {
  it.each<[string, Outline[], number[]]>([
    ['crossing squares', [box(0, 0, 2, 2), box(1, 1, 3, 3)], [10, 12, 0]],
    ['a shared corner', [box(0, 0, 1, 1), box(1, 1, 2, 2)], [7, 8, 0]],
    ['part of a face', [box(0, 0, 3, 1), box(1, 1, 2, 2)], [8, 9, 1]],
    ['a corner on a face', [box(0, 0, 3, 1), polygon([1, 1], [2, 2], [0, 2])], [7, 8, 0]],
    ['identical circles', [circle(0, 0, 1), circle(0, 0, 1)], [1, 1, 1]],
    ['one circle drawn from two places', [circle(0, 0, 1), circle(0, 0, 1, 77)], [2, 2, 2]],
    ['a shared arc', [circle(0, 0, 1), path('M 0.6 0.8 A 1 1 0 0 1 -0.6 0.8 Z')], [3, 4, 1]],
    ['a cap on an arc', [circle(0, 0, 1), path('M 0.6 0.8 A 1 1 0 0 1 -0.6 0.8 L 0 3 Z')], [4, 5, 1]],
    ['a cylinder on a line', [box(-5, -5, 5, 0), circle(0.3, 1, 1, 10)], [6, 7, 0]],
    ['a cylinder on a line at the end of a chord', [box(-5, -5, 5, 0), circle(0.3, 1, 1)], [6, 7, 0]],
    ['circles that touch outside', [circle(0, 0, 1), circle(0.9, 1.2, 0.5)], [3, 4, 0]],
    ['circles that touch inside', [circle(0, 0, 1), circle(0.06, 0.08, 0.9)], [3, 4, 0]],
    [
      'three lines through a point',
      [box(0, 0, 2, 1), box(1, -1, 3, 3), polygon([0, -1], [1.5, 0.5], [1.5, -0.5])],
      [15, 20, 0],
    ],
  ])('finds the vertices, edges and shared edges of %s', (_, outlines, counts) => {
    expect(countsOf(checked(outlines))).toEqual(counts)
    expect(countsOf(checked(outlines.toReversed()))).toEqual(counts)
  })

  it('gives the lens between two circles its exact area', () => {
    const lens = areaWhere(checked([circle(0, 0, 1), circle(1, 0, 1)]), (list) => list.length === 2)
    expect(lens).toBeCloseTo((2 * Math.PI) / 3 - Math.sqrt(3) / 2, 11)
  })

  it.each([-5e-8, -1e-12, 1e-12, 5e-8])('snaps what is %d off a line onto that line', (miss) => {
    const { vertices, edges } = checked([circle(-2, 1 + miss, 1, 5), box(1, miss, 2, 1), box(-9, -9, 9, 0)], 1e-6)
    expect(vertices.filter(({ y }) => Math.abs(y) < 1e-3).map(({ y }) => y)).toEqual([0, 0, 0, 0, 0])
    expect(edges.filter(({ sources }) => sources.length > 1)).toHaveLength(1)
  })

  it('keeps a gap that is wider than the snapping distance', () => {
    expect(countsOf(checked([circle(0, 1 + 1e-5, 1), box(-9, -9, 9, 0)]))).toEqual([5, 5, 0])
    expect(countsOf(checked([circle(0, 1 - 1e-5, 1), box(-9, -9, 9, 0)]))).toEqual([7, 9, 0])
  })
})

/** The number of closed walks that keep a face on their left. Each walk must have the same outlines on that side. */
function countWalks({ edges }: Arrangement): number {
  const halves = edges.flatMap(({ from, to, curve, left, right }) => [
    { from, to, curve, side: left },
    { from: to, to: from, curve: reversed(curve), side: right },
  ])
  // Curves that leave a vertex along one tangent are told apart a little way off.
  const reach = Math.min(1e-2, ...edges.map(({ curve }) => distance(curve.at(0), curve.at(0.4))))
  const bearings = halves.map(({ curve }) =>
    angleOf(subtract(curve.at(parameterAtDistance(curve, reach, 0.4)), curve.at(0))),
  )
  const next = halves.map(({ to }, i) => {
    const around = [...halves.keys()].filter((j) => halves[j].from === to).sort((a, b) => bearings[a] - bearings[b])
    return around[(around.indexOf(i ^ 1) + around.length - 1) % around.length]
  })
  expect(next.map((j) => halves[j].side)).toEqual(halves.map(({ side }) => side))
  const unseen = new Set(halves.keys())
  let walks = 0
  for (const first of unseen) {
    walks++
    for (let i = first; unseen.delete(i);) i = next[i]
  }
  return walks
}

function countComponents({ vertices, edges }: Arrangement): number {
  let groups = [...vertices.keys()]
  for (const { from, to } of edges) groups = groups.map((group) => (group === groups[to] ? groups[from] : group))
  return new Set(groups).size
}

const SHAPES: Shape[] = [
  ...[1, 2, 2.5].map((radius): Shape => ({ type: 'circle', radius })),
  { type: 'ellipse', semiAxes: [2, 1] },
  { type: 'path', d: 'M 0 0 H 2 V 1 H 0 Z' },
  { type: 'path', d: 'M 0 0 H 3 L 0 3 Z' },
  { type: 'path', d: 'M -1 -1 H 1 A 1 1 0 0 1 1 1 H -1 A 1 1 0 0 1 -1 -1' },
  { type: 'path', d: 'M 0 0 H 2 C 2 0 3 2 1 2 Q 0 2 0 0' },
  {
    type: 'spline',
    points: [
      [1, 0],
      [0, 2],
      [-1, 0],
      [0, -1],
    ],
  },
  { type: 'curve', x: '(1.5 + 0.5*cos(4*t))*cos(t)', y: '(1.5 + 0.5*cos(4*t))*sin(t)' },
]

/** On a lattice, so that shared corners, faces and arcs and tangent contacts are common. */
const onLattice = (blur: number): fc.Arbitrary<PlacedShape[]> => {
  const coordinate = fc
    .tuple(fc.integer({ min: -2, max: 2 }), fc.integer({ min: -9, max: 9 }))
    .map(([whole, miss]) => whole + (miss * blur) / 9)
  const placed = fc.record({
    shape: fc.constantFrom(...SHAPES),
    position: fc.tuple(coordinate, coordinate),
    rotation: fc.constantFrom(0, 0, 90, 180, 270, 45, 17),
  })
  return fc.array(placed, { minLength: 2, maxLength: 5 })
}

describe.each([0, 1e-9])('outlines that miss a lattice by up to %d', (blur) => {
  property("keep their areas and obey Euler's formula", 40, onLattice(blur), (shapes: PlacedShape[]) => {
    const arrangement = checked(shapes.map(placedOutline), 1e-6)
    const { vertices, edges } = arrangement
    expect(vertices.length - edges.length + countWalks(arrangement)).toBe(2 * countComponents(arrangement))
  })
})
