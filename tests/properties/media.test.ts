import fc from 'fast-check'
import { encode } from 'fast-png'
import { describe, expect, test } from 'vitest'
import { mediumSchema } from '@shared/analyses/pulse/medium'
import { profileIssues } from '@shared/analyses/pulse/medium-check'
import { greysOf } from '@shared/analyses/pulse/medium-map'
import { readMapTable } from '@shared/io/import/media/map-table'
import { readPicture } from '@shared/io/import/media/picture'
import { readProfile } from '@shared/io/import/media/profile'
import { damaged, hundredths, property, resultOrRefusal, saved, saving } from '../support/properties'

const marks = fc.constantFrom(['.', ','], ['.', ';'], [',', ';'], ['.', '\t'], [',', '\t'], ['.', ' '])
const written = (rows, [decimal, separator]) =>
  rows.map((row) => row.map((cell) => String(cell).replace('.', decimal)).join(separator)).join('\n')
const bytesOf = (text) => new TextEncoder().encode(text)
const WORDS = [',', ';', '\n', '-', 'x', '"', '#', '(km)', 'e9', 'constructor']

describe('tables', () => {
  const table = fc.array(fc.array(hundredths(300, 4000), { minLength: 3, maxLength: 3 }), {
    minLength: 2,
    maxLength: 6,
  })
  property('give the same map in any dialect', 40, fc.tuple(table, marks, saving), ([rows, style, how]) => {
    expect(readMapTable(saved(written(rows, style), how)).table).toEqual(rows)
  })

  property('give the same profile in km, from the top', 40, fc.tuple(table, saving), ([rows, how]) => {
    const lines = rows.map(([speed], i) => [i / 2, speed, 0.5]).toReversed()
    const text = written([['Altitude [km]', 'c (m/s)', 'absorption (dB/m/Hz²)'], ...lines], [',', ';'])
    expect(readProfile(saved(text, how)).profile).toEqual({
      heights: rows.map((_, i) => 500 * i),
      soundSpeed: rows.map(([speed]) => speed),
      quadraticAbsorption: rows.map(() => 500),
    })
  })

  test('may have a row of units, and a column of notes', () => {
    const { profile, warnings } = readProfile(bytesOf('z,note,c\nkm,,m/s\n0,calm,340\n1,,336\n'))
    expect([profile, warnings.length]).toEqual([{ heights: [0, 1000], soundSpeed: [340, 336] }, 1])
  })

  const samples = ['height (m),speed (m/s),density\n0,340,1.2\n100,338.5,1.19\n', '1500 1520\n1480 1490\n']
  property('that are damaged give a valid medium or a reason', 150, damaged(samples, WORDS), (text) => {
    resultOrRefusal(() => {
      const { profile } = readProfile(bytesOf(text))
      expect(mediumSchema.safeParse({ profile }).success).toBe(true)
      expect(profileIssues(profile)).toEqual([])
      return profile
    })
    resultOrRefusal(() => readMapTable(bytesOf(text)))
  })
})

describe('pictures', () => {
  const greys = fc.uint8Array({ minLength: 12, maxLength: 12 })
  const pngOf = (values, channels, depth = 8) => {
    const samples = [...values].flatMap(
      (grey) => [[grey], [grey, 255], [grey, grey, grey], [grey, grey, grey, 255]][channels - 1],
    )
    const data = depth === 8 ? Uint8Array.from(samples) : Uint16Array.from(samples, (sample) => 257 * sample)
    return encode({ width: 4, height: 3, channels, depth, data })
  }
  const form = fc.tuple(greys, fc.integer({ min: 1, max: 4 }), fc.constantFrom(8, 16))
  property('give the same greys in any form', 40, form, ([values, channels, depth]) => {
    const { picture } = readPicture(pngOf(values, channels, depth))
    expect([picture.columns, greysOf(picture.greys)]).toEqual([4, values])
  })

  property(
    'that are damaged give a reason',
    100,
    fc.tuple(greys, fc.nat(), fc.nat(255), fc.boolean()),
    ([values, at, byte, isCut]) => {
      const file = pngOf(values, 1)
      resultOrRefusal(() => readPicture(isCut ? file.slice(0, at % file.length) : file.with(at % file.length, byte)))
    },
  )

  test('of one bit, and with a palette, are unpacked', () => {
    const bits = encode({ width: 3, height: 2, channels: 1, depth: 1, data: Uint8Array.of(0b10100000, 0b01000000) })
    expect([...greysOf(readPicture(bits).picture.greys)]).toEqual([255, 0, 255, 0, 255, 0])
    const palette = [
      [10, 10, 10],
      [255, 0, 0],
    ]
    const { picture, warnings } = readPicture(
      encode({ width: 2, height: 1, channels: 1, data: Uint8Array.of(1, 0), palette }),
    )
    expect([[...greysOf(picture.greys)], warnings.length]).toEqual([[76, 10], 1])
  })
})
