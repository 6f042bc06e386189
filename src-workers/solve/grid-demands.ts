import { distance, fromPair } from '../../src-shared/geometry/vec'
import { inputError } from '../../src-shared/input-error'
import type { Focus } from '../grid/spacing'
import { fociOn, sourceFeature, wallFeatures, type Feature } from '../scatterer/foci'
import { framedOutline, type Frame, type FramedOutline } from '../scatterer/frame'
import { hasFixedCounts, type GridDemand } from '../scatterer/plan'
import { planResolution } from '../scatterer/resolution'
import { wallCondition } from '../waves/wall-condition'
import { scaled } from '../math/complex'
import type { ScatteringProblem } from './problem'

export interface DemandedGrid extends FramedOutline {
  /** The same for any two obstacles that can share a grid. */
  key: string
  demand: GridDemand
}

/** The circle must clear the body by this share of its radius. */
const LEAST_CLEARANCE = 0.01

/** What each obstacle asks of its grid: its own settings, and finer cells near its neighbours and a point source. */
export function demandGrids(
  { scene, wavenumber, tolerance, bodies }: ScatteringProblem,
  fineness: number,
): DemandedGrid[] {
  const framed = scene.obstacles.map(framedOutline)
  const features: Feature[][] = []
  const featuresOf = (i: number): Feature[] => (features[i] ??= wallFeatures(bodies[i].outline))
  const source = scene.source.type === 'point' ? [sourceFeature(fromPair(scene.source.position))] : []

  function fociOf(i: number, deepest: number): Focus[] {
    const { frame } = framed[i]
    const isClose = (other: Frame): boolean =>
      distance(frame.centre, other.centre) < (1 + deepest) * frame.length + other.length
    const others = [...source, ...framed.flatMap((other, j) => (j !== i && isClose(other.frame) ? featuresOf(j) : []))]
    return others.length > 0 ? fociOn(featuresOf(i), frame, others, deepest) : []
  }

  return scene.obstacles.map(({ shape, surface, grid = {} }, i) => {
    const { frame, outline } = framed[i]
    const wall = wallCondition(surface, wavenumber)
    const radius = grid.radius && grid.radius / frame.length
    if (radius && radius < 1 + LEAST_CLEARANCE) {
      const least = ((1 + LEAST_CLEARANCE) * frame.length * 1.001).toPrecision(4)
      throw inputError(`the artificial circle must clear the obstacle: make its radius at least ${least}`, [
        'obstacles',
        i,
        'grid',
        'radius',
      ])
    }
    const own = {
      wavenumber: wavenumber * frame.length,
      wall: wall.kind === 'robin' ? { ...wall, beta: scaled(wall.beta, frame.length) } : wall,
      tolerance,
      fineness: hasFixedCounts(grid) ? 0 : fineness,
      degree: scene.solver?.order,
    }
    const { spacing } = planResolution({ ...own, pieces: outline.pieces.length })
    const demand = {
      ...own,
      ...grid,
      radius,
      foci: hasFixedCounts(grid) ? [] : fociOf(i, (0.85 * spacing.longest) / spacing.reach),
    }
    return { frame, outline, demand, key: JSON.stringify([shape, demand]) }
  })
}
