import { expect, test } from 'vitest'
import type { Scene, Surface } from '@shared/document/schema'
import { layoutIssues } from '@shared/model/layout'
import { modelWarnings } from '@shared/model/warnings'

/** A duct 0.5 m wide, with a cut that reaches `half` to each side of its middle. */
const cutDuct = (half: number, surface: Surface): Scene => ({
  format: 1,
  wave: { frequency: 500, soundSpeed: 343 },
  source: { type: 'plane', direction: 0 },
  surroundings: { type: 'duct', width: 0.5 },
  obstacles: [
    {
      shape: {
        type: 'polygon',
        points: [
          [0, -half],
          [1, -half],
          [1, half],
          [0, half],
        ],
      },
      surface,
      cut: true,
    },
  ],
})

test('a cut as wide as the duct lines its walls, and a narrower one is refused', () => {
  expect(layoutIssues(cutDuct(0.25, { type: 'soft' }))).toEqual([])
  expect(layoutIssues(cutDuct(0.2, { type: 'soft' }))[0].message).toMatch(/cuts nothing/)
})

test('a cut of a material, which neither fills nor lines it, is warned of', () => {
  expect(modelWarnings(cutDuct(0.4, { type: 'porous', flowResistivity: 10000 }))).toEqual([
    expect.stringMatching(/is a cut, so its porous material is not used/),
  ])
  expect(modelWarnings(cutDuct(0.4, { type: 'hard' }))).toEqual([])
})
