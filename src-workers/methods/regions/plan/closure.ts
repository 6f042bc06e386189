import { radialLayer, straightLayer } from '@workers/boundary/matched-layer'
import { complex, plus, squared, squareRoot } from '@workers/math/complex'
import { betaOf } from '@workers/methods/regions/operator/media'
import type { Closure, Layout, Physics } from '@workers/methods/regions/system'
import { diagonalOf } from '@shared/geometry/bounds'
import { guideOrders } from '@workers/waves/guide'

/** The boundary is made for this share of the accuracy asked, since each further digit costs it only a few nodes. */
const MARGIN = 0.1

/** Closes the box so that it reflects no more than `accuracy`, at every wavenumber from `lowest` to that of `physics`. */
export function closureOf(
  physics: Physics,
  { frame, box, gap }: Layout,
  degree: number,
  accuracy: number,
  lowest = physics.wavenumber,
): Closure {
  const { guide, wall } = physics.enclosure
  const allowed = MARGIN * accuracy
  // A mode that is left out decays on its way to the box and back.
  if (guide)
    return {
      type: 'modes',
      orders: guideOrders(guide, physics.wavenumber, -Math.log(allowed) / (2 * gap * frame.length)),
    }
  const wavenumber = physics.wavenumber * frame.length
  const beta = wall && betaOf(physics, { owner: null }, frame.length)
  const surfaceWave = beta && beta.re > 0 ? squareRoot(plus(complex(wavenumber ** 2), squared(beta))) : undefined
  // A ground or the axis doubles the box, by its image.
  const demand = {
    wavenumber,
    lowest: lowest * frame.length,
    gap,
    length: (wall || physics.symmetry !== 'plane' ? 2 : 1) * diagonalOf(box),
    accuracy: allowed,
    surfaceWave,
  }
  const radial = physics.symmetry === 'plane' ? undefined : radialLayer(demand, box.top, degree)
  return { type: 'layer', straight: straightLayer(demand), radial }
}
