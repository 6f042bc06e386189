import { accumulate, complexVector, section, type ComplexVector } from '@workers/math/complex'
import type { WallCondition } from '@workers/waves/wall-condition'

/**
 * What an incoming wave v asks of the scattered wave u at the wall's nodes: u = −v on a soft wall, and
 * −(∂u/∂n + βu) = ∂v/∂n + βv on a Robin one. Across a penetrable wall the field jumps by v and its flux by ∂v/∂n,
 * so the data are all the values and then all the slopes.
 */
export function wallData(wall: WallCondition, value: ComplexVector, slope: ComplexVector): ComplexVector {
  const { length } = value.re
  if (wall.kind === 'dirichlet') return accumulate(complexVector(length), value, -1)
  if (wall.kind === 'transmission') {
    const both = accumulate(complexVector(2 * length), value)
    accumulate(section(both, length, length), slope)
    return both
  }
  const { beta } = wall
  return {
    re: slope.re.map((re, i) => re + beta.re * value.re[i] - beta.im * value.im[i]),
    im: slope.im.map((im, i) => im + beta.re * value.im[i] + beta.im * value.re[i]),
  }
}

export const dataPerNode = (wall: WallCondition): number => (wall.kind === 'transmission' ? 2 : 1)
