import { luFactor, luSolve } from './dense'
import { realMatrix } from './matrix'

const MEMORY = 8
/** Keeps the normal equations solvable when past corrections are nearly dependent. */
const RIDGE = 1e-10

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i]
  return sum
}

/** Anderson's acceleration of x ← x + f(x): of the last few steps, it takes the mix whose correction is least. */
export class Anderson {
  /** Differences of successive corrections, at unit length, and of the points that they led to. */
  private readonly past: { correction: Float64Array; target: Float64Array; products: number[] }[] = []
  private last?: { correction: Float64Array; target: Float64Array }

  /** Moves x on, given its correction, which is kept. */
  advance(x: Float64Array, correction: Float64Array): void {
    for (let i = 0; i < x.length; i++) x[i] += correction[i]
    this.remember(correction, x.slice())
    const { past } = this
    const n = past.length
    if (n === 0) return
    const gram = realMatrix(n, n)
    const loads = realMatrix(n, 1)
    past.forEach((step, i) => {
      for (let j = 0; j < i; j++) gram.re[i * n + j] = gram.re[j * n + i] = step.products[step.products.length - i + j]
      gram.re[i * (n + 1)] = 1 + RIDGE
      loads.re[i] = dot(step.correction, correction)
    })
    luSolve(luFactor(gram), loads).re.forEach((share, step) => {
      const { target } = past[step]
      for (let i = 0; i < x.length; i++) x[i] -= share * target[i]
    })
  }

  private remember(correction: Float64Array, target: Float64Array): void {
    const { last, past } = this
    this.last = { correction, target }
    if (!last) return
    for (let i = 0; i < target.length; i++) last.correction[i] = correction[i] - last.correction[i]
    const length = Math.sqrt(dot(last.correction, last.correction))
    if (!(length > 0 && length < Infinity)) return
    for (let i = 0; i < target.length; i++) {
      last.correction[i] /= length
      last.target[i] = (target[i] - last.target[i]) / length
    }
    if (past.length === MEMORY) past.shift()
    past.push({ ...last, products: past.map((step) => dot(step.correction, last.correction)) })
  }
}
