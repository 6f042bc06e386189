import { hasFixedCounts, type Problem } from '@shared/model/problem'
import type { GridReport } from '@shared/results/result'

const MOST_NAMED = 3

/**
 * The points per wavelength below which a wave's phase errs by about a tenth of a radian in each wavelength: by
 * (kh)²/24 in differences of order 2, by (kh)⁴/180 at order 4, and as in `cellForPhaseError` on patches.
 */
function leastPointsPerWavelength({ central, degree }: GridReport): number {
  const order = central ? degree : 2 * degree
  return order <= 2 ? 10 : order <= 4 ? 5 : 4
}

/** Marks the grids whose fixed counts cannot carry the wave. Other grids answer to the error estimate. */
export function markUnderResolved({ bodies }: Problem, grids: GridReport[]): GridReport[] {
  return grids.map((grid, i) =>
    hasFixedCounts(bodies[i].grid) && grid.pointsPerWavelength < leastPointsPerWavelength(grid)
      ? { ...grid, underResolved: true }
      : grid,
  )
}

export function underResolutionWarnings({ bodies }: Problem, grids: GridReport[]): string[] {
  const warnings = grids.flatMap((grid, i) => {
    if (!grid.underResolved) return []
    const points = Math.floor(10 * grid.pointsPerWavelength) / 10
    const has = `it has ${points} points per wavelength, and needs at least ${leastPointsPerWavelength(grid)}`
    return `The grid of ${bodies[i].label} is under-resolved: ${has}. The result may be far off; raise its rays and rings, or leave them out.`
  })
  return warnings.slice(0, MOST_NAMED)
}
