import { distance, fromPair } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { singularPoints } from '@shared/model/excitation'
import { hasFixedCounts } from '@shared/model/problem'
import type { RefinementPoint } from '@workers/grid/lattice/spacing'
import { scaled } from '@workers/math/complex'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { BodyFrame, FramedOutline } from '@workers/scatterer/frame'
import { wallCondition, type WallCondition } from '@workers/waves/wall-condition'
import { planCellSizes, type WaveRequirements } from './cell-sizes'
import { refinementPointsOn, sourceFeature, wallFeatures, type Feature } from './refinement-points'

/** All that decides one obstacle's grid, in its frame, apart from its outline. */
export interface GridRequirements extends Omit<WaveRequirements, 'launches'> {
  refinementPoints: RefinementPoint[]
  /** Only the half above the x axis is gridded. */
  isRevolved?: boolean
  rays?: number
  rings?: number
}

export interface BodyGrid extends FramedOutline {
  /** The same for any two obstacles that can share a grid. */
  key: string
  requirements: GridRequirements
  /** The true wavenumber and wall in the frame; the requirements' may be those of a higher frequency. */
  physics: Physics
}

type Physics = Pick<GridRequirements, 'wavenumber' | 'wall'>

/** The circle must clear the body by this share of its radius. */
const LEAST_CLEARANCE = 0.01
const CROWD = 8
const CLOSER_RADII = [1.28, 1.18, 1.1]

/** What each obstacle asks of its grid: its own settings, and finer cells near its neighbours and a point source. */
export function bodyGrids(
  { domain, excitation, settings, wavenumber, tolerance, bodies, reuse }: PreparedProblem,
  fineness: number,
): BodyGrid[] {
  const framed = bodies.map(domain.framed)
  const features: Feature[][] = []
  const featuresOf = (i: number): Feature[] => (features[i] ??= wallFeatures(bodies[i].outline))
  const source = singularPoints(excitation).map((place) => sourceFeature(fromPair(place)))

  function refinementPointsOf(i: number, deepest: number): RefinementPoint[] {
    const { frame } = framed[i]
    const isClose = (other: BodyFrame): boolean =>
      distance(frame.centre, other.centre) < (1 + deepest) * frame.length + other.length
    const others = [...source, ...framed.flatMap((other, j) => (j !== i && isClose(other.frame) ? featuresOf(j) : []))]
    return others.length > 0 ? refinementPointsOn(featuresOf(i), frame, others, deepest) : []
  }

  /** In an array a closer circle needs more modes, but keeps neighbours outside it, so that they couple by T-matrices. */
  function closerRadius(i: number, usual: number): number | undefined {
    if (framed.length < CROWD) return undefined
    const { centre, length } = framed[i].frame
    const room = framed.reduce(
      (least, { frame }, j) => (j === i ? least : Math.min(least, distance(centre, frame.centre) - frame.length)),
      Infinity,
    )
    return room < usual * length ? CLOSER_RADII.find((radius) => radius * length < room) : undefined
  }

  return bodies.map((body, i) => {
    const { grid = {} } = body
    const { frame, outline } = framed[i]
    const physicsAt = (k: number): Physics => inFrame(wallCondition(body, k), k, frame.length)
    const isCounted = hasFixedCounts(grid)
    const own = {
      ...physicsAt(reuse?.gridWavenumber ?? wavenumber),
      tolerance,
      fineness: isCounted ? 0 : fineness,
      degree: settings.order,
    }
    const { spacing, radius: usual } = planCellSizes(outline, own)
    const requirements = {
      ...own,
      ...grid,
      isRevolved: domain.isRevolved,
      radius: grid.radius ? checkedRadius(grid.radius, frame.length, i) : closerRadius(i, usual),
      refinementPoints: isCounted ? [] : refinementPointsOf(i, (0.85 * spacing.longest) / spacing.reach),
    }
    return {
      frame,
      outline,
      requirements,
      physics: physicsAt(wavenumber),
      key: JSON.stringify([domain.outlineKey(body), requirements]),
    }
  })
}

export function inFrame(wall: WallCondition, wavenumber: number, length: number): Physics {
  return {
    wavenumber: wavenumber * length,
    wall: wall.kind === 'robin' ? { ...wall, beta: scaled(wall.beta, length) } : wall,
  }
}

function checkedRadius(radius: number, length: number, obstacle: number): number {
  if (radius >= (1 + LEAST_CLEARANCE) * length) return radius / length
  const least = ((1 + LEAST_CLEARANCE) * length * 1.001).toPrecision(4)
  throw inputError(`the artificial circle must clear the obstacle: make its radius at least ${least}`, [
    'obstacles',
    obstacle,
    'grid',
    'radius',
  ])
}
