/** Weights on the nodes `first`, `first` + 1, … of a line with unit spacing. */
export interface Difference {
  first: number
  weights: Float64Array
}

/** Writes the weights that give a derivative (0, 1 or 2) at t of the polynomial through the nodes 0 … count − 1. */
export function polynomialWeights(count: number, t: number, derivative: number, out: Float64Array): Float64Array {
  for (let k = 0; k < count; k++) {
    let value = 1
    let slope = 0
    let bend = 0
    for (let m = 0; m < count; m++) {
      if (m === k) continue
      bend = (bend * (t - m) + 2 * slope) / (k - m)
      slope = (slope * (t - m) + value) / (k - m)
      value = (value * (t - m)) / (k - m)
    }
    out[k] = derivative === 0 ? value : derivative === 1 ? slope : bend
  }
  return out
}

/** A difference of even order at one of `count` nodes: centred where there is room, and otherwise shifted inward. */
export function differenceAt(node: number, count: number, order: number, derivative: number): Difference {
  const reach = order / 2
  const isCentred = node >= reach && node + reach < count
  const width = Math.min(count, order + (isCentred ? 1 : derivative))
  const first = Math.max(0, Math.min(node - reach, count - width))
  return { first, weights: polynomialWeights(width, node - first, derivative, new Float64Array(width)) }
}

export const centredWeights = (order: number, derivative: number): Float64Array =>
  differenceAt(order / 2, order + 1, order, derivative).weights

/** The factor by which a centred difference with this step multiplies exp(imθ), over i for the first and −1 for the second. */
export function centredSymbol(order: number, derivative: number, m: number, step: number): number {
  const wave = (angle: number): number => (derivative === 1 ? Math.sin(angle) : 2 * Math.sin(angle / 2) ** 2)
  const sum = centredWeights(order, derivative).reduce((all, w, k) => all + w * wave((k - order / 2) * m * step), 0)
  return sum / step ** derivative
}
