import { csvParseRows } from 'd3-dsv'
import fc from 'fast-check'
import { describe, expect } from 'vitest'
import { parseArguments } from '@main/cli/arguments'
import { COMMANDS } from '@main/cli/command-table'
import { partOf, sweepOf } from '@main/cli/commands/sweep-options'
import { batchLine, headerLine, parseBatch, parseHeader } from '@shared/io/export/sweep-share'
import { sweepCsv, sweepMapCsv } from '@shared/io/export/sweep-csv'
import { studyIssues } from '@shared/analyses/study/check'
import { parseBoundaries, parseNumbers } from '@shared/analyses/study/lists'
import { checkSweep } from '@shared/analyses/sweep/parameters'
import { splitSweep } from '@shared/analyses/sweep/shares'
import { pointCount, valuesAt } from '@shared/analyses/sweep/sweep'
import { damaged, expectPlainProblems, hundredths, property, resultOrRefusal } from '../support/properties'

const sweepArguments = (words) => parseArguments('sweep', COMMANDS.get('sweep'), ['scene.json', ...words])

describe('arguments', () => {
  const value = fc.string({ minLength: 1, unit: 'grapheme' }).filter((text) => !text.startsWith('--'))
  const line = fc
    .constantFrom(...COMMANDS)
    .chain(([name, command]) =>
      fc.tuple(
        fc.constant(name),
        fc.tuple(...command.operands.map(() => value.filter((text) => !text.startsWith('-')))),
        fc.shuffledSubarray(Object.keys(command.options)),
        fc.tuple(...Object.keys(command.options).map(() => fc.tuple(value, fc.boolean()))),
        fc.nat(12),
      ),
    )
  property('come back as given, in any order and form', 100, line, ([name, operands, keys, values, place]) => {
    const command = COMMANDS.get(name)
    const options = new Map(keys.map((key, i) => [key, command.options[key].value ? values[i][0] : '']))
    const words = [...options].map(([key, text], i) =>
      !text ? [`--${key}`] : values[i][1] ? [`--${key}=${text}`] : [`--${key}`, text],
    )
    expect(parseArguments(name, command, words.toSpliced(place, 0, operands).flat())).toEqual({ operands, options })
  })

  const scene = {
    format: 1,
    wave: { frequency: 50, soundSpeed: 343 },
    source: { type: 'plane', direction: 0 },
    obstacles: [0, 3].map((x) => ({
      shape: { type: 'circle', radius: 1 },
      position: [x, 0],
      surface: { type: 'soft' },
    })),
  }
  const samples = [
    '--frequency 100:200:25 --direction=-10:10:5 --part 2/3 --angles 8',
    '--vary obstacles[0].shape.radius=0.5:1:0.25,obstacles[*].position[1]=0:1:1',
    '--vary obstacles[1].gap=1:2:0.5 --wavenumber 1:2:1',
  ]
  const words = [...'-=:,/. *', '--', '__proto__', '.constructor', '[9]', ' --json', ' -x']
  property('give a sweep that its shares cover once, or a refusal', 80, damaged(samples, words), (text) => {
    resultOrRefusal(() => {
      const args = sweepArguments(text.split(' '))
      const sweep = sweepOf(args)
      checkSweep(scene, sweep)
      const indices = splitSweep(sweep, partOf(args).count)
        .flat()
        .sort((a, b) => a - b)
      expect(indices.filter((index, i) => index === i)).toHaveLength(pointCount(sweep))
      return sweep
    })
  })
})

describe('ranges and lists', () => {
  const range = fc.tuple(
    hundredths(-20, 20),
    hundredths(-20, 20),
    hundredths(0.25, 9),
    fc.integer({ min: -300, max: 300 }),
  )
  property('step evenly from one end to the other, at any scale', 80, range, ([a, b, c, power]) => {
    const [from, to, step] = [a, b, c].map((value) => Number(`${value}e${power}`))
    const [{ values }] = sweepOf(sweepArguments([`--direction=${from}:${to}:${step}`])).axes
    const steps = Math.ceil(Math.round(100 * Math.abs(b - a)) / Math.round(100 * c))
    expect(values).toHaveLength(steps + 1)
    expect([values[0], values.at(-1)]).toEqual([from, to])
    values.slice(0, -1).forEach((value, i) => expect(Math.abs(value - from) / step).toBeCloseTo(i, 8))
  })

  const item = fc.tuple(fc.nat(50), fc.nat(5), fc.integer({ min: 1, max: 4 }))
  property('give every listed number in order', 100, fc.array(item, { minLength: 1 }), (items) => {
    const text = items.map(([from, more, step]) => (more ? `${from}:${from + more * step}:${step}` : from)).join(', ')
    expect(parseNumbers(text)).toEqual(
      items.flatMap(([from, more, step]) => Array.from({ length: more + 1 }, (_, i) => from + i * step)),
    )
  })

  property(
    'give a study or a refusal when damaged',
    80,
    damaged(['1,2,5:20:5', 'karp:8,feng:3,dtn'], [...':,-.e ']),
    (text) => {
      const radii = resultOrRefusal(() => parseNumbers(text))
      const boundaries = resultOrRefusal(() => parseBoundaries(text))
      expectPlainProblems(studyIssues({ kind: 'boundaries', radii, boundaries }))
    },
  )
})

describe('shares', () => {
  const sweep = {
    axes: [
      { parameter: 'wavenumber', values: [1, 2.5] },
      { parameter: 'direction', values: [0, 90] },
    ],
    angles: 2,
  }
  const header = { fingerprint: 'abc', part: { number: 1, count: 2 }, sweep }
  const pointAt = (index, [re, im], text) => ({
    index,
    values: valuesAt(sweep, index),
    wavenumber: 1,
    direction: 0,
    ...(index === 3
      ? { backscatter: null, crossSection: null, errorEstimate: null, failure: text }
      : {
          backscatter: [re, im],
          forward: [im, re],
          crossSection: { scattering: 1, absorption: 0, extinction: 1 },
          errorEstimate: 1e-5,
          converged: true,
          method: 'multipole',
          warnings: [text],
          farField: { angles: [0, 180], re: [re, 0], im: [im, 0] },
        }),
  })
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)
  const points = fc.array(fc.tuple(fc.nat(3), fc.tuple(number, number), fc.string({ unit: 'binary' })), {
    maxLength: 4,
  })

  property('keep every digit, and give nothing from a torn line', 100, fc.tuple(points, fc.nat()), ([all, tear]) => {
    const batch = { seconds: 0.5, points: all.map((point) => pointAt(...point)) }
    const line = batchLine(header, batch)
    expect(line.split(/[\r\n]/)).toHaveLength(2)
    expect(parseBatch(line, parseHeader(headerLine(header), 'share'))).toEqual(batch)
    expect(parseBatch(line.slice(0, tear % (line.length - 1)), header)).toBeNull()
    // The CSV leaves a cell empty where a number is not finite, so a failed level shows as an empty cell.
    const rows = csvParseRows(sweepMapCsv(sweep, batch.points)).slice(1)
    batch.points.forEach(({ farField }, row) => {
      const size = farField ? Math.hypot(farField.re[0], farField.im[0]) : 0
      if (size > 1e-150 && size < 1e150) expect(rows[row][sweep.axes.length]).toMatch(/\d/)
    })
  })

  const file =
    headerLine(header) + batchLine(header, { seconds: 1, points: [0, 3].map((index) => pointAt(index, [1, 2], 'no')) })
  property('give only points of their sweep when damaged', 150, damaged([file], [...'{}[],"\n', 'null']), (text) => {
    const [first, ...lines] = text.split('\n')
    const read = resultOrRefusal(() => parseHeader(first, 'share'))
    if (!read) return
    const kept = lines.flatMap((line) => resultOrRefusal(() => parseBatch(line, read))?.points ?? [])
    for (const { index, values } of kept) expect(values).toEqual(valuesAt(read.sweep, index))
    expect(splitSweep(read.sweep, read.part.count).flat()).toHaveLength(pointCount(read.sweep))
    for (const csvOf of [sweepCsv, sweepMapCsv])
      expect(csvParseRows(csvOf(read.sweep, kept))).toHaveLength(kept.length + 1)
  })
})
