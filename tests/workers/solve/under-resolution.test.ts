import { expect, test } from 'vitest'
import { roundedPast } from '@shared/limits'
import { Solver } from '@workers/api'
import { circle, scene, SOFT, solve } from '../../support/scenes'

const rod = (grid = undefined) => [{ shape: circle(1), surface: SOFT, grid }]

test.each(['patch', 'central'])('a fixed %s grid says when it cannot carry the wave', async (name) => {
  const scheme = name === 'central' ? name : undefined
  const coarse = await solve(scene(rod({ rays: 40, rings: 10 }), { k: 30, scheme }))
  expect(coarse.grids[0].underResolved).toBe(true)
  expect(coarse.warnings[0]).toMatch(/under-resolved: it has 1(\.\d)? points per wavelength/)
  const fine = await solve(scene(rod({ rays: 40, rings: 10 }), { k: 2, scheme }))
  expect(fine.warnings.join()).not.toContain('under-resolved')
})

test("a resolution study says when Karp's terms, not the grid, limit its order", async () => {
  async function warnings(terms) {
    const given = scene(rod(), { k: 10, boundary: { type: 'karp', terms } })
    return (await new Solver().study(given, { kind: 'resolution', levels: 2, orders: [4] })).result.warnings
  }
  expect(await warnings(8)).toEqual([expect.stringMatching(/Karp.*8.*not the grid/)])
  expect(await warnings(30)).toEqual([])
})

test('a refusal never rounds an amount down to its limit', async () => {
  expect([10000.4, 12345, 9999.9].map((amount) => roundedPast(amount, 10000, 3))).toEqual([10000.4, 12300, 10000])
  await expect(solve(scene(rod(), { k: 300.2 * Math.PI }))).rejects.toThrow(
    '300.2 wavelengths across, and the limit is 300',
  )
})
