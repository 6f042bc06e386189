import { expect, test } from 'vitest'
import { withoutParameter, withParameterRenamed, withWritten } from '@shared/document/parameter-edits'
import { checkDocument } from '@shared/document/parse'
import { resolve } from '@shared/document/resolve'
import { compileField, evaluateFormula } from '@shared/expression/formula'
import { FUNCTIONS } from '@shared/expression/functions'
import { circle, HARD, scene } from '../../support/scenes'

const lens = (speedRatio, parameters) =>
  checkDocument({
    ...scene([{ shape: circle(1), surface: { type: 'penetrable', densityRatio: 1, speedRatio } }]),
    parameters,
  })
const speedOf = ({ obstacles }) => obstacles[0].surface.speedRatio

test('a field has the value of its formula, for every operation', () => {
  const calls = Object.entries(FUNCTIONS).map(([name, { arity }]) => `${name}(${arity === 1 ? 'x' : 'x, y'})`)
  for (const formula of [...calls, '-x^2 + y/3 - pi*x^y', 'y^3'])
    expect(compileField(formula)(0.3, 0.7)).toBeCloseTo(evaluateFormula(formula, { x: 0.3, y: 0.7 }), 15)
})

test('a ratio in x or y stays a formula, with the parameters put in', () => {
  const document = lens('1 + a*x - y^2/pi', { a: 0.1 })
  expect(speedOf(document)).toBe('1 + a*x - y^2/pi')
  expect(compileField(speedOf(resolve(document, { a: -2 })))(3, 0)).toBe(-5)
  expect(speedOf(resolve(lens('1 + a', { a: 0.5 })))).toBe(1.5)
  expect(() => lens('1 + b*x', { a: 1 })).toThrow('speedRatio: there is no parameter "b"')
  expect(() => lens(true)).toThrow('speedRatio: expected a number, or a formula')
  expect(() => lens(0)).toThrow('speedRatio: must be at least 0.001')
})

test('a parameter named x keeps its meaning, and cannot take over a coordinate', () => {
  expect(speedOf(resolve(lens('2*x', { x: 0.4 })))).toBe(0.8)
  expect(() => lens('2 + x*y', { x: 0.4 })).toThrow('"x" is both a parameter and one of')
  const document = lens('1 + a*x', { a: 0.1, b: 2 })
  expect(() => withParameterRenamed(document, 'b', 'x')).toThrow('uses x as a coordinate')
  expect(() => withParameterRenamed(document, 'a', 'y')).toThrow('coordinate')
  expect(speedOf(withParameterRenamed(document, 'a', 'slope'))).toBe('1 + slope*x')
  expect(speedOf(withoutParameter(document, 'a'))).toBe('1 + 0.1*x')
})

test('parameters reach the numbers of waves, surroundings, parts and edges', () => {
  const part = { shape: circle('a/4'), surface: { type: 'dielectric', permittivity: ['a', 'a/10'], permeability: 'a' } }
  const edges = [{ pieces: [0], surface: { type: 'lining', flowResistivity: '1000*a' } }]
  const written = checkDocument({
    ...scene([{ shape: circle(1), surface: HARD, edges, parts: [part] }]),
    wave: { period: 'a', depth: '2*a' },
    source: { type: 'points', points: [{ position: [5, 5], phase: 'a' }] },
    surroundings: { type: 'periodic', period: '3*a', ground: { type: 'impedance', resistance: 'a' } },
    parameters: { a: 1 },
  })
  const placed = withWritten(written, ['obstacles', 0, 'parts', 0, 'position', 1], 'a')
  expect(resolve(withParameterRenamed(placed, 'a', 'b'), { b: 2 })).toMatchObject({
    wave: { period: 2, depth: 4 },
    source: { points: [{ phase: 2 }] },
    surroundings: { period: 6, ground: { resistance: 2 } },
    obstacles: [
      {
        edges: [{ surface: { flowResistivity: 2000 } }],
        parts: [{ shape: circle(0.5), position: [0, 2], surface: { permittivity: [2, 0.2], permeability: 2 } }],
      },
    ],
  })
})
