import { jacobianAt, MAP_STRIDE } from '@workers/grid/lattice/cell-map'
import {
  complex,
  complexVector,
  minus,
  scaled,
  section,
  times,
  type Complex,
  type ComplexVector,
} from '@workers/math/complex'
import type { Drive } from '@workers/methods/regions/drive'
import { mediumIn } from '@workers/methods/regions/operator/media'
import type { RegionOperator } from '@workers/methods/regions/operator/operator'
import type { PatchQuadrature } from '@workers/methods/regions/operator/patch-terms'
import type { Physics } from '@workers/methods/regions/system'

/** ∂u/∂x and ∂u/∂y at a node of a patch, whose own values start at `first` in u. Null on a collapsed side. */
export function gradientAt(
  { grid, basis, count, slots }: PatchQuadrature,
  slot: number,
  u: ComplexVector,
  first: number,
): [Complex, Complex] | null {
  const at = slot * MAP_STRIDE
  const jacobian = jacobianAt(grid.map, at)
  if (!(jacobian > 0)) return null
  const i = slot % count
  const j = Math.floor((slot % slots) / count)
  const [re, im] = [u.re, u.im].map((plane) => {
    let alongS = 0
    let alongT = 0
    for (let a = 0; a < count; a++) {
      alongS += basis.difference[i * count + a] * plane[first + j * count + a]
      alongT += basis.difference[j * count + a] * plane[first + a * count + i]
    }
    const { map } = grid
    return [
      (map[at + 5] * alongS - map[at + 3] * alongT) / jacobian,
      (map[at + 2] * alongT - map[at + 4] * alongS) / jacobian,
    ]
  })
  return [complex(re[0], im[0]), complex(re[1], im[1])]
}

/**
 * At each entry of the grid's `nodes`, the pressure less the field that is known in its patch. In a solid the pressure
 * is minus the mean normal stress. Only the patches of `blocks` are written.
 */
export function nodalPressure(
  operator: RegionOperator,
  physics: Physics,
  drive: Drive,
  values: ComplexVector,
  blocks = operator.patchBlocks,
  pressure = complexVector(operator.system.grid.nodes.length),
): ComplexVector {
  const { layout, grid } = operator.system
  const { slots } = operator.quadrature
  const media = layout.regions.map((region) => mediumIn(physics, region))
  for (const block of blocks) {
    const patch = block.index
    const own = section(pressure, patch * slots, slots)
    const local = operator.gather(block, values)
    const medium = media[grid.regionOf[patch]]
    if (medium.type === 'fluid') {
      own.re.set(local.re.subarray(0, slots))
      own.im.set(local.im.subarray(0, slots))
      drive.addOffsets(drive.slotsOf(patch), drive.known[patch], own)
      continue
    }
    const bulkModulus = minus(medium.longitudinalModulus, scaled(medium.shearModulus, 4 / 3))
    const factor = scaled(bulkModulus, -1 / (physics.wavenumber * layout.frame.length))
    // A collapsed side has no gradient, and takes the value beside it.
    for (let i = slots - 1; i >= 0; i--) {
      const dilatation = dilatationAt(operator, patch * slots + i, local)
      const { re, im } = dilatation ? times(factor, dilatation) : complex(own.re[i + 1], own.im[i + 1])
      own.re[i] = re
      own.im[i] = im
    }
  }
  return pressure
}

/** Nodes nearer the axis than this take the limit of d/ρ, which is ∂d/∂ρ. */
const ON_AXIS = 1e-9

function dilatationAt({ quadrature, system }: RegionOperator, slot: number, d: ComplexVector): Complex | null {
  const { slots, grid } = quadrature
  const { azimuth } = system
  const gradients = (azimuth ? [0, 1, 2] : [0, 1]).flatMap((c) => gradientAt(quadrature, slot, d, c * slots) ?? [])
  if (gradients.length === 0) return null
  const radius = grid.map[slot * MAP_STRIDE + 1]
  const [re, im] = (['re', 'im'] as const).map((part) => {
    const inPlane = gradients[0][part] + gradients[3][part]
    if (azimuth === undefined) return inPlane
    if (radius < ON_AXIS) return inPlane + gradients[3][part] + (azimuth && azimuth * gradients[5][part])
    const own = slots + (slot % slots)
    return inPlane + (d[part][own] + (azimuth && azimuth * d[part][own + slots])) / radius
  })
  return complex(re, im)
}
