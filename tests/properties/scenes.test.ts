import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { describe, expect } from 'vitest'
import { parseJson } from '@shared/text/json'
import { compileFormula } from '@shared/expression/formula'
import { areaOf, perimeterOf } from '@shared/geometry/outline'
import { pathSegments } from '@shared/geometry/path-data'
import { outlineOf } from '@shared/geometry/shapes'
import { layoutIssues } from '@shared/model/layout'
import { parseScene } from '@shared/document/parse'
import { serialiseScene } from '@shared/document/serialise'
import {
  damaged,
  expectFinite,
  expectPlainProblems,
  hundredths,
  property,
  resultOrRefusal,
  saved,
  saving,
} from '../support/properties'

const fixture = (name) => readFileSync(new URL(`../fixtures/format-1/${name}.scene.json`, import.meta.url), 'utf8')
const SCENES = ['every-shape', 'revolved', 'enclosed'].map(fixture)
const JSON_WORDS = [...'{}[],:"\\\n-.e', 'null', '"__proto__":{},', '"constructor":1,', '"type":"x",', '//', '[]']

const measured = (shape) => {
  const outline = outlineOf(shape)
  return { area: areaOf(outline), perimeter: perimeterOf(outline) }
}

describe('scene files', () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)
  const name = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('"farField": [\n1, 2]', '$1', '[1, 2], {a: 1}'))
  const varied = fc.record({ name, description: name, probes: fc.array(fc.tuple(number, number)) })

  property('keep any text and number, however they are saved', 50, fc.tuple(varied, saving), ([fields, how]) => {
    const scene = { ...JSON.parse(SCENES[0]), ...fields }
    expect(parseScene(saved(serialiseScene(scene), how))).toEqual(scene)
  })

  property('are JSON exactly when JSON.parse says so', 150, damaged(SCENES, JSON_WORDS), (text) => {
    let expected
    try {
      expected = JSON.parse(text)
    } catch {
      return expect(() => parseJson(text)).toThrow(/^line \d+, column \d+: /)
    }
    try {
      expect(parseJson(text)).toEqual(expected)
    } catch (error) {
      expect(error.message).toMatch(/^line \d+, column \d+: ".*" is given twice$/s)
    }
  })

  property('are checked or refused when damaged', 60, damaged(SCENES, JSON_WORDS), (text) => {
    const scene = resultOrRefusal(() => parseScene(text))
    if (scene) expectPlainProblems(resultOrRefusal(() => layoutIssues(scene)) ?? [])
  })

  property('are refused when they are any bytes', 60, fc.uint8Array(), (bytes) => {
    expect(resultOrRefusal(() => parseScene(bytes))).toBeUndefined()
  })
})

describe('formulas', () => {
  // Each is written with only the brackets that its rank needs: sums 1, products 2, signs 3, powers 4, atoms 5.
  const atLeast = (rank, term) => (term.rank >= rank ? term.text : `(${term.text})`)
  const OPERATORS = {
    '+': [1, (a, b) => a + b],
    '-': [1, (a, b) => a - b],
    '*': [2, (a, b) => a * b],
    '/': [2, (a, b) => a / b],
  }
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      fc.oneof(
        fc.constant({ text: 't', rank: 5, at: (t) => t }),
        hundredths(0.5, 3).map((value) => ({ text: String(value), rank: 5, at: () => value })),
      ),
      fc
        .tuple(tie('term'), fc.constantFrom(...'+-*/'), tie('term'), fc.constantFrom('', ' '))
        .map(([a, sign, b, gap]) => {
          const [rank, apply] = OPERATORS[sign]
          return {
            text: [atLeast(rank, a), sign, atLeast(rank + 1, b)].join(gap),
            rank,
            at: (t) => apply(a.at(t), b.at(t)),
          }
        }),
      tie('term').map((a) => ({ text: `-${atLeast(3, a)}`, rank: 3, at: (t) => 0 - a.at(t) })),
      fc
        .tuple(tie('term'), fc.constantFrom('^', '**'), fc.constantFrom(['2', 2], ['-1', -1], ['2^2', 4], ['-1^2', -1]))
        .map(([a, sign, [written, power]]) => ({
          text: atLeast(5, a) + sign + written,
          rank: 4,
          at: (t) => a.at(t) ** power,
        })),
      fc
        .tuple(fc.constantFrom('sin', 'cos', 'atan', 'tanh'), tie('term'))
        .map(([name, a]) => ({ text: `${name}(${a.text})`, rank: 5, at: (t) => Math[name](a.at(t)) })),
    ),
  }))

  property(
    'follow the usual precedence, with the right slope',
    150,
    fc.tuple(term, hundredths(0.1, 6)),
    ([{ text, at }, t]) => {
      const { value, slope } = compileFormula(text).evaluate(t)
      fc.pre(Math.abs(at(t)) < 1e6)
      expect(value).toBeCloseTo(at(t), 8)
      const [coarse, fine] = [3e-5, 1e-5].map((h) => (at(t + h) - at(t - h)) / (2 * h))
      if (Math.abs(slope) < 1e4 && Math.abs(coarse - fine) < 1e-6) expect(slope).toBeCloseTo(fine, 3)
    },
  )

  const words = [...'()+-*/^,.?[t ', 'abs(', 'sqrt(', 'log(', 'this', 'true', '"a"', 'constructor', '()', '1e']
  const samples = ['cos(t) + 0.65*cos(2*t) - 0.65', 'max(-0.5, cos(t))*(1 + 0.1*abs(sin(3*t))^1.5)']
  property('give an outline or a refusal when damaged', 40, damaged(samples, words), (x) => {
    resultOrRefusal(() => measured({ type: 'curve', x, y: '1.5*sin(t)' }))
  })
})

describe('path data', () => {
  const whole = fc.integer({ min: -120, max: 120 })
  const point = fc.tuple(whole, whole).map((pair) => pair.map((n) => n / 4))
  const flag = fc.constantFrom(0, 1)
  const command = fc.oneof(
    fc.record({ letter: fc.constantFrom('L', 'T'), points: fc.tuple(point) }),
    fc.record({ letter: fc.constantFrom('Q', 'S'), points: fc.tuple(point, point) }),
    fc.record({ letter: fc.constant('C'), points: fc.tuple(point, point, point) }),
    fc.record({
      letter: fc.constant('A'),
      points: fc.tuple(point),
      arc: fc.tuple(fc.nat(50), fc.nat(50), whole),
      flags: fc.tuple(flag, flag),
    }),
  )
  const SPELLINGS = {
    plain: String,
    bare: (n) => String(n).replace(/\b0\./, '.'),
    padded: (n) => String(n).replace(/\d/, '00$&'),
    exponent: (n) => `${100 * n}E-002`,
  }
  const style = fc.record({
    relative: fc.boolean(),
    spelling: fc.constantFrom(...Object.keys(SPELLINGS)),
    gap: fc.constantFrom(' ', ',', ' ,\n\t'),
    isTight: fc.boolean(),
  })
  function written(commands, { relative, spelling, gap, isTight }) {
    const list = (numbers) => numbers.map(SPELLINGS[spelling]).join(gap)
    const parts = commands.map(({ letter, points, arc, flags }, i) => {
      const [x0, y0] = relative && i > 0 ? commands[i - 1].points.at(-1) : [0, 0]
      const head = arc ? list(arc) + gap + [...flags, ''].join(isTight ? '' : gap) : ''
      const body = list(points.flatMap(([x, y]) => [x - x0, y - y0]))
      return (relative ? letter.toLowerCase() : letter) + (head + body).replaceAll(`${gap}-`, isTight ? '-' : `${gap}-`)
    })
    return `M0 0${parts.join('')}z`
  }

  property(
    'means the same however it is spelt',
    100,
    fc.tuple(fc.array(command, { minLength: 1 }), style),
    ([commands, how]) => {
      const plain = pathSegments(written(commands, { spelling: 'plain', gap: ' ' }))
      expect(plain[0].map(({ to }) => [to.x, to.y])).toEqual([...commands.map(({ points }) => points.at(-1)), [0, 0]])
      expectFinite(plain)
      expect(JSON.stringify(pathSegments(written(commands, how)))).toBe(JSON.stringify(plain))
    },
  )

  const samples = ['M 0 0 H 4 A 1 2 30 0 1 4 3 C 3 4 2 4 1 3.5 Q 0 3 -1 2 Z', 'm1 1h2v2s-1 1-2 1t-1-1a2 2 0 001-2z']
  property('gives an outline or a refusal when damaged', 100, damaged(samples, [...'MmZzAaCLhe.,- ']), (d) => {
    resultOrRefusal(() => measured({ type: 'path', d }))
  })
})
