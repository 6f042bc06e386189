import { describe, expect, test } from 'vitest'
import { importOutlines } from '@shared/io/import/import-outlines'
import {
  arc,
  at,
  block,
  circle,
  cornersOf,
  dxf,
  dxfText,
  FROM_BELOW,
  importText,
  insert,
  line,
  near,
  only,
  polyline,
  record,
  square,
} from './support'

const { PI, SQRT2 } = Math

describe('curves', () => {
  test('a circle is a circle, in the header’s unit unless another is asked for', () => {
    const text = dxfText([circle([10, 20], 5)], { units: 4 })
    expect(only(importText(text))).toMatchObject({ shape: { type: 'circle', radius: 0.005 }, position: [0.01, 0.02] })
    expect(importText(text, { unit: 'in' })).toMatchObject({
      outlines: [{ shape: { radius: 0.127 } }],
      unit: { from: 'option' },
    })
    expect(dxf([circle([0, 0], 1)], { units: 0 })).toMatchObject({
      unit: { metres: 1, from: 'default' },
      warnings: [expect.stringContaining('no unit')],
    })
  })

  test('bulges make a slot with exact measures and no corners', () => {
    const slot = only(
      dxf([
        polyline([
          [0, 0],
          [4, 0, 1],
          [4, 2],
          [0, 2, 1],
        ]),
      ]),
    )
    expect([slot.area, slot.perimeter, ...slot.bounds]).toEqual(near([8 + PI, 8 + 2 * PI, -1, 0, 5, 2]))
    expect(cornersOf(slot)).toEqual([])
  })

  test.each([1e-12, 1e-7, 5e-5, 2e-4, 0.3, -0.3, 1 - 1e-9, 3])('a bulge of %d adds its circular segment', (bulge) => {
    const sweep = 4 * Math.atan(bulge)
    const segment = Math.abs(bulge) < 1e-3 ? bulge / 3 : (sweep - Math.sin(sweep)) / (8 * Math.sin(sweep / 2) ** 2)
    expect(
      only(
        dxf([
          polyline([
            [0, 0, bulge],
            [1, 0],
            [1, 1],
            [0, 1],
          ]),
        ]),
      ).area,
    ).toBeCloseTo(1 + segment, 10)
  })

  test('an old POLYLINE of two half turns is a circle', () => {
    const vertices = [0, 2].map((x) => record('VERTEX', at(10, [x, 0]), 42, 1))
    const { shape, position } = only(dxf([record('POLYLINE', 70, 1), vertices, record('SEQEND')]))
    expect([shape, position]).toEqual([{ type: 'circle', radius: 1 }, [1, 0]])
  })

  test('an ellipse stays one, upright or tilted', () => {
    const ellipse = (axis) => only(dxf([record('ELLIPSE', at(10, [1, 1]), at(11, axis), 40, 0.5, 41, 0, 42, 6.2832)]))
    expect(ellipse([0, 2]).shape).toEqual({ type: 'ellipse', semiAxes: [1, 2] })
    const reach = Math.sqrt(2.5)
    expect([ellipse([SQRT2, SQRT2]).area, ...ellipse([SQRT2, SQRT2]).bounds]).toEqual(
      near([2 * PI, 1 - reach, 1 - reach, 1 + reach, 1 + reach]),
    )
  })

  test('seen from below, arcs and polylines mirror in x, while an ellipse only runs the other way', () => {
    expect(only(dxf([arc([3, 0], 1, -90, 90, FROM_BELOW), line([-3, 1], [-3, -1])])).bounds).toEqual(
      near([-4, -1, -3, 1]),
    )
    expect(only(dxf([square(1, 1, 2, FROM_BELOW)])).bounds).toEqual([-3, 1, -1, 3])
    const half = record('ELLIPSE', at(10, [3, 0]), at(11, [2, 0]), 40, 0.5, 41, 0, 42, PI, FROM_BELOW)
    expect(only(dxf([half, line([1, 0], [5, 0])])).bounds).toEqual(near([1, -1, 5, 0]))
  })
})

describe('blocks', () => {
  const blocks = [block('Disc', [1, 0], circle([2, 0], 1)), block('PAIR', [0, 0], insert('DISC', [0, 0], 50, 90))]

  test('nest, with base points, turns and unequal or negative scales', () => {
    expect(only(dxf([insert('pair', [10, 0], 41, 2, 42, -3)], { blocks }))).toMatchObject({
      shape: { type: 'ellipse', semiAxes: [2, 3] },
      position: [10, -3],
    })
  })

  test('an array turns with its block but keeps its spacing', () => {
    const { outlines } = dxf([insert('Disc', [0, 0], 41, 2, 42, 2, 50, 90, 70, 2, 71, 2, 44, 10, 45, 20)], { blocks })
    expect(outlines.map(({ position }) => position)).toEqual(
      [
        [0, 2],
        [0, 12],
        [-20, 2],
        [-20, 12],
      ].map((pair) => near(pair)),
    )
  })

  test('that are missing, recursive or multiply without end are refused', () => {
    expect(() => dxf([insert('none', [0, 0])])).toThrow(/INSERT at line \d+ names the block "none"/)
    expect(() => dxf([insert('A', [0, 0])], { blocks: [block('A', [0, 0], insert('A', [1, 0]))] })).toThrow(
      'inside itself',
    )
    expect(() => dxf([insert('A', [0, 0], 70, 30000, 71, 30000)], { blocks: [block('A', [0, 0])] })).toThrow(
      'past the limit',
    )
  })
})

test('what is hidden or is annotation is counted, not imported', () => {
  const layers = [
    record('LAYER', 2, 'Ice', 70, 1),
    record('LAYER', 2, 'Dark', 62, -7),
    record('LAYER', 2, 'Axes', 6, 'CENTER2'),
  ]
  const blocks = [block('B', [0, 0], circle([9, 0], 1), circle([0, 0], 1, 8, 'Lit'))]
  const hidden = [
    [8, 'ICE'],
    [8, 'Dark'],
    [67, 1],
    [60, 1],
    [8, 'Axes'],
  ].map((groups) => circle([0, 0], 5, groups))
  const result = dxf([hidden, record('TEXT'), record('TEXT'), insert('B', [0, 0], 8, 'Dark')], { layers, blocks })
  expect(only(result).shape.radius).toBe(1)
  expect(result.warnings).toEqual([
    'Ignored: 1 on a frozen layer, 2 on a layer that is off, 1 in paper space, 1 invisible, 1 in a centre or phantom line type, 2 TEXT.',
  ])
})

test('encodings and line ends read alike', () => {
  const text = dxfText([insert('Tür', [0, 0])], {
    blocks: [block('T\\U+00DCR', [0, 0], square(0, 0, 2))],
    header: [9, '$DWGCODEPAGE', 3, 'ANSI_1252'],
  })
  const files = [
    Buffer.from(text, 'latin1'),
    Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
    Buffer.from(`\uFEFF999\ra comment\r${text.replaceAll('\n', '\r  ')}`),
  ]
  for (const bytes of files) expect(only(importOutlines(bytes, 'part.txt')).area).toBe(4)
})

test.each([
  ['AutoCAD Binary DXF\r\n\x1a\0', 'binary DXF'],
  ['AC1032\0\0\0\0\0\x01\x02', 'a DWG drawing'],
  ['', 'empty'],
  [dxfText([record('HATCH')]), 'no outline. Ignored: 1 HATCH'],
  [dxfText([circle([0, 0], 1)]).replace(/0\nENDSEC\n0\nEOF$/, ''), 'cut short'],
  [dxfText([circle([0, 0], '1,5,0')]), 'line 34: "1,5,0" is not a number'],
  [dxfText([record('CIRCLE', at(10, [0, 0]))]), 'the CIRCLE at line 28 lacks group code 40'],
  [dxfText([circle([0, 0], 1, 210, 1, 220, 0, 230, 1)]), 'not parallel to the xy plane'],
  [dxfText([circle([0, 0], 1e200)]), 'too large'],
])('bad file %# is refused with its cause', (text, message) => {
  expect(() => importText(text)).toThrow(message)
})
