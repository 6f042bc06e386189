import { norm, rotate, scale } from '../../src-shared/geometry/vec'
import type { Stencil } from '../grid/interpolate'
import { GridFailure } from '../grid/lattice'
import { intoFrame } from '../scatterer/frame'
import type { Response } from '../scatterer/scatterer'
import type { Sampler } from '../waves/outgoing'
import { addSample, type Site, type Trace, type WallPoint } from './site'

/** Adds one site's wave to the trace on another's wall. `series` samples that wave outside its circle. */
export type NearLink = (response: Response, series: Sampler, trace: Trace) => void

/**
 * An obstacle's own wave exists everywhere outside it, other obstacles included. So where a wall lies inside the
 * source's circle the wave is read off the source's grid, and circles may overlap freely.
 */
export function nearLink({ scatterer, frame }: Site, wall: WallPoint[]): NearLink {
  const { interpolator, system } = scatterer
  const stencils = wall.map(({ point, normal }): Stencil[] | null => {
    const local = intoFrame(frame, point)
    if (norm(local) >= system.grid.radius) return null
    const location = scatterer.locator.locate(local.x, local.y)
    if (!location) throw new GridFailure('it is too close to a neighbour for their grids to tell them apart')
    const direction = scale(rotate(normal, -frame.angle), 1 / frame.length)
    return [interpolator.valueStencil(location), ...interpolator.slopeStencils(location, direction)]
  })
  return ({ field }, series, trace) =>
    stencils.forEach((inside, entry) => {
      if (!inside) addSample(series, wall[entry], trace, entry)
      else inside.forEach((stencil, i) => interpolator.add(stencil, field, i === 0 ? trace.value : trace.slope, entry))
    })
}
