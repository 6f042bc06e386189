import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { expect } from 'vitest'
import { withoutParameter, withParameterRenamed } from '@shared/document/parameter-edits'
import { parseDocument } from '@shared/document/parse'
import { rebind } from '@shared/document/rebind'
import { resolve } from '@shared/document/resolve'
import { serialiseScene } from '@shared/document/serialise'
import { damaged, hundredths, property, resultOrRefusal } from '../support/properties'

// The names are parts of one another and of functions' names, and e3 is how an exponent ends.
const NAMES = ['a', 'ab', 'e3', 'si']

/** Each formula comes with its value in plain JavaScript, and is positive. */
const formulaIn = (names) =>
  fc.tuple(fc.constantFrom(...names), fc.constantFrom(...names), hundredths(0.1, 3), fc.nat(4)).map(
    ([p, q, n, form]) =>
      [
        { written: n, at: () => n },
        { written: p, at: (v) => v[p] },
        { written: `${n}/${p} + ${q}^2`, at: (v) => n / v[p] + v[q] ** 2 },
        { written: `1e3*${p}/1000 + ${n}`, at: (v) => v[p] + n },
        { written: `2 + sin(${p} - ${q})`, at: (v) => 2 + Math.sin(v[p] - v[q]) },
      ][form],
  )

const number = formulaIn(NAMES)
const designs = fc.record({
  a: hundredths(0.5, 2),
  ab: hundredths(0.5, 2),
  e3: formulaIn(['a', 'ab']),
  si: formulaIn(['a', 'e3']),
  rods: fc.array(fc.tuple(number, number, number), { minLength: 1, maxLength: 5 }),
})

const documentOf = ({ a, ab, e3, si, rods }) => ({
  format: 1,
  wave: { wavenumber: 1 },
  source: { type: 'plane', direction: 0 },
  obstacles: rods.map(([radius, x, y]) => ({
    shape: { type: 'circle', radius: radius.written },
    position: [x.written, y.written],
    surface: { type: 'hard' },
  })),
  parameters: { si: si.written, e3: e3.written, ab, a },
})

const numbersOf = ({ obstacles }) => obstacles.flatMap(({ shape, position }) => [shape.radius, ...position])
const near = (numbers) => numbers.map((value) => expect.closeTo(value, 6))

property('a saved document keeps its formulas, and resolves to their values', 60, designs, (design) => {
  const document = parseDocument(serialiseScene(documentOf(design)))
  expect(document).toEqual(documentOf(design))
  const values = { a: 1.5, ab: design.ab }
  for (const name of ['e3', 'si']) values[name] = design[name].at(values)
  expect(numbersOf(resolve(document, { a: 1.5 }))).toEqual(near(design.rods.flat().map(({ at }) => at(values))))
})

property(
  'renaming or deleting a parameter leaves the scene as it is',
  60,
  fc.tuple(designs, fc.constantFrom(...NAMES)),
  ([design, name]) => {
    const document = documentOf(design)
    for (const edited of [withParameterRenamed(document, name, 'b'), withoutParameter(document, name)]) {
      expect(edited.parameters).not.toHaveProperty(name)
      expect(numbersOf(resolve(edited))).toEqual(near(numbersOf(resolve(document))))
    }
  },
)

const shuffles = designs.chain((design) => fc.tuple(fc.constant(design), fc.shuffledSubarray([...design.rods.keys()])))

property('formulas follow their obstacles through reordering and deleting', 60, shuffles, ([design, order]) => {
  const document = documentOf(design)
  const scene = resolve(document)
  const rebound = rebind(document, scene, { ...scene, obstacles: order.map((i) => scene.obstacles[i]) })
  expect(rebound).toEqual({
    document: { ...document, obstacles: order.map((i) => document.obstacles[i]) },
    changed: [],
  })
})

property(
  'an edit gives the scene asked for, and reports each formula that it changes',
  60,
  fc.tuple(designs, fc.nat(2), hundredths(0.01, 2)),
  ([design, which, change]) => {
    const document = documentOf(design)
    const scene = resolve(document)
    const [radius, ...position] = numbersOf(scene)
      .slice(0, 3)
      .map((value, i) => (i === which ? value + change : value))
    const edited = {
      ...scene,
      obstacles: scene.obstacles.with(0, { ...scene.obstacles[0], shape: { type: 'circle', radius }, position }),
    }
    const rebound = rebind(document, scene, edited)
    expect(numbersOf(resolve(rebound.document))).toEqual(near(numbersOf(edited)))
    const lost = numbersOf(document).filter(
      (written, i) => typeof written === 'string' && written !== numbersOf(rebound.document)[i],
    )
    expect(rebound.changed.map(({ formula }) => formula)).toEqual(lost)
    expect(lost.length).toBeLessThan(2)
  },
)

const STUDY = readFileSync(new URL('../fixtures/format-1/design-study.scene.json', import.meta.url), 'utf8')
const WORDS = [...'"():,*-0', 'cap', 'height', 'null', 'log', '"__proto__":1,', 'constructor', '[]', '{}']

property('a damaged document resolves or is refused', 150, damaged([STUDY], WORDS), (text) => {
  const document = resultOrRefusal(() => parseDocument(text))
  if (document) expect(resolve(document)).not.toHaveProperty('parameters')
})
