import type { Outline } from '../../src-shared/geometry/outline'
import { LIMITS } from '../../src-shared/limits'
import type { FittedLattice } from '../grid/fit'
import { blocks, countedRing, goodRing } from '../grid/generate'
import { GridFailure } from '../grid/lattice'
import type { Focus } from '../grid/spacing'
import { gradeJoints, ungradedJoints } from '../grid/wall/joints'
import { modulus } from '../math/complex'
import { planResolution, type ResolutionDemand } from './resolution'

/** All that decides one obstacle's lattice, in its frame, apart from its outline. */
export interface GridDemand extends Omit<ResolutionDemand, 'pieces'> {
  foci: Focus[]
  radius?: number
  rays?: number
  rings?: number
}

export interface GridPlan {
  lattice: FittedLattice
  /** The lowest degree to solve at. */
  degree: number
  /** A far-field error that refinement cannot reveal. */
  doubt: number
}

const COUNTED_DEGREE = 8

export const hasFixedCounts = ({ rays, rings }: { rays?: number; rings?: number }): boolean =>
  rays !== undefined || rings !== undefined

export function planGrid(outline: Outline, demand: GridDemand): GridPlan {
  const { wavenumber, wall, tolerance, fineness, rays, rings } = demand
  const isCounted = hasFixedCounts(demand)
  const wanted = demand.degree ?? (isCounted ? Math.min(COUNTED_DEGREE, (rings ?? Infinity) - 1) : undefined)
  const resolution = planResolution({ ...demand, degree: wanted, pieces: outline.pieces.length })
  const { degree } = resolution
  const radius = demand.radius ?? resolution.radius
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
      doubt: 0,
    }
  }
  checkNodeCount(Math.PI * (radius ** 2 - 1) * (degree / spacing.longest) ** 2)
  const lattice = (fineness === 0 ? goodRing(request) : null) ?? blocks(request)
  // Only a joint launches a surface wave so short, with an amplitude of (k/β)^(π/ω).
  const exponent = Math.min(...joints.map(({ angle }) => Math.PI / angle))
  const isLaunched = resolution.missesSurfaceWave && joints.some(({ angle }) => Math.abs(angle - Math.PI) > 1e-4)
  return {
    lattice,
    degree,
    doubt: isLaunched ? (Math.max(1, wavenumber) / admittance) ** (2 * Math.min(1, exponent)) : 0,
  }
}

export function checkNodeCount(nodes: number): void {
  if (nodes <= LIMITS.gridNodes) return
  throw new GridFailure(
    `its grid would need about ${Number(nodes.toPrecision(2))} nodes, and the limit is ${LIMITS.gridNodes}`,
  )
}
