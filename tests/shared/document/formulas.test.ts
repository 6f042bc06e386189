import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { rangeValues } from '@shared/analyses/range'
import { withoutParameter, withParameterRenamed } from '@shared/document/parameter-edits'
import { checkDocument, parseDocument } from '@shared/document/parse'
import { rebind, withOffset } from '@shared/document/rebind'
import { resolve } from '@shared/document/resolve'
import { sceneSchema } from '@shared/document/schema'
import { shownVariants } from '@shared/document/variants'
import { presetOf } from '@shared/geometry/gallery'
import { formulaOfEntry } from '@shared/units/formula-entry'

const study = parseDocument(readFileSync(new URL('../../fixtures/format-1/design-study.scene.json', import.meta.url)))

test('a document resolves to plain numbers, with its gallery shapes and curves made again', () => {
  const scene = resolve(study, { height: 6 })
  expect(sceneSchema.safeParse(scene).error).toBeUndefined()
  const [wall, foil, curve] = scene.obstacles
  expect(wall.shape.points[2]).toEqual([1, 6])
  expect(presetOf(foil).parameters.size).toBe(2)
  expect(curve.shape.x).toBe('(1)*cos(t)')
  expect(scene).toMatchObject({ wave: { frequency: 100 }, source: { direction: 10 }, probes: [[12, 1]] })
})

test('a variant that gives no scene says why, and a hidden one is left out', () => {
  const variants = [...study.variants, { name: 'Sunk', parameters: { height: -3 } }]
  expect(shownVariants(checkDocument({ ...study, variants }))).toMatchObject([
    { name: 'Low', index: 0, scene: { probes: [[4, 1]] } },
    { name: 'Sunk', index: 2, issues: [{ message: 'must be above zero, not -1' }] },
  ])
})

const defining = (parameters) => ({ parameters: { ...study.parameters, ...parameters } })
const sweeping = (fields) => ({ analyses: [{ name: 'A', type: 'sweep', ...fields }] })

test.each([
  [{ probes: [[0, 'hieght']] }, 'probes[0][1]: there is no parameter "hieght"; did you mean "height"?'],
  [{ probes: [['1/(f - 100)', 0]] }, 'probes[0][0]: the formula "1/(f - 100)" has no finite value'],
  [{ probes: [['2 f', 0]] }, 'probes[0][0]: the formula cannot be read'],
  [{ solver: { tolerance: '1/f' } }, 'solver.tolerance: expected a number'],
  [defining({ height: '6*cap' }), 'parameters.cap: "cap" is defined by itself: cap → height → cap'],
  [defining({ tilt: 'angle' }), 'parameters.tilt: there is no parameter "angle"'],
  [defining({ tilt: [1] }), 'parameters.tilt: expected a number, or a formula'],
  [defining({ pi: 3 }), 'parameters.pi: "pi" already has a meaning'],
  [defining({ 'cap height': 3 }), 'parameters.cap height: a name starts with a letter'],
  [defining({ f: 0 }), 'wave.frequency: must be greater than 0, not 0, which is what "f" comes to'],
  [{ sliders: { width: { from: 0, to: 1 } } }, 'sliders.width: there is no parameter'],
  [{ variants: [{ name: 'A', parameters: { width: 1 } }] }, 'variants[0].parameters: there is no parameter "width"'],
  [{ variants: [study.variants[0], study.variants[0]] }, 'variants[1].name: two variants are named "Low"'],
  [sweeping({ frequency: '0:10:log5' }), 'analyses[0].frequency: equal ratios need ends of one sign'],
  [sweeping({ frequency: 100 }), 'analyses[0].frequency: expected FROM:TO:STEP'],
  [sweeping({ frequencies: '1,2' }), 'analyses[0].frequencies: unknown field; did you mean "frequency"?'],
])('%j is refused by name and place', (changes, message) => {
  expect(() => checkDocument({ ...study, ...changes })).toThrow(message)
})

test('a renamed parameter is followed everywhere, and one that is swept is not deleted', () => {
  const renamed = checkDocument(withParameterRenamed(withParameterRenamed(study, 'height', 'h'), 'tilt', 'lean'))
  expect(JSON.stringify(renamed)).not.toMatch(/\bheight|tilt/)
  expect(shownVariants(renamed)).toEqual(shownVariants(study))
  expect(() => withParameterRenamed(study, 'cap', 't')).toThrow('a curve uses it')
  expect(() => withParameterRenamed(study, 'cap', 'f')).toThrow('already')
  expect(() => withoutParameter(study, 'height')).toThrow('the sweep "Height and frequency" varies it')
})

test.each([
  ['100:800:log4', [100, 200, 400, 800]],
  ['-1:-100:log3', [-1, -10, -100]],
  ['5, 1:2:0.5,10:1000:log3', [5, 1, 1.5, 2, 10, 100, 1000]],
])('the range %s', (text, values) => {
  expect(rangeValues(text)).toEqual(values)
})

test.each([
  ['h + 20 mm', 'h + 0.02'],
  ['=2e-3*h + 1e2cm', '2e-3*h + 1'],
  ['h + 0.5 turn', 'h + 180'],
  ['3 m', null],
  ['lambda/4', null],
  ['2*m', '2*m'],
])('typing %s gives the formula %s', (text, formula) => {
  expect(formulaOfEntry(text, { h: 1, m: 2 })).toBe(formula)
})

test.each([
  ['h', 0.1 + 0.2, 'h + 0.3'],
  ['h + 0.3', -0.3, 'h'],
  ['h - 1', 0.25, 'h - 0.75'],
  ['h * - 1', 2, 'h * - 1 + 2'],
  ['(h + 1)', 2, '(h + 1) + 2'],
])('%s moved by %d is %s', (formula, change, moved) => {
  expect(withOffset(formula, change)).toBe(moved)
})

test('a goal follows its outlines when an obstacle or a part is deleted, and lets go of the deleted one', () => {
  const rod = (radius) => ({ shape: { type: 'circle', radius }, position: [10 * radius, 0], surface: { type: 'hard' } })
  const parts = [0.1, 0.2].map((radius) => ({ ...rod(radius), position: [radius, 0] }))
  const vary = [{ outline: 0 }, { outline: 1 }, { outline: 1, part: 1 }].map((item) => ({ ...item, reach: 0.1 }))
  const document = checkDocument({
    format: 1,
    wave: { wavenumber: 1 },
    source: { type: 'plane', direction: 0 },
    obstacles: [rod(1), { ...rod(2), parts }],
    optimise: { goal: 'minimise', quantity: 'backscatter', vary },
  })
  const before = resolve(document)
  const varied = (obstacles) => rebind(document, before, { ...before, obstacles }).document.optimise.vary
  const [first, second] = before.obstacles
  expect(varied([second])).toEqual(vary.slice(1).map((item) => ({ ...item, outline: 0 })))
  expect(varied([first, { ...second, parts: second.parts.slice(1) }])).toEqual(vary.with(2, { ...vary[2], part: 0 }))
  expect(varied([{ ...first, position: [-9, 0] }, second])).toBe(document.optimise.vary)
})
