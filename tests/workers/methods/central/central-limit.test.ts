import { expect, onTestFinished, test, vi } from 'vitest'
import { LIMITS } from '@shared/limits'
import { farFieldDifference } from '@shared/results/result'
import { circle, scene, SOFT, solve } from '../../../support/scenes'

test('when the node limit stops refinement, the finest answer is returned with its estimate and the cause', async () => {
  const limit = vi.spyOn(LIMITS, 'centralNodesOrder2', 'get').mockReturnValue(10_000)
  onTestFinished(() => limit.mockRestore())
  const rod = [{ shape: circle(1), surface: SOFT }]
  const result = await solve(scene(rod, { k: 3, scheme: 'central', grid: 'elliptic-polar', tolerance: 1e-6 }))
  const series = await solve(scene(rod, { k: 3, method: 'multipole', tolerance: 1e-9 }))
  expect(result.converged).toBe(false)
  expect(result.warnings[0]).toMatch(/above the tolerance.*needs a finer grid.*limit of 10000 nodes/)
  expect(result.grids[0].nodes).toBeGreaterThan(10_000 / 1.5 ** 2)
  const margin = result.errorEstimate / farFieldDifference(result.farField, series.farField)
  expect(margin).toBeGreaterThan(1)
  expect(margin).toBeLessThan(2)
})
