import { describe, expect, test } from 'vitest'
import {
  arc,
  at,
  block,
  circle,
  dxf,
  dxfText,
  FROM_BELOW,
  importText,
  insert,
  line,
  polyline,
  record,
  square,
  svg,
} from './support'

/** Reads "0 0, 4 0 1": x, y and, in a polyline, a bulge. */
const points = (text) => text.split(',').map((pair) => pair.trim().split(' ').map(Number))
const closed = (text, ...rest) => polyline(points(text), 1, ...rest)
const lines = (text, ...rest) => points(text).flatMap((to, i, all) => (i > 0 ? [line(all[i - 1], to, ...rest)] : []))
const PLATE = closed('0 0, 60 0, 60 40, 0 40')
const SPLIT_PLATE = lines('0 0, 30 0, 60 0, 60 40, 30 40, 0 40, 0 0')
const SLOT = [line([0, 0], [40, 0]), arc([40, 10], 10, 270, 90), line([40, 20], [0, 20]), arc([0, 10], 10, 90, 270)]
const SLOT_AREA = 800 + 100 * Math.PI

function expectRead({ outlines, warnings }, areas, warning) {
  const found = outlines.map(({ area }) => area).sort((a, b) => a - b)
  expect(found.map((area, i) => area / areas[i])).toEqual(areas.map(() => expect.closeTo(1, 3.5)))
  if (warning) expect(warnings.join(' ')).toMatch(warning)
  else expect(warnings).toEqual([])
}

describe('flawed DXF curves', () => {
  test.each([
    ['a bend line', [SPLIT_PLATE, line([30, 0], [30, 40])], [2400], /outer boundary.*1 open curve inside/],
    ['crossed diagonals', [SPLIT_PLATE, lines('0 0, 60 40'), lines('60 0, 0 40')], [2400], /2 open curves inside/],
    ['a line where an arc is tangent', [SLOT, line([40, 0], [40, 20]), line([0, 0], [0, 20])], [SLOT_AREA], /outer/],
    ['overlapping lines', [lines('25 0, 60 0, 60 40, 0 40, 0 0, 35 0')], [2400], /outer boundary/],
    ['a side drawn whole and in halves', [SPLIT_PLATE, line([0, 0], [60, 0])], [2400], /outer boundary/],
    ['overlapping arcs', [arc([0, 0], 10, 0, 200), arc([0, 0], 10, 170, 15)], [100 * Math.PI], /outer boundary/],
    [
      'corners that overshoot',
      ['-1 0, 61 0', '60 -1, 60 41', '61 40, -1 40', '0 41, 0 -1'].map((text) => lines(text)),
      [2400],
      /4 open/,
    ],
    [
      'overlaps and centre lines',
      [lines('25 0, 60 0, 60 40, 0 40, 0 0, 35 0'), lines('-5 20, 65 20'), lines('30 -5, 30 45')],
      [2400],
      /2 open/,
    ],
    ['a near copy of an arc', [SLOT, arc([40.001, 10], 10, 270, 90)], [SLOT_AREA], /along an outline/],
    ['a looser copy of an arc', [SLOT, arc([40.02, 10], 10, 270, 90)], [SLOT_AREA], /along an outline/],
    [
      'a near copy of every line',
      [SPLIT_PLATE, lines('.002 .001, 60.002 .001, 60.002 40.001, .002 40.001, .002 .001')],
      [2400],
      /on top/,
    ],
    ['a near copy of a circle', [circle([0, 0], 10), circle([0.002, 0], 10)], [100 * Math.PI], /on top/],
    ['a backtrack', [closed('0 0, 40 0, 35 0, 60 0, 60 40, 0 40')], [2400], /Mended.*\(35, 0\)/],
    ['a backtrack in lines', [lines('0 0, 40 0, 35 0, 60 0, 60 40, 0 40, 0 0')], [2400], /Mended/],
    ['a whisker', [closed('0 0, 60 0, 66 -3, 60 0, 60 40, 0 40')], [2400], /Mended/],
    ['a whisker in lines', [lines('0 0, 60 0, 66 -3, 60 0, 60 40, 0 40, 0 0')], [2400], /twice/],
    ['a loop drawn twice round', [closed('0 0, 60 0, 60 40, 0 40, 0 0, 60 0, 60 40, 0 40')], [2400], /Mended/],
    ['an arc retraced', [closed('0 0, 40 0 1, 40 20 -1, 40 0 1, 40 20, 0 20 1')], [SLOT_AREA], /Mended/],
    ['a hole reached by a slit', [closed('0 0, 60 0, 60 40, 0 40, 0 0, 9 9, 9 20, 20 9, 9 9')], [2400], /Mended/],
    ['a hairline crossing', [closed('0 0, 60.02 0, 60 -0.02, 60 40, 0 40')], [2400], /Mended/],
    ['a crossed hole', [PLATE, closed('10 10, 20 20, 20 10, 10 22')], [2400], /faulty curve inside.*crosses/],
    ['a hole with a gap', [SPLIT_PLATE, lines('10 10, 12 10, 12 12, 10 10.005')], [2400], /inside/],
    ['a flat loop', [PLATE, closed('70 0, 75 0, 75 5, 75 0')], [2400], /encloses no area/],
    ['a line beside', [PLATE, lines('70 0, 170 30')], [2400], /1 open curve beside/],
    ['a leader', [PLATE, lines('60 20, 70 30, 85 30')], [2400], /1 open curve beside/],
    [
      'a dimension',
      [PLATE, lines('0 -1, 0 -12'), lines('60 -1, 60 -12'), lines('0 -10, 60 -10')],
      [2400],
      /3 open curves beside/,
    ],
    [
      'construction lines',
      [PLATE, ['70 0, 70 40', '80 0, 80 40', '65 10, 99 10', '65 20, 99 20'].map((text) => lines(text))],
      [2400],
      /4 open/,
    ],
  ])('%s', (_, entities, areas, warning) => expectRead(dxf(entities), areas, warning))

  test.each([
    ['a bow tie beside a plate', [PLATE, closed('70 0, 90 20, 90 0, 70 30')], /crosses/],
    ['a second part with a gap', [PLATE, lines('70 0, 90 0, 90 20, 70 20, 70 1')], /gap of 1 /],
    [
      'a second part with gaps at every corner',
      [PLATE, ['70 0, 89 0', '90 0, 90 19', '90 20, 70 1'].map((text) => lines(text))],
      /gap of 1/,
    ],
    [
      'a gap beyond a bend line',
      [lines('60 1, 60 40, 30 40, 0 40, 0 0, 30 0, 60 0'), lines('30 0, 30 40')],
      /gap of 1 /,
    ],
    ['a gap in a narrow flange', [lines('60 21, 60 40, 0 40, 0 0, 60 0, 60 20'), lines('57 0, 57 40')], /gap of 1 /],
    ['a flat loop alone', [closed('0 0, 5 0, 9 0')], /no area/],
    [
      'a section in the yz plane',
      [line([0, 0], [0, 9]), line([0, 9], [0, 9], 31, 5), line([0, 9], [0, 0], 30, 5)],
      /vertical plane/,
    ],
  ])('%s is refused', (_, entities, cause) => expect(() => dxf(entities)).toThrow(cause))
})

describe('cut-outs on the edge', () => {
  test.each([
    ['even-odd', '<path fill-rule="evenodd" d="M10 10H70V50H10ZM30 10H50V30H30Z"/>', [2000]],
    ['nonzero, against the winding', '<path d="M10 10H70V50H10ZM30 10V30H50V10Z"/>', [2000]],
    ['nonzero, with the winding', '<path d="M10 10H70V50H10ZM30 10H50V30H30Z"/>', [2400]],
    ['a union', '<path d="M10 10H70V50H10ZM60 20H80V30H60Z"/>', [2500]],
    [
      'inherited, round and unclosed',
      '<g style="fill-rule:evenodd"><path d="M10 10H70V50H10ZM30 10a10 10 0 0 0 20 0"/></g>',
      [2400 - 50 * Math.PI],
    ],
    ['off by rounding', '<path fill-rule="evenodd" d="M10 10H70V50H10ZM30 10.001H50V30H30Z"/>', [2000]],
    ['right across', '<path fill-rule="evenodd" d="M10 10H70V50H10ZM30 10H40V50H30Z"/>', [800, 1200]],
    [
      'painted white',
      '<path d="M10 10H70V50H10Z"/><circle cx="40" cy="10" r="10" fill="#FFF"/>',
      [2400 - 50 * Math.PI],
    ],
    ['unfilled', '<path fill="none" stroke="red" d="M10 10H70V50H10ZM30 10H50V30H30Z"/>', [2000]],
  ])('%s', (_, body, areas) => expectRead(svg(body), areas, /Combined|Cut out/))

  test('a tangent hole, a construction circle, a patch of paint and a half marked off are not cut out', () => {
    expectRead(dxf([SLOT, circle([40, 10], 10)]), [SLOT_AREA], /nested/)
    expectRead(
      svg('<path fill-rule="evenodd" d="M10 10H70V50H10ZM30 20a10 10 0 0 0 20 0a10 10 0 0 0-20 0Z"/>'),
      [2400],
      /nested/,
    )
    expectRead(svg('<path d="M10 10H70V50H10Z"/><path fill="red" d="M30 10H50V30H30Z"/>'), [2400], /nested/)
    expectRead(dxf([PLATE, closed('0 0, 30 0, 30 40, 0 40')]), [2400], /nested/)
  })

  test('in a DXF drawing the uncut outline can still be picked', () => {
    const text = dxfText([PLATE, square(20, 0, 20), square(50, 30, 10)])
    const result = importText(text)
    expectRead(result, [1900], /Cut out/)
    const uncut = result.others.find(({ area }) => area === 2400)
    expectRead(importText(text, { pick: [uncut.number] }), [2400], /Cut out/)
  })
})

describe('hatches', () => {
  const hatch = (paths, ...rest) =>
    record(
      'HATCH',
      at(10, [0, 0]),
      rest,
      2,
      'SOLID',
      70,
      1,
      91,
      paths.length,
      paths,
      75,
      0,
      76,
      1,
      98,
      1,
      at(10, [1, 1]),
    )
  const vertices = (text) => [
    92,
    3,
    72,
    1,
    73,
    1,
    93,
    points(text).length,
    points(text).map((p) => [at(10, p), 42, p[2] ?? 0]),
    97,
    0,
  ]
  const edges = (...list) => [92, 1, 93, list.length, list, 97, 0]
  const straight = (from, to) => [72, 1, at(10, from), at(11, to)]
  const round = (centre, radius, start, end, sense) => [
    72,
    2,
    at(10, centre),
    40,
    radius,
    50,
    start,
    51,
    end,
    73,
    sense,
  ]
  const oval = (start, end) => [72, 3, at(10, [0, 0]), at(11, [20, 0]), 40, 0.5, 50, start, 51, end, 73, 1]
  const parabola = [
    72,
    4,
    94,
    2,
    73,
    0,
    74,
    0,
    95,
    6,
    96,
    3,
    [0, 0, 0, 1, 1, 1].map((knot) => [40, knot]),
    points('6 0, 3 6, 0 0').map((p) => at(10, p)),
    97,
    0,
  ]

  test.each([
    ['bulges', [vertices('0 0, 40 0 1, 40 20, 0 20 1')], SLOT_AREA],
    ['a whole circle', [edges(round([5, 5], 2, 0, 360, 1))], 4 * Math.PI],
    [
      'a clockwise arc',
      [edges(straight([0, 0], [0, 4]), round([0, 0], 4, 270, 360, 0), straight([4, 0], [0, 0]))],
      4 * Math.PI,
    ],
    [
      'edges given backward',
      [edges(straight([4, 0], [0, 0]), round([0, 0], 4, 0, 90, 1), straight([0, 0], [0, 4]))],
      4 * Math.PI,
    ],
    [
      'an elliptic sector',
      [edges(straight([0, 0], [20, 0]), oval(0, 45), straight([Math.sqrt(80), Math.sqrt(80)], [0, 0]))],
      100 * Math.atan(2),
    ],
    ['a spline', [edges(straight([0, 0], [6, 0]), parabola)], 12],
    ['an island', [vertices('0 0, 60 0, 60 40, 0 40'), edges(round([9, 9], 2, 0, 360, 1))], 2400],
    ['an island on the edge', [vertices('0 0, 60 0, 60 40, 0 40'), vertices('9 0, 19 0, 19 10, 9 10')], 2300],
  ])('with %s', (_, paths, area) => expectRead(dxf([hatch(paths)]), [area], /from hatching alone/))

  test('a hatch of a drawn outline adds nothing, and a mirrored one is mirrored', () => {
    const path = vertices('0 0, 40 0 1, 40 20, 0 20 1')
    const result = dxf([hatch([path]), SLOT])
    expectRead(result, [SLOT_AREA])
    expect(result.others).toEqual([])
    expect(dxf([hatch([path], FROM_BELOW)]).outlines[0].bounds[0]).toBeCloseTo(-50)
  })
})

test('paper space is read only when model space is empty', () => {
  const layout = square(0, 0, 9, 67, 1)
  expectRead(dxf([layout]), [81], /paper space was read/)
  expectRead(dxf([insert('a', [0, 0], 67, 1)], { blocks: block('a', [0, 0], PLATE) }), [2400], /paper space was read/)
  expectRead(dxf([], { blocks: block('*Paper_Space0', [0, 0], layout) }), [81], /paper space was read/)
  expectRead(dxf([layout, PLATE]), [2400], /1 in paper space/)
})

test('decimal commas are read', () => expectRead(dxf([circle([0, 0], '1,500')]), [2.25 * Math.PI], /decimal marks/))

test('outlines are picked by number or by layer', () => {
  const text = dxfText([square(0, 0, 9, 8, 'FRAME'), square(1, 1, 4, 8, 'PART'), square(2, 2, 1, 8, 'PART')])
  expect(importText(text)).toMatchObject({
    layers: ['FRAME', 'PART'],
    outlines: [{ number: 1 }],
    others: [
      { number: 2, inside: 1, layer: 'PART' },
      { number: 3, inside: 2 },
    ],
  })
  expectRead(importText(text, { pick: [2] }), [16])
  expectRead(importText(text, { pick: [1, 3] }), [81], /nested/)
  expectRead(importText(text, { layer: 'part' }), [16], /nested/)
  expect(() => importText(text, { pick: [4] })).toThrow('there is no outline 4')
  expect(() => importText(text, { layer: 'rib' })).toThrow('its layers are "FRAME"; "PART"')
  expect(svg('<g id="ribs"><circle r="1"/></g>').layers).toEqual(['ribs'])
})
