import { areaOf, type Outline } from '@shared/geometry/outline'
import type { Spacing } from '@workers/grid/lattice/spacing'
import { modulus } from '@workers/math/complex'
import { contrastOf, isSurfaceResonant, surfaceWavenumber, type WallCondition } from '@workers/waves/wall-condition'

/** A first guess at what meets a tolerance, for a body of unit radius. The tolerance loop corrects it. */
export interface CellSizes {
  degree: number
  /** The tolerance, as a share of the incident wave. */
  tolerance: number
  /** The longest cell edge inside a penetrable body. */
  innerCell: number
  radius: number
  spacing: Omit<Spacing, 'refinementPoints'>
  /** The amplitude of a surface wave that is left unresolved. */
  missedWave: number
}

export interface WaveRequirements {
  wavenumber: number
  wall: WallCondition
  tolerance: number
  /** 0 for the first grid tried; each step makes cells smaller. */
  fineness: number
  degree?: number
  radius?: number
  /** The amplitude with which a surface wave of some wavenumber would be launched. */
  launches?(surfaceWavenumber: number): number
}

export const HIGHEST_DEGREE = 18
export const LONGEST_CELL = 0.8
export const SHRINK = 0.62
/** Cells along a unit length: the most spent on a surface wave that is launched, and on one that should not be. */
export const MOST_SURFACE_CELLS = 250
const CHEAP_SURFACE_CELLS = 20

export function planCellSizes(outline: Outline, requirements: WaveRequirements): CellSizes {
  const { wavenumber, wall, fineness } = requirements
  // A faint body's echo is small, yet the whole incident wave must be carried through it.
  const tolerance = Math.max(1e-11, requirements.tolerance * contrastOf(wall))
  // A closer circle leaves less fluid to grid, but needs more modes.
  const radius = requirements.radius ?? 1 + Math.min(0.4, Math.max(0.03, (0.8 * 2 * Math.PI) / wavenumber))
  const degree = requirements.degree ?? cheapestDegree(outline, radius, { ...requirements, tolerance })
  const shrink = SHRINK ** fineness
  const waveCell = shrink * cellForPhaseError(wavenumber, degree, tolerance)
  const openCell = Math.min(shrink * LONGEST_CELL, waveCell)
  const alongWall = surfaceWavenumber(wall, wavenumber)
  const surfaceCell = Math.min(openCell, shrink * cellForPhaseError(alongWall, degree, tolerance))
  const amplitude = surfaceCell < openCell ? (requirements.launches?.(alongWall) ?? 0) : 0
  const isExcited = amplitude > tolerance / 1000 || isSurfaceResonant(wall, wavenumber)
  const affordable = isExcited ? MOST_SURFACE_CELLS : CHEAP_SURFACE_CELLS
  const isMissed = surfaceCell < Math.min(openCell, shrink / affordable)
  const innerCell = Math.min(
    shrink * LONGEST_CELL,
    shrink * cellForPhaseError(innerWavenumber(requirements), degree, tolerance),
  )
  return {
    degree,
    tolerance,
    innerCell,
    radius,
    spacing: {
      longest: Math.min(waveCell, openCell * Math.max(1, radius / 3)),
      longestOnWall: Math.min(innerCell, isMissed ? openCell : surfaceCell),
      wallTurn: 0.8 * shrink,
      reach: 0.7 * shrink,
    },
    missedWave: isMissed ? amplitude : 0,
  }
}

const innerWavenumber = ({ wall, wavenumber }: WaveRequirements): number =>
  (wall.kind === 'transmission' ? modulus(wall.material.index) : 1) * wavenumber

/** The cells that a grid will roughly have: those that the waves need, and those that the outline does. */
export function cellCount(
  outline: Outline,
  wall: WallCondition,
  radius: number,
  longest: number,
  innerCell: number,
): number {
  const outside = (1.25 * (Math.PI * radius ** 2 - areaOf(outline))) / longest ** 2 + 3 * outline.pieces.length + 30
  return (
    outside + (wall.kind === 'transmission' ? (1.25 * areaOf(outline)) / innerCell ** 2 + 3 * outline.pieces.length : 0)
  )
}

/** At least a degree for each digit, and more where larger cells save more than the degree costs. */
function cheapestDegree(outline: Outline, radius: number, requirements: WaveRequirements): number {
  const { tolerance, wavenumber, wall } = requirements
  const digits = Math.round(-Math.log10(tolerance))
  const least = Math.max(3, digits + (outline.pieces.length > 60 ? 0 : 1))
  const costs = Array.from({ length: HIGHEST_DEGREE - 3 - least }, (_, i) => {
    const degree = least + i
    const [outer, inner] = [wavenumber, innerWavenumber(requirements)].map((k) =>
      Math.min(LONGEST_CELL, cellForPhaseError(k, degree, tolerance)),
    )
    const cells = cellCount(outline, wall, radius, outer, inner)
    return cells * (degree + 1) ** 2 * (1 + ((degree + 1) / 16) ** 3)
  })
  return least + costs.indexOf(Math.min(...costs))
}

/**
 * On cells of length h and degree p a wave's phase errs by the fraction (kh)^2p [p!/(2p)!]²/(2p(2p + 1)) (Ainsworth
 * and Wajid 2009). This is the h that keeps the error over the body well within the tolerance.
 */
export function cellForPhaseError(wavenumber: number, degree: number, tolerance: number): number {
  let constant = 1 / (2 * degree * (2 * degree + 1))
  for (let j = degree + 1; j <= 2 * degree; j++) constant /= j * j
  // Low degrees leave more of the tolerance to the corners, or the first grid misses it and costs another pass.
  const margin = degree < 7 ? 0.85 : 0.96
  return (margin * (tolerance / (constant * Math.max(1, wavenumber))) ** (1 / (2 * degree))) / wavenumber
}
