import { expect, test } from 'vitest'
import { fromPreset } from '@shared/geometry/gallery'
import { checkSweep, sceneAt } from '@shared/analyses/sweep/parameters'
import { steppedValues, valuesAt } from '@shared/analyses/sweep/sweep'
import { circle, HARD, LINED, scene, SQUARE } from '../../../support/scenes'

const rod = { shape: circle(0.5), surface: HARD }
const pair = scene([
  { shape: SQUARE, surface: LINED },
  { ...rod, position: [3, 0] },
  { ...rod, position: [0, 9] },
])
const over = (parameter, ...values) => ({ axes: [{ parameter, values }] })

test('steps include both ends, run either way, and print tidily', () => {
  expect(steppedValues(0, 0.5, 0.1)).toEqual([0, 0.1, 0.2, 0.3, 0.4, 0.5])
  expect(steppedValues(10, 0, 4)).toEqual([10, 6, 2, 0])
  expect(steppedValues(-0.3, 0.1, 0.1)).toEqual([-0.3, -0.2, -0.1, 0, 0.1])
  expect(steppedValues(3, 3, 0)).toEqual([3])
  expect(() => steppedValues(0, 1, 0)).toThrow(/not be zero/)
  expect(() => steppedValues(0, 1, 1e-9)).toThrow(/limit/)
})

test('the last axis changes fastest', () => {
  const sweep = {
    axes: [
      { parameter: 'wavenumber', values: [1, 2] },
      { parameter: 'direction', values: [0, 10, 20] },
    ],
  }
  expect([0, 2, 4].map((index) => valuesAt(sweep, index))).toEqual([
    [1, 0],
    [1, 20],
    [2, 10],
  ])
})

test('a path changes only its own number, even one that was left out or is shared', () => {
  const before = structuredClone(pair)
  const radii = (changed) => changed.obstacles.map(({ shape }) => shape.radius)
  expect(radii(sceneAt(pair, over('obstacles[1].shape.radius', 0.2), 0))).toEqual([undefined, 0.2, 0.5])
  expect(radii(sceneAt(pair, over('obstacles[*].shape.radius', 0.2), 0))).toEqual([undefined, 0.2, 0.2])
  expect(sceneAt(pair, over('obstacles[0].position[1]', 4), 0).obstacles[0].position).toEqual([0, 4])
  expect(sceneAt(pair, over('obstacles[0].rotation', 4), 0).obstacles[0].rotation).toBe(4)
  expect(pair).toEqual(before)
})

test('a gap is measured from wall to wall', () => {
  const { position } = sceneAt(pair, over('obstacles[1].gap', 0.01), 0).obstacles[1]
  expect(position).toEqual([expect.closeTo(0.7 + 0.01 + 0.5, 8), expect.closeTo(0, 8)])
})

test.each([
  [over('frequency', 100), /no sound speed/],
  [over('obstacles[7].rotation', 1), /no number at obstacles\[7\]/],
  [over('obstacles[0].shape', 1), /no number/],
  [over('obstacles.length', 1), /no number/],
  [over('obstacles[1].surface.reactance', 1), /no number/],
  [over('solver.tolerance', 1), /no number/],
  [{ axes: [...over('direction', 0).axes, ...over('wavenumber', 1).axes] }, /last axis/],
])('bad sweep %# is refused as a whole', (sweep, message) => expect(() => checkSweep(pair, sweep)).toThrow(message))

test('a gap holds whichever axis comes first', () => {
  const axes = [...over('obstacles[1].gap', 0.1).axes, ...over('obstacles[1].shape.radius', 0.2).axes]
  expect(sceneAt(pair, { axes }, 0).obstacles[1].position[0]).toBeCloseTo(0.7 + 0.1 + 0.2, 7)
})

const pacman = (mouth) => ({ ...fromPreset({ name: 'pacman', parameters: { size: 1, mouth } }), surface: HARD })

test('a gallery parameter makes the shape again, and a value out of range fails only its point', () => {
  const drawn = scene([pacman(70), { ...rod, position: [5, 0] }])
  const sweep = over('obstacles[*].preset.parameters.mouth', 5, 120)
  checkSweep(drawn, sweep)
  expect(() => sceneAt(drawn, sweep, 0)).toThrow(/mouth: must be from 10 to 270, not 5/)
  expect(sceneAt(drawn, sweep, 1).obstacles).toEqual([pacman(120), drawn.obstacles[1]])
})

test('a preset that does not make its shape is refused', () => {
  const edited = scene([{ ...pacman(70), shape: SQUARE }])
  expect(() => checkSweep(edited, over('obstacles[0].preset.parameters.mouth', 90))).toThrow(/does not make this shape/)
  expect(() => checkSweep(edited, over('obstacles[0].preset.parameters.jaw', 90))).toThrow(/no number/)
})
