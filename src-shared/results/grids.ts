import type { GridReport, SolveResult } from './result'

export interface DistinctGrid {
  grid: GridReport
  /** The first obstacle on it. */
  obstacle: number
  /** How many obstacles share it, in words; null if it is one obstacle's own. */
  shared: string | null
}

/** Each grid once. Obstacles that share one have the same report. */
export function distinctGrids({ grids }: Pick<SolveResult, 'grids'>): DistinctGrid[] {
  return grids.flatMap((grid, obstacle) => {
    const { obstacles = [obstacle] } = grid
    if ((obstacles[0] ?? obstacle) !== obstacle) return []
    return { grid, obstacle, shared: obstacles.length === 1 ? null : `shared by ${obstacles.length}` }
  })
}
