import type { BoundaryChoice } from '@shared/document/schema'
import type { BodyGrid } from '@workers/discretisation/body-grids'
import type { ScattererSpec } from '@workers/discretisation/scheme'
import type { FittedLattice } from '@workers/grid/lattice/fit'
import { patchGrid, type PatchGrid } from '@workers/grid/lattice/patch-grid'
import { subdivide } from '@workers/grid/lattice/subdivide'
import type { Domain } from '@workers/problem/prepared-problem'
import { checkNodeCount, type LatticePlan } from './plan'
import { PatchReader } from './reader'
import { PatchScatterer } from './scatterer'
import type { PatchSystem } from './system'

export function checkedGrid({ lattice }: LatticePlan, degree: number, cuts = 1): [FittedLattice, PatchGrid] {
  checkNodeCount(lattice.cells.length * (cuts * degree) ** 2)
  const finer = subdivide(lattice, cuts)
  return [finer, patchGrid(finer, degree)]
}

/** How a planned lattice is discretised. */
export interface PatchChoice {
  degree: number
  boundary: BoundaryChoice
  accuracy: number
  azimuth?: number
  /** Each planned cell is cut into this many along either side. */
  cuts?: number
}

export function patchSpec(
  domain: Domain,
  obstacle: number,
  { key, frame, physics }: BodyGrid,
  plan: LatticePlan,
  choice: PatchChoice,
): ScattererSpec<PatchSystem> {
  const { degree, accuracy, azimuth, cuts = 1 } = choice
  return {
    obstacle,
    frame,
    key: key + JSON.stringify([physics, degree, choice.boundary, accuracy, azimuth, cuts]),
    buildGrid() {
      const [lattice, grid] = checkedGrid(plan, degree, cuts)
      const { wavenumber } = physics
      const boundary = domain.closeGrid({ choice: choice.boundary, wavenumber, radius: grid.radius, accuracy, azimuth })
      const system: PatchSystem = { scheme: 'patch', grid, ...physics, boundary, azimuth }
      const reader = new PatchReader(lattice, grid)
      return { system, reader, withFactors: (factored) => new PatchScatterer(lattice, reader, system, factored) }
    },
  }
}
