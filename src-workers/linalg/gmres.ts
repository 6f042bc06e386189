import {
  complex,
  complexVector,
  minus,
  modulus,
  plus,
  scaled,
  times,
  type Complex,
  type ComplexVector,
} from '@workers/math/complex'
import { kernels } from './kernels/instance'
import { allocate, allocateZeros, doubles, pushMatrix, release, viewAt, withScratch } from './kernels/scratch'

/** Writes A x to `out`, which arrives zeroed. */
export type LinearOperator = (x: ComplexVector, out: ComplexVector) => void

export interface GmresOptions {
  /** For ‖b − A x‖/‖b‖. */
  tolerance: number
  maxIterations: number
  /** Iterations between restarts; by default there are none. */
  restart?: number
  guess?: ComplexVector
  onIteration?(residual: number): void
}

export interface GmresResult {
  solution: ComplexVector
  /** ‖b − A x‖/‖b‖, computed from the solution. It exceeds the tolerance if GMRES stagnated or ran out. */
  residual: number
  iterations: number
  /** The recurrence's relative residual after each iteration. */
  history: number[]
}

/** Gram-Schmidt loses orthogonality as ε over the residual's reduction; past this reduction it runs twice. */
const REORTHOGONALISE_BELOW = 1e-6
/** A reduction beyond this in one cycle is lost in round-off. */
const ROUND_OFF = 1e-15

/** The small least-squares problem min ‖e₁ − H y‖, kept triangular by Givens rotations. Numbers are (re, im) pairs. */
class Hessenberg {
  /** The least residual so far. */
  residual = 1
  private readonly columns: Float64Array[] = []
  private readonly rotations: { cos: Complex; sin: number }[] = []
  private readonly loads: Complex[] = []

  /** Takes a column down to its diagonal, and the real entry below. False if it adds no new direction. */
  append(column: Float64Array, below: number): boolean {
    let carried = complex(column[0], column[1])
    this.rotations.forEach(({ cos, sin }, i) => {
      const next = complex(column[2 * i + 2], column[2 * i + 3])
      const rotated = plus(times(complex(cos.re, -cos.im), carried), scaled(next, sin))
      column[2 * i] = rotated.re
      column[2 * i + 1] = rotated.im
      carried = minus(times(cos, next), scaled(carried, sin))
    })
    const length = Math.hypot(modulus(carried), below)
    if (length === 0) return false
    const cos = scaled(carried, 1 / length)
    const last = this.columns.length % 2 ? -this.residual : this.residual
    column.set([length, 0], column.length - 2)
    this.columns.push(column)
    this.rotations.push({ cos, sin: below / length })
    this.loads.push(complex(cos.re * last, -cos.im * last))
    this.residual *= below / length
    return true
  }

  /** The minimiser, times `factor`. */
  solve(factor: number): Float64Array {
    const y = new Float64Array(this.loads.flatMap(({ re, im }) => [factor * re, factor * im]))
    for (let j = this.columns.length - 1; j >= 0; j--) {
      const column = this.columns[j]
      const re = (y[2 * j] /= column[2 * j])
      const im = (y[2 * j + 1] /= column[2 * j])
      for (let i = 0; i < 2 * j; i += 2) {
        y[i] -= column[i] * re - column[i + 1] * im
        y[i + 1] -= column[i] * im + column[i + 1] * re
      }
    }
    return y
  }
}

const pushVector = ({ re, im }: ComplexVector): number => pushMatrix({ rows: re.length, columns: 1, re, im }).at

function readVector(at: number, into: ComplexVector): ComplexVector {
  const n = into.re.length
  into.re.set(viewAt(at, n))
  into.im.set(viewAt(at + 8 * n, n))
  return into
}

const norm = (x: ComplexVector): number => withScratch(() => kernels().normalise(x.re.length, pushVector(x)))

function residualOf(apply: LinearOperator, rhs: ComplexVector, x: ComplexVector): ComplexVector {
  const out = complexVector(rhs.re.length)
  apply(x, out)
  for (let i = 0; i < out.re.length; i++) {
    out.re[i] = rhs.re[i] - out.re[i]
    out.im[i] = rhs.im[i] - out.im[i]
  }
  return out
}

/** Arnoldi steps from x, for as long as `goOn` accepts the reduction of its residual. Returns the improved x. */
function cycle(
  apply: LinearOperator,
  x: ComplexVector,
  residual: ComplexVector,
  goOn: (reduction: number, steps: number) => boolean,
): ComplexVector {
  const { orthogonalise, normalise, combine } = kernels()
  const n = x.re.length
  const direction = complexVector(n)
  const image = complexVector(n)
  const hessenberg = new Hessenberg()
  const basis = pushVector(residual)
  const length = normalise(n, basis)
  for (let steps = 1; ; steps++) {
    image.re.fill(0)
    image.im.fill(0)
    apply(readVector(basis + 16 * n * (steps - 1), direction), image)
    const next = pushVector(image)
    const column = allocateZeros(2 * steps, false).at
    orthogonalise(n, basis, steps, column)
    if (hessenberg.residual < REORTHOGONALISE_BELOW) orthogonalise(n, basis, steps, column)
    const below = normalise(n, next)
    if (!Number.isFinite(below)) throw new Error('GMRES met a value that is not finite.')
    const grew = hessenberg.append(viewAt(column, 2 * steps).slice(), below)
    release(column)
    if (!goOn(hessenberg.residual, steps) || !grew) break
  }
  const y = hessenberg.solve(length)
  const coefficients = allocate(y.length)
  doubles().set(y, coefficients / 8)
  const improved = pushVector(x)
  combine(n, basis, y.length / 2, coefficients, improved)
  return readVector(improved, complexVector(n))
}

/** Solves A x = b by Saad and Schultz's generalised minimal residual method. */
export function gmres(apply: LinearOperator, rhs: ComplexVector, options: GmresOptions): GmresResult {
  const { tolerance, maxIterations, restart = Infinity, guess } = options
  const n = rhs.re.length
  if (guess && guess.re.length !== n) throw new RangeError(`GMRES has ${n} unknowns but a guess of ${guess.re.length}.`)
  const history: number[] = []
  const size = norm(rhs)
  if (size === 0) return { solution: complexVector(n), residual: 0, iterations: 0, history }

  let solution = guess ? { re: guess.re.slice(), im: guess.im.slice() } : complexVector(n)
  let remainder = guess ? residualOf(apply, rhs, solution) : rhs
  let residual = norm(remainder) / size
  if (!Number.isFinite(residual)) throw new Error('GMRES met a value that is not finite.')
  while (residual > tolerance && history.length < maxIterations) {
    const goOn = (reduction: number, steps: number): boolean => {
      const estimate = reduction * residual
      history.push(estimate)
      options.onIteration?.(estimate)
      const reachable = Math.max(tolerance, ROUND_OFF * residual, Number.EPSILON / 2)
      return estimate > reachable && steps < Math.min(restart, n) && history.length < maxIterations
    }
    const candidate = withScratch(() => cycle(apply, solution, remainder, goOn))
    remainder = residualOf(apply, rhs, candidate)
    const reached = norm(remainder) / size
    if (!(reached < residual)) break
    // Stop at round-off: the true residual then no longer follows the recurrence's, and hardly falls.
    const stagnated = reached > residual / 2 && reached > 2 * history[history.length - 1]
    solution = candidate
    residual = reached
    if (stagnated) break
  }
  return { solution, residual, iterations: history.length, history }
}
