import fc from 'fast-check'
import { describe, expect } from 'vitest'
import { importOutlines } from '@shared/io/import/import-outlines'
import { numeralIn, valueOf } from '@shared/io/import/points/numerals'
import { damaged, polygon, property, resultOrRefusal, saved, saving } from '../support/properties'

import { expectOutlinesOrRefusal, expectPolygon } from './outlines'

describe('point lists', () => {
  const dialect = fc.record({
    marks: fc.constantFrom(['.', ','], ['.', ';'], [',', ';'], ['.', '\t'], [',', '\t'], ['.', '  '], ['.', ' | ']),
    title: fc.constantFrom('', 'Bracket\n', '# exported\n\n'),
    unit: fc.constantFrom(['mm', 1e-3], ['in', 0.0254], ['m', 1]),
    quote: fc.constantFrom('', '"'),
    swapped: fc.boolean(),
    closed: fc.boolean(),
  })
  property('give the same polygon in any dialect', 50, fc.tuple(polygon, dialect, saving), ([points, style, how]) => {
    const {
      marks: [decimal, separator],
      title,
      unit: [unit, metres],
      quote,
      swapped,
      closed,
    } = style
    const cells = [...points, ...(closed ? [points[0]] : [])].map((point) =>
      point.map((v) => String(v).replace('.', decimal)),
    )
    const rows = [[`x [${unit}]`, `y [${unit}]`], ...cells].map((row) =>
      (swapped ? row.toReversed() : row).map((cell) => quote + cell + quote).join(separator),
    )
    const result = importOutlines(saved(`${title}${rows.join('\n')}\n`, how), 'part.csv', { smoothing: 'polygon' })
    expectPolygon(
      result,
      points.map((point) => point.map((value) => value * metres)),
    )
  })

  const locale = fc.constantFrom(['en-US', '.'], ['de-DE', ','], ['fr-FR', ','], ['de-CH', '.'])
  property(
    'read numerals as locales write them',
    100,
    fc.tuple(fc.integer(), fc.nat(5), locale),
    ([n, places, [name, mark]]) => {
      const value = n / 10 ** places
      const text = value.toLocaleString(name, { maximumFractionDigits: 5 }).replace(/\s/g, ' ').replace(/’/g, "'")
      expect(valueOf(numeralIn(text), mark)).toBe(value)
      expect(valueOf(numeralIn(value.toExponential().replace('e', 'D')))).toBe(value)
    },
  )

  const ring = (count, write) =>
    Array.from({ length: count }, (_, i) =>
      write(Math.cos((2 * Math.PI * i) / count), Math.sin((2 * Math.PI * i) / count), i),
    )
  const samples = [
    'Plate\nX [mm];Y [mm]\n0;0\n1.500,0;0\n1.500,0;500\n0;500\n',
    'loop,x,y,z\n1,0,0,5\n1,4,0,5\n1,2,3.5,5\n2,10,0,5\n2,14,0,5\n2,12,3,5\n',
    '0 0\n3 0\n3 3\n0 3\n\n10 0\n13 0\n12 2\n',
    ['FOIL', ...ring(16, (c, s) => `${((1 + c) / 2).toFixed(4)} ${(0.04 * s * (1 - c)).toFixed(4)}`)].join('\n'),
    'FOIL\n4. 4.\n\n0 0\n0.2 0.05\n0.6 0.04\n1 0\n\n0 0\n0.2 -0.03\n0.6 -0.02\n1 0\n',
    ring(20, (c, s, i) => `${i}\t${(20 * c).toFixed(2)} mm\t${(9 * s).toFixed(2)} mm`).join('\n'),
  ]
  const words = [...'\n\t,;"#-. ', '\n\n', 'x', 'mm', 'sep=;\n', '\n0 0\n', 'total']
  property('give outlines or a refusal when damaged', 120, damaged(samples, words), expectOutlinesOrRefusal)
  property('give outlines or a refusal for any bytes', 100, fc.uint8Array({ size: 'medium' }), (bytes) => {
    resultOrRefusal(() => importOutlines(bytes, 'part'))
  })
})
