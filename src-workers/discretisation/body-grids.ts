import { distance, fromPair } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { isRevolved, sourcePoints } from '@shared/document/quantities'
import type { RefinementPoint } from '@workers/grid/lattice/spacing'
import { refinementPointsOn, sourceFeature, wallFeatures, type Feature } from './refinement-points'
import { framedOutline, framedSection, type BodyFrame, type FramedOutline } from '@workers/scatterer/frame'
import { hasFixedCounts, type GridRequirements } from '@workers/methods/patch/plan'
import { planCellSizes } from './cell-sizes'
import { wallCondition, type WallCondition } from '@workers/waves/wall-condition'
import { scaled } from '@workers/math/complex'
import type { PreparedProblem } from '@workers/problem/prepare'

export interface BodyGrid extends FramedOutline {
  /** The same for any two obstacles that can share a grid. */
  key: string
  requirements: GridRequirements
  /** The true wavenumber and wall in the frame; the demand's may be those of a higher frequency. */
  physics: Physics
}

type Physics = Pick<GridRequirements, 'wavenumber' | 'wall'>

/** The circle must clear the body by this share of its radius. */
const LEAST_CLEARANCE = 0.01
const CROWD = 8
const CLOSER_RADII = [1.28, 1.18, 1.1]

/** What each obstacle asks of its grid: its own settings, and finer cells near its neighbours and a point source. */
export function bodyGrids(
  { scene, wavenumber, tolerance, bodies, reuse }: PreparedProblem,
  fineness: number,
): BodyGrid[] {
  const framed = scene.obstacles.map(isRevolved(scene) ? framedSection : framedOutline)
  const features: Feature[][] = []
  const featuresOf = (i: number): Feature[] => (features[i] ??= wallFeatures(bodies[i].outline))
  const source = sourcePoints(scene.source).map((place) => sourceFeature(fromPair(place)))

  function refinementPointsOf(i: number, deepest: number): RefinementPoint[] {
    const { frame } = framed[i]
    const isClose = (other: BodyFrame): boolean =>
      distance(frame.centre, other.centre) < (1 + deepest) * frame.length + other.length
    const others = [...source, ...framed.flatMap((other, j) => (j !== i && isClose(other.frame) ? featuresOf(j) : []))]
    return others.length > 0 ? refinementPointsOn(featuresOf(i), frame, others, deepest) : []
  }

  /** In a crowd a closer circle is worth its extra modes, since it keeps neighbours out and lets them meet through modes. */
  function closerRadius(i: number, usual: number): number | undefined {
    if (framed.length < CROWD) return undefined
    const { centre, length } = framed[i].frame
    const room = framed.reduce(
      (least, { frame }, j) => (j === i ? least : Math.min(least, distance(centre, frame.centre) - frame.length)),
      Infinity,
    )
    return room < usual * length ? CLOSER_RADII.find((radius) => radius * length < room) : undefined
  }

  return scene.obstacles.map(({ shape, surface, grid = {}, rotation, position }, i) => {
    const { frame, outline } = framed[i]
    const physicsAt = (k: number): Physics => inFrame(wallCondition(surface, k), k, frame.length)
    const isCounted = hasFixedCounts(grid)
    const own = {
      ...physicsAt(reuse?.gridWavenumber ?? wavenumber),
      tolerance,
      fineness: isCounted ? 0 : fineness,
      degree: scene.solver?.order,
    }
    const { spacing, radius: usual } = planCellSizes(outline, own)
    const requirements = {
      ...own,
      ...grid,
      ...(isRevolved(scene) && { isRevolved: true }),
      radius: grid.radius ? checkedRadius(grid.radius, frame.length, i) : closerRadius(i, usual),
      refinementPoints: isCounted ? [] : refinementPointsOf(i, (0.85 * spacing.longest) / spacing.reach),
    }
    return {
      frame,
      outline,
      requirements,
      physics: physicsAt(wavenumber),
      key: JSON.stringify([shape, requirements, requirements.isRevolved && [rotation, position]]),
    }
  })
}

function inFrame(wall: WallCondition, wavenumber: number, length: number): Physics {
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
