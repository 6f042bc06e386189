import type { Outline } from '../../src-shared/geometry/outline'
import { LIMITS } from '../../src-shared/limits'
import type { FittedLattice } from '../grid/fit'
import { blocks, countedRing, goodRing } from '../grid/generate'
import { GridFailure } from '../grid/lattice'
import type { Focus } from '../grid/spacing'
import { gradeJoints, ungradedJoints } from '../grid/wall/joints'
import { modulus } from '../math/complex'
import { planResolution, type ResolutionDemand } from './resolution'
import { launchedAmplitude } from './surface-wave'

/** All that decides one obstacle's lattice, in its frame, apart from its outline. */
export interface GridDemand extends Omit<ResolutionDemand, 'launches'> {
  foci: Focus[]
  rays?: number
  rings?: number
}

export interface GridPlan {
  lattice: FittedLattice
  /** The lowest degree to solve at. */
  degree: number
  /** The amplitude of a surface wave that it leaves unresolved. */
  missedWave: number
}

const COUNTED_DEGREE = 8

export const hasFixedCounts = ({ rays, rings }: { rays?: number; rings?: number }): boolean =>
  rays !== undefined || rings !== undefined

export function planGrid(outline: Outline, demand: GridDemand): GridPlan {
  const { wavenumber, wall, tolerance, fineness, rays, rings } = demand
  const isCounted = hasFixedCounts(demand)
  const wanted = demand.degree ?? (isCounted ? Math.min(COUNTED_DEGREE, (rings ?? Infinity) - 1) : undefined)
  const resolution = planResolution(outline, {
    ...demand,
    degree: wanted,
    launches: (along) => launchedAmplitude(outline, demand.foci, wavenumber, along),
  })
  const { degree, radius, missedWave } = resolution
  const spacing = { ...resolution.spacing, foci: demand.foci }
  const admittance = wall.kind === 'robin' ? modulus(wall.beta) : 0
  // Grading adds nodes, so fixed counts get none.
  const joints = isCounted
    ? ungradedJoints(outline)
    : gradeJoints(outline, {
        tolerance: tolerance / 30 ** fineness,
        degree,
        fieldScale: Math.min(1, 1 / wavenumber),
        cellSize: spacing.longest,
        admittance,
      })
  const request = { outline, joints, radius, spacing }

  if (isCounted) {
    checkNodeCount((rays ?? 0) * (rings ?? 0))
    const around = rays && Math.max(4, Math.ceil(rays / degree))
    return {
      lattice: countedRing(request, { around, outward: rings && Math.ceil((rings - 1) / degree) }),
      degree,
      missedWave,
    }
  }
  const lattice = (fineness === 0 ? goodRing(request) : null) ?? blocks(request)
  return { lattice, degree, missedWave }
}

export function checkNodeCount(nodes: number): void {
  if (nodes <= LIMITS.gridNodes) return
  throw new GridFailure(
    `its grid would need about ${Number(nodes.toPrecision(2))} nodes, and the limit is ${LIMITS.gridNodes}`,
  )
}
