import { norm, rotate, scale } from '@shared/geometry/vec'
import { GridFailure } from '@workers/grid/lattice/lattice'
import { intoFrame } from '@workers/scatterer/frame'
import type { PointEvaluator } from '@workers/scatterer/grid-reader'
import type { Response } from '@workers/scatterer/scatterer'
import type { Sampler } from '@workers/waves/outgoing'
import { addSample, type PlacedScatterer, type Trace, type WallPoint } from './placed-scatterer'

/** Adds one obstacle's wave to the trace on another's wall. `series` samples that wave outside its circle. */
export type NearLink = (response: Response, series: Sampler, trace: Trace) => void

/**
 * An obstacle's own wave exists everywhere outside it, other obstacles included. So where a wall lies inside the
 * source's circle the wave is read off the source's grid, and circles may overlap freely.
 */
export function nearLink({ scatterer, frame }: PlacedScatterer, wall: WallPoint[]): NearLink {
  const evaluators = wall.map(({ point, normal }): PointEvaluator | null => {
    const local = intoFrame(frame, point)
    if (norm(local) >= scatterer.radius) return null
    const evaluate = scatterer.reader.evaluatorAt(local, scale(rotate(normal, -frame.angle), 1 / frame.length))
    if (!evaluate) throw new GridFailure('it is too close to a neighbour for their grids to tell them apart')
    return evaluate
  })
  return ({ field }, series, trace) =>
    evaluators.forEach((evaluate, entry) => {
      if (evaluate) evaluate(field, trace.value, trace.slope, entry)
      else addSample(series, wall[entry], trace, entry)
    })
}
