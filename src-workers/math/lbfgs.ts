import { dot } from './least-distance'

/** Returns the value at x and writes the gradient there. */
export type Objective = (x: Float64Array, gradient: Float64Array) => number

const MEMORY = 6

/** out = a + factor · b */
function combine(out: Float64Array, a: Float64Array, factor: number, b: Float64Array): Float64Array {
  for (let i = 0; i < out.length; i++) out[i] = a[i] + factor * b[i]
  return out
}

/**
 * Limited-memory BFGS with backtracking, for variables of order one. Improves x in place, and stops when two steps in
 * a row each gain less than `gain` of the value.
 */
export function minimise(objective: Objective, x: Float64Array, steps: number, gain: number): void {
  const [gradient, trial, trialGradient, direction] = [0, 1, 2, 3].map(() => new Float64Array(x.length))
  const history: { move: Float64Array; change: Float64Array; curvature: number; share: number }[] = []
  let value = objective(x, gradient)
  let idle = 0
  for (let step = 0; step < steps && idle < 2; step++) {
    direction.set(gradient)
    for (const past of history) {
      past.share = dot(past.move, direction) / past.curvature
      combine(direction, direction, -past.share, past.change)
    }
    const [latest] = history
    const scale = latest
      ? latest.curvature / dot(latest.change, latest.change)
      : 0.3 / Math.sqrt(dot(gradient, gradient))
    combine(direction, direction, scale - 1, direction)
    for (const past of history.toReversed()) {
      combine(direction, direction, past.share - dot(past.change, direction) / past.curvature, past.move)
    }

    const descent = dot(gradient, direction)
    let length = 1
    let next = objective(combine(trial, x, -length, direction), trialGradient)
    while (!(next <= value - 1e-4 * length * descent)) {
      length /= 3
      if (length < 1e-8) return
      next = objective(combine(trial, x, -length, direction), trialGradient)
    }

    const spare = history.length === MEMORY ? history.pop() : undefined
    const move = combine(spare?.move ?? new Float64Array(x.length), trial, -1, x)
    const change = combine(spare?.change ?? new Float64Array(x.length), trialGradient, -1, gradient)
    const curvature = dot(move, change)
    if (curvature > 0) history.unshift({ move, change, curvature, share: 0 })
    idle = value - next < gain * Math.abs(value) ? idle + 1 : 0
    value = next
    x.set(trial)
    gradient.set(trialGradient)
  }
}
