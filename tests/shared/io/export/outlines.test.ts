import { describe, expect, test } from 'vitest'
import type { Scene, Shape } from '@shared/document/schema'
import { footOn, treeOf } from '@shared/geometry/chord-tree'
import { areaOf, flatten } from '@shared/geometry/outline'
import { placedOutline } from '@shared/geometry/shapes'
import { outlinesDxf } from '@shared/io/export/outlines-dxf'
import { outlinesSvg } from '@shared/io/export/outlines-svg'
import { importOutlines } from '@shared/io/import/import-outlines'

const POINTS: [number, number][] = [
  [0, 0],
  [0.1, -0.02],
  [0.15, 0.05],
  [0.06, 0.04],
  [0.01, 0.09],
]

/** Each with the type that it comes back as. */
const SHAPES: [string, Shape, Shape['type']][] = [
  ['a circle', { type: 'circle', radius: 0.05 }, 'circle'],
  ['an ellipse', { type: 'ellipse', semiAxes: [0.03, 0.08] }, 'path'],
  ['a polygon', { type: 'polygon', points: POINTS }, 'polygon'],
  ['a spline', { type: 'spline', points: POINTS }, 'path'],
  ['a spline with a straight side', { type: 'spline', points: POINTS, corners: [0, 1] }, 'path'],
  ['lines and arcs', { type: 'path', d: 'M0 0H0.1A0.02 0.02 0 0 1 0.1 0.04H0A0.05 0.05 0 0 0 0 0Z' }, 'path'],
  [
    'every kind of piece',
    { type: 'path', d: 'M0 0A0.08 0.03 20 0 0 0.1 0C0.15 0 0.15 0.1 0.1 0.1A0.07 0.07 0 0 1 0 0.1Z' },
    'path',
  ],
  ['a curve', { type: 'curve', x: '0.1*cos(t) + 0.065*cos(2*t)', y: '0.15*sin(t)' }, 'path'],
]

describe.each([
  ['dxf', outlinesDxf],
  ['svg', outlinesSvg],
])('an outline that is written as %s comes back in place and at its size', (ending, write) => {
  test.each(SHAPES)('%s', (_, shape, type) => {
    const obstacle = {
      shape,
      position: [-0.4, 0.25],
      rotation: 25,
      surface: { type: 'hard' },
    } satisfies Scene['obstacles'][0]
    const scene: Scene = {
      format: 1,
      wave: { wavenumber: 1 },
      source: { type: 'plane', direction: 0 },
      obstacles: [obstacle],
    }
    const { outlines, warnings } = importOutlines(new TextEncoder().encode(write(scene)), `outlines.${ending}`)
    expect(warnings).toEqual([])
    expect(outlines.map((each) => each.shape.type)).toEqual([type])
    const drawn = placedOutline(obstacle)
    const read = placedOutline(outlines[0])
    const tolerance = shape.type === 'curve' ? 1e-7 : 1e-11
    expect(flatten(drawn, 1e-4).filter((point) => !footOn(treeOf(read), point, tolerance))).toEqual([])
    expect(Math.abs(areaOf(read) - areaOf(drawn))).toBeLessThan(Math.max(1e-10, tolerance))
  })
})
