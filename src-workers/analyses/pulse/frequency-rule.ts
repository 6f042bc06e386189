/**
 * The trapezoidal rule in k, refined where it needs to be. With T_l the rule of step/2^l, it is
 * T_0[f] + Σ (T_l − T_(l−1))[W_l f], where W_l is the product of the first l windows. A window is one around a
 * resonance and zero elsewhere, and so smooth that it spreads a signal by less than the coarser rule's period allows.
 */
export interface FrequencyRule {
  step: number
  /** The band's ends. */
  low: number
  high: number
  windows: Window[]
  /** A node at which the windows are below this is left out. */
  negligible: number
}

export type Window = (wavenumber: number) => number

/** A node of one level, at `index` times its step. */
export interface Node {
  index: number
  wavenumber: number
  /** W_l there. */
  share: number
}

/** Halving is exact in floating point, so a wavenumber is the same number at every level. */
export const stepAt = ({ step }: FrequencyRule, level: number): number => step / 2 ** level

/** The nodes of each level, in rising order. There is none at k = 0, where the signal has no spectrum. */
export function levelsOf(rule: FrequencyRule): Node[][] {
  const { step, low, high, windows, negligible } = rule
  const first = Math.floor(low / step)
  const last = Math.ceil(high / step)
  let indices = Array.from({ length: last - first + 1 }, (_, i) => first + i)
  return Array.from({ length: windows.length + 1 }, (_, level) => {
    const nodes = indices
      .filter((index) => index > 0 && index >= first * 2 ** level && index <= last * 2 ** level)
      .map((index) => {
        const wavenumber = index * stepAt(rule, level)
        return { index, wavenumber, share: windows.slice(0, level).reduce((all, one) => all * one(wavenumber), 1) }
      })
      .filter(({ share }) => share > negligible)
    indices = [...new Set(nodes.flatMap(({ index }) => [2 * index - 1, 2 * index, 2 * index + 1]))]
    return nodes
  })
}

/** The weight of each wavenumber, in rising order. */
export function weightsOf(rule: FrequencyRule): Map<number, number> {
  const weights = new Map<number, number>()
  levelsOf(rule).forEach((nodes, level) => {
    for (const { index, wavenumber, share } of nodes) {
      const sign = level === 0 || index % 2 === 1 ? 1 : -1
      weights.set(wavenumber, (weights.get(wavenumber) ?? 0) + sign * share * stepAt(rule, level))
    }
  })
  return new Map([...weights].sort(([a], [b]) => a - b))
}

/** One at the marked nodes of a level and zero at its others, blurred by a Gaussian, and even in k. */
export function windowOver(marked: Set<number>, step: number, blur: number): Window {
  return (wavenumber) => {
    let inside = 0
    let all = 0
    for (let index = Math.ceil((wavenumber - 6 * blur) / step); index * step < wavenumber + 6 * blur; index++) {
      const weight = Math.exp(-(((index * step - wavenumber) / blur) ** 2) / 2)
      all += weight
      if (marked.has(Math.max(1, Math.abs(index)))) inside += weight
    }
    return inside / all
  }
}
