import { expect, test } from 'vitest'
import { solve } from '@main/library/index'

test('a probe beneath the ground reads nothing, and one on it reads the field', async () => {
  const { probes } = await solve(
    {
      format: 1,
      wave: { wavenumber: 2 },
      source: { type: 'plane', direction: -40 },
      surroundings: { type: 'ground', surface: { type: 'hard' } },
      obstacles: [{ shape: { type: 'circle', radius: 0.5 }, surface: { type: 'hard' }, position: [0, 1] }],
      probes: [
        [2, -0.2],
        [2, 0],
      ],
      solver: { method: 'boundary-integral' },
    },
    { threads: 1 },
  )
  expect(probes.map(({ total }) => total === null)).toEqual([true, false])
})
