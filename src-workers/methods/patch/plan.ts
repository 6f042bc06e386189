import type { Chord } from '@shared/geometry/chord'
import type { Outline } from '@shared/geometry/outline'
import { LIMITS, roundedPast } from '@shared/limits'
import { hasFixedCounts } from '@shared/model/problem'
import type { GridRequirements } from '@workers/discretisation/body-grids'
import { planCellSizes } from '@workers/discretisation/cell-sizes'
import type { FittedLattice } from '@workers/grid/lattice/fit'
import { countedRing, goodRing } from '@workers/grid/lattice/generate'
import { GridFailure } from '@workers/grid/lattice/lattice'
import { meridianEdge, slenderSize } from '@workers/grid/lattice/meridian'
import { gradeJoints, ungradedJoints } from '@workers/grid/lattice/wall/joints'
import { blocksAround, withInterior } from '@workers/grid/regions/single-wall'
import { modulus } from '@workers/math/complex'
import { launchedAmplitude } from './surface-wave'

export interface LatticePlan {
  lattice: FittedLattice
  /** The lowest degree to solve at. */
  degree: number
  /** The amplitude of a surface wave that it leaves unresolved. */
  missedWave: number
}

const COUNTED_DEGREE = 8

export function planLattice(section: Outline, requirements: GridRequirements): LatticePlan {
  const { wavenumber, wall, fineness, rays, rings } = requirements
  const isCounted = hasFixedCounts(requirements)
  const resolution = planCellSizes(section, {
    ...requirements,
    degree: requirements.degree ?? (isCounted ? Math.min(COUNTED_DEGREE, (rings ?? Infinity) - 1) : undefined),
    launches: (along) => launchedAmplitude(section, requirements.refinementPoints, wavenumber, along),
  })
  const { degree, radius, missedWave, tolerance, innerCell } = resolution
  const { outline, roles } = requirements.isRevolved
    ? meridianEdge(section, radius)
    : { outline: section, roles: undefined }

  // The error left at a tip goes as its volume on a hard wall, and otherwise as its length.
  const isHard =
    wall.kind === 'robin' ? modulus(wall.beta) === 0 : wall.kind === 'transmission' && wall.material.densityRatio > 0.1
  const tip = isHard ? 0.3 * Math.cbrt(tolerance) : 10 * tolerance
  const alongWall = (chord: Chord): number =>
    !roles || roles.has(chord.piece) ? Infinity : slenderSize(chord, 3.5 * resolution.spacing.reach, tip)
  const spacing = { ...resolution.spacing, refinementPoints: requirements.refinementPoints, alongWall }

  /** On the axis a corner is half of the section's, and a penetrable one is as singular as its wider side. */
  function openingOf(angle: number, joint: number): number | null {
    const onAxis = [joint - 1, joint].filter((i) => roles?.has(outline.pieces.at(i) ?? outline.pieces[0])).length
    const whole = onAxis === 1 ? 2 * angle : angle
    if (onAxis === 2) return null
    return wall.kind === 'transmission' ? Math.max(whole, 2 * Math.PI - whole) : whole
  }
  // Grading adds nodes, so fixed counts get none.
  const joints = isCounted
    ? ungradedJoints(outline)
    : gradeJoints(outline, {
        tolerance: tolerance / 30 ** fineness,
        degree,
        fieldScale: Math.min(1, 1 / wavenumber),
        cellSize: spacing.longest,
        admittance: wall.kind === 'robin' ? modulus(wall.beta) : 0,
        openingOf,
      })
  const request = {
    outline,
    joints,
    radius,
    spacing,
    roles,
    innerCell: wall.kind === 'transmission' ? innerCell : undefined,
  }

  function ringAround(): FittedLattice | null {
    if (!isCounted) return fineness === 0 && !roles ? goodRing(request) : null
    checkNodeCount((rays ?? 0) * (rings ?? 0))
    const around = rays && Math.max(4, Math.ceil(rays / degree))
    return countedRing(request, { around, outward: rings && Math.ceil((rings - 1) / degree) })
  }
  const ring = ringAround()
  const filled = ring && wall.kind === 'transmission' ? withInterior(ring, request) : ring
  return { lattice: filled ?? blocksAround(request), degree, missedWave }
}

export function checkNodeCount(nodes: number): void {
  if (nodes <= LIMITS.gridNodes) return
  throw new GridFailure(
    `its grid would need about ${roundedPast(nodes, LIMITS.gridNodes, 2)} nodes, and the limit is ${LIMITS.gridNodes}`,
  )
}
