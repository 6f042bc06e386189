import { complex, complexVector, type Complex, type ComplexVector } from '@workers/math/complex'
import { NO_FIELD, type Drive } from '@workers/methods/regions/drive'
import { wallIndexOf } from '@workers/methods/regions/operator/media'
import type { RegionOperator } from '@workers/methods/regions/operator/operator'
import { innerProduct, type Block } from '@workers/methods/regions/operator/term'
import type { Physics } from '@workers/methods/regions/system'
import type { PartIndex } from '@shared/model/painting/layers'

/** What one patch or one side absorbs, as a cross section. An owner of null is the bare ground. */
export interface Loss {
  owner: PartIndex | null
  absorption: number
}

/** The power lost in a block is −Im(uᴴAu)/k, of the total field u. The air's own absorption is left out. */
export function lossesOf(
  operator: RegionOperator,
  physics: Physics,
  drive: Drive,
  coefficients: Complex[],
  values: ComplexVector,
): Loss[] {
  const { layout, grid, azimuth } = operator.system
  const { length } = layout.frame
  const aroundAxis = azimuth === undefined ? 1 : (azimuth === 0 ? 2 : 1) * Math.PI * length
  const losses = new Map<string, Loss>()

  function addLoss(block: Block, owner: PartIndex | null, fluidSlots: ArrayLike<number>): void {
    const lossy = block.terms.filter(({ coefficient }) => coefficients[coefficient].im !== 0)
    if (lossy.length === 0) return
    const total = operator.gather(block, values)
    drive.addOffsets(fluidSlots, NO_FIELD, total)
    const product = complexVector(block.values.length)
    for (const term of lossy) term.apply(total, product, complex(-coefficients[term.coefficient].im))
    const key = owner ? `${owner.obstacle} ${owner.part}` : ''
    const loss = losses.get(key) ?? { owner, absorption: 0 }
    losses.set(key, loss)
    loss.absorption += (aroundAxis * innerProduct(product, total).re) / physics.wavenumber
  }

  for (const block of operator.patchBlocks) {
    const { filler } = layout.regions[grid.regionOf[block.index]]
    if (filler) addLoss(block, filler, operator.numbering.components[block.index] > 1 ? [] : drive.slotsOf(block.index))
  }
  for (const block of operator.sideBlocks) {
    const side = grid.sides[block.index]
    const wall = wallIndexOf(layout, side)
    // An open ground is endless, so only a grating's counts.
    if (wall && (wall.owner || physics.enclosure.guide)) addLoss(block, wall.owner, side.slots)
  }
  return [...losses.values()]
}
