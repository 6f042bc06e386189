import fc from 'fast-check'
import { describe } from 'vitest'
import { importOutlines } from '@shared/io/import/import-outlines'
import { arc, at, block, circle, dxfText, insert, line, polyline, record } from '../shared/io/import/support'
import { damaged, hundredths, polygon, property, saved, saving } from '../support/properties'

import { expectOutlinesOrRefusal, expectPolygon, factor, pair, turned } from './outlines'

describe('DXF', () => {
  const placement = fc.record({ point: pair, sx: factor, sy: factor, angle: hundredths(-360, 360), base: pair })
  const drawing = fc.record({
    points: polygon,
    placements: fc.array(placement, { maxLength: 3 }),
    order: fc.option(fc.array(fc.nat(99), { minLength: 9, maxLength: 9 })),
    how: saving,
  })

  property(
    'gives a polygon through nested blocks, whole or as loose lines',
    30,
    drawing,
    ({ points, placements, order, how }) => {
      const sides = points.map((point, i) => ({ ends: [points.at(i - 1), point], rank: order?.[i] }))
      const loose = sides
        .toSorted((a, b) => a.rank - b.rank)
        .map(({ ends, rank }) => line(...(rank % 2 ? ends : ends.toReversed())))
      let [entities, expected] = [order ? loose : polyline(points), points]
      const blocks = placements.map(({ point, sx, sy, angle, base }, i) => {
        const made = block(`b${i}`, base, entities)
        entities = insert(`B${i}`, point, 41, sx, 42, sy, 50, angle)
        expected = expected.map(([x, y]) =>
          turned([sx * (x - base[0]), sy * (y - base[1])], angle).map((v, k) => v + point[k]),
        )
        return made
      })
      expectPolygon(importOutlines(saved(dxfText(entities, { blocks }), how), 'part.dxf'), expected)
    },
  )

  const corners = [
    [0, 0],
    [4, 0, 0.4],
    [4, 3],
    [0, 3, -0.2],
  ]
  const knots = (...all) => all.map((knot) => [40, knot])
  const samples = [
    dxfText([polyline(corners), circle([1, 1], 0.5), record('ELLIPSE', at(10, [9, 9]), at(11, [2, 1]), 40, 0.5)]),
    dxfText([insert('d', [5, 5], 41, 2, 50, 30, 70, 2, 44, 9)], {
      blocks: block('d', [0, 0], arc([0, 0], 1, 0, 180), line([-1, 0], [1, 0])),
    }),
    dxfText([
      record(
        'SPLINE',
        71,
        3,
        knots(0, 0, 0, 0, 1, 2, 2, 2, 2),
        [
          [0, 0],
          [1, 2],
          [2, 3],
          [3, 2],
          [4, 0],
        ].map((point, i) => [at(10, point), 41, 1 + (i % 2)]),
      ),
      line([4, 0], [0, 0]),
    ]),
    dxfText([
      record(
        'SPLINE',
        70,
        1,
        corners.map((point) => at(11, point)),
      ),
      record('POLYLINE', 70, 1),
      corners.map(([x, y]) => record('VERTEX', at(10, [x + 9, y]))),
    ]),
  ]
  const words = ['\n', '\n\n', '-', '\n0\nENDSEC', '\n0\nENDBLK', '\n42\n1', '\n230\n0', '\n70\n1', '\n0\nINSERT\n2\nd']
  property('gives outlines or a refusal when damaged', 100, damaged(samples, words), expectOutlinesOrRefusal)
})
