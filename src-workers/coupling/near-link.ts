import { norm, rotate, scale } from '@shared/geometry/vec'
import { GridFailure } from '@workers/grid/lattice/lattice'
import { intoFrame } from '@workers/scatterer/frame'
import type { Gauge } from '@workers/scatterer/grid-reader'
import type { Response } from '@workers/scatterer/scatterer'
import type { Sampler } from '@workers/waves/outgoing'
import { addSample, type Site, type Trace, type WallPoint } from './placed-scatterer'

/** Adds one site's wave to the trace on another's wall. `series` samples that wave outside its circle. */
export type NearLink = (response: Response, series: Sampler, trace: Trace) => void

/**
 * An obstacle's own wave exists everywhere outside it, other obstacles included. So where a wall lies inside the
 * source's circle the wave is read off the source's grid, and circles may overlap freely.
 */
export function nearLink({ scatterer, frame }: Site, wall: WallPoint[]): NearLink {
  const gauges = wall.map(({ point, normal }): Gauge | null => {
    const local = intoFrame(frame, point)
    if (norm(local) >= scatterer.radius) return null
    const gauge = scatterer.reader.gauge(local, scale(rotate(normal, -frame.angle), 1 / frame.length))
    if (!gauge) throw new GridFailure('it is too close to a neighbour for their grids to tell them apart')
    return gauge
  })
  return ({ field }, series, trace) =>
    gauges.forEach((gauge, entry) => {
      if (gauge) gauge(field, trace.value, trace.slope, entry)
      else addSample(series, wall[entry], trace, entry)
    })
}
