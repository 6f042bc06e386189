import { rotate, vec } from '@shared/geometry/vec'
import { complexVector, type ComplexVector } from '@workers/math/complex'
import { NO_FIELD, type Drive } from '@workers/methods/regions/drive'
import type { RegionOperator } from '@workers/methods/regions/operator/operator'
import { gradientAt } from '@workers/methods/regions/solution/pressure'

/** A field on an operator's values, with the known wave added. */
export interface TotalField extends ComplexVector {
  /**
   * For the patches where differences cannot follow the known wave: what must be added to them at each node to give
   * ∂/∂x and ∂/∂y, the real parts before the imaginary ones.
   */
  corrections: Map<number, Float64Array>
}

export const conjugateOf = ({ re, im, corrections }: TotalField): TotalField => ({
  re,
  im: im.map((part) => -part),
  corrections: new Map(
    [...corrections].map(([patch, own]) => [patch, own.map((part, i) => (i % 4 < 2 ? part : -part))]),
  ),
})

/** Only the patches that are needed get the known wave, since it may be costly. */
export function totalField(
  operator: RegionOperator,
  drive: Drive | undefined,
  values: ComplexVector,
  isNeeded: (patch: number) => boolean,
  isNearSource: (patch: number) => boolean,
): TotalField {
  const total = { re: values.re.slice(), im: values.im.slice(), corrections: new Map<number, Float64Array>() }
  for (const block of operator.patchBlocks) {
    const patch = block.index
    if (!drive || !isNeeded(patch) || operator.numbering.components[patch] > 1) continue
    const own = operator.gather(block, values)
    drive.addOffsets(drive.slotsOf(patch), NO_FIELD, own)
    block.values.forEach((value, i) => {
      const isFinite = Number.isFinite(own.re[i] + own.im[i])
      total.re[value] = isFinite ? own.re[i] : 0
      total.im[value] = isFinite ? own.im[i] : 0
    })
    if (isNearSource(patch)) total.corrections.set(patch, correctionsIn(operator, drive, patch))
  }
  return total
}

/** The known wave's own gradient, less that of its values at the nodes. */
function correctionsIn({ quadrature, system }: RegionOperator, drive: Drive, patch: number): Float64Array {
  const { angle, length } = system.layout.frame
  const slots = drive.slotsOf(patch)
  const samples = Array.from(slots, (slot) => drive.sample(drive.known[patch], slot))
  const known = complexVector(slots.length)
  samples.forEach(([re, im], i) => Number.isFinite(re + im) && ([known.re[i], known.im[i]] = [re, im]))
  const corrections = new Float64Array(4 * slots.length)
  samples.forEach((sample, i) => {
    const differenced = gradientAt(quadrature, slots[i], known, 0)
    if (!differenced) return
    for (const [part, name] of (['re', 'im'] as const).entries()) {
      const { x, y } = rotate(vec(sample[2 + part], sample[4 + part]), -angle)
      corrections[4 * i + 2 * part] = length * x - differenced[0][name]
      corrections[4 * i + 2 * part + 1] = length * y - differenced[1][name]
    }
  })
  return corrections
}
