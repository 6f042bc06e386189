import type { LuFactors } from '@workers/linalg/dense'
import { entry, modulus, type ComplexVector } from '@workers/math/complex'
import { factorFeedback, grafMatrix, solveAmong, strongModes } from '@workers/waves/graf/strong-modes'
import { modeCount, type ModalCircle } from '@workers/waves/modal-circle'

/** What a pass leaves for the next one on the same problem, whose series are longer. */
export interface EarlierPass {
  /** The strong modes, by name, and their factored feedback. */
  feedback?: { modes: string; factors: LuFactors }
  outgoing?: ComplexVector[]
}

/** An approximate inverse of I − RT (see system.ts), exact among the modes that scatter most. */
export function strongModeInverse(
  wavenumber: number,
  circles: ModalCircle[],
  reflections: ComplexVector,
  earlier: EarlierPass = {},
): (vector: ComplexVector) => ComplexVector {
  let end = 0
  const middles = circles.map((circle) => (end += modeCount(circle)) - circle.highestMode - 1)
  const modes = strongModes(
    wavenumber,
    circles,
    (circle, m, inverses) =>
      modulus(entry(reflections, middles[circle] + m)) * modulus(inverses[circles[circle].highestMode + m]) ** 2,
  )
  if (circles.length < 2 || modes.length === 0) return (vector) => vector
  const indices = modes.map(({ circle, m }) => middles[circle] + m)
  const names = modes.map(({ circle, m }) => `${circle} ${m}`).join()
  const known = earlier.feedback
  if (known?.modes === names) return (vector) => solveAmong(known.factors, indices, vector)
  const matrix = grafMatrix(wavenumber, circles, modes)
  indices.forEach((index, row) => {
    const { re, im } = entry(reflections, index)
    for (let i = row * modes.length; i < (row + 1) * modes.length; i++) {
      const real = re * matrix.re[i] - im * matrix.im[i]
      matrix.im[i] = re * matrix.im[i] + im * matrix.re[i]
      matrix.re[i] = real
    }
  })
  const factors = factorFeedback(matrix)
  earlier.feedback = { modes: names, factors }
  return (vector) => solveAmong(factors, indices, vector)
}
