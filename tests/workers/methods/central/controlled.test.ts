import { expect, test } from 'vitest'
import { farFieldDifference } from '@shared/results/result'
import { Solver } from '@workers/api'
import { apart, circle, HARD, KITE, LINED, scene, SOFT, solve } from '../../../support/scenes'

const path = (d) => ({ type: 'path', d })
const CHANNEL = path('M -0.7 -0.7 H 0.7 V 0.7 H -0.7 V 0.3 H 0.3 V -0.3 H -0.7 Z')
const CRESCENT = path('M -0.6 -0.8 A 1 1 0 1 1 -0.6 0.8 A 0.85 0.85 0 0 0 -0.6 -0.8 Z')
const WING = path('M 1 0 C 0.3 0.2 -1 0.35 -1 0 C -1 -0.15 0.3 0 1 0 Z')

const controlled = (obstacle, options = {}) =>
  scene([obstacle], { k: 2, scheme: 'central', grid: 'controlled', ...options })
const byIntegrals = (obstacle, options = {}) =>
  solve(scene([obstacle], { k: 2, tolerance: 1e-5, method: 'boundary-integral', ...options }))
const errorOf = (result, reference) => farFieldDifference(result.farField, reference.farField)

test.each([
  ['a hard channel', CHANNEL, HARD],
  ['a soft crescent', CRESCENT, SOFT],
  ['a hard wing', WING, HARD],
  ['a lined kite, whose errors fall unevenly,', KITE, LINED],
])('%s is solved on the controlled grid, and the estimate covers the error', async (_, shape, surface) => {
  const result = await solve(controlled({ shape, surface }, { tolerance: 0.05 }))
  expect(result).toMatchObject({ method: 'finite-difference', converged: true })
  expect(result.grids[0].central.grid).toBe('controlled')
  expect(errorOf(result, await byIntegrals({ shape, surface }))).toBeLessThan(result.errorEstimate)
})

test('a lined circle, whose grids are alike, converges at order 2, with its absorption and its probes', async () => {
  const body = { shape: circle(1), surface: LINED, rotation: 25, position: [0.4, -0.2] }
  const probes = [[1.7, 0.4]]
  const reference = await byIntegrals(body, { probes })
  const coarse = await solve(controlled({ ...body, grid: { rays: 80, rings: 17 } }, { probes }))
  const fine = await solve(controlled({ ...body, grid: { rays: 160, rings: 33 } }, { probes }))
  expect(Math.log2(errorOf(coarse, reference) / errorOf(fine, reference))).toBeCloseTo(2, 1)
  expect(fine.crossSection.absorption / reference.crossSection.absorption).toBeCloseTo(1, 1)
  expect(apart(fine.probes[0].total, reference.probes[0].total)).toBeLessThan(1e-2)
})

test.each([
  [{ grid: 'winslow' }, /use the controlled grid or the patch scheme$/],
  [{ grid: 'elliptic-polar' }, /use the controlled grid or the patch scheme$/],
  [{ grid: 'winslow', order: 4 }, /; use the patch scheme$/],
])('where %j folds, the advice is only what would be taken', async (settings, advice) => {
  const channel = { shape: CHANNEL, surface: HARD, grid: { rays: 64, rings: 13 } }
  const { issues } = await new Solver().solve(controlled(channel, settings))
  expect(issues[0].message).toMatch(advice)
})

test.each([
  [{ method: 'time-domain' }, {}, undefined, /marching does not take/],
  [{}, { geometry: 'axisymmetric' }, undefined, /a sphere needs/],
  [{}, {}, { radius: 1.03 }, /at least 1.06 times/],
  [{}, {}, { rays: 8, rings: 4000 }, /at most 2049 rings/],
])('the controlled grid is refused with %j %j %j', async (settings, fields, grid, cause) => {
  const given = { ...controlled({ shape: circle(1), surface: SOFT, grid }, settings), ...fields }
  expect(await new Solver().solve(given)).toEqual({
    issues: [expect.objectContaining({ message: expect.stringMatching(cause) })],
  })
})
