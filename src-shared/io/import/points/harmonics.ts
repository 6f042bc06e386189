import { boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { add, norm, rotate, scale, subtract, vec, type Vec } from '@shared/geometry/vec'

/** With fewer points to a wave, a gear or a corrugation could have the same ones. */
const POINTS_PER_WAVE = 5
/** A longer list shows its curves by its gentle turns. */
const MOST_POINTS = 400
/** What the harmonics may leave unexplained: as a share of the outline's size, and of the last harmonic. */
const LEFT_OVER = { ofSize: 1e-3, ofHarmonic: 0.03 }

/**
 * Whether a loop is a few waves, sampled at equal steps: its Fourier series ends abruptly, well below the highest
 * harmonic that the points could hold. A corner's series tails off instead, and is never matched by its first terms.
 */
export function isFewHarmonics(points: Vec[]): boolean {
  const count = points.length
  if (count > MOST_POINTS) return false
  const size = diagonalOf(boundsOf(points))
  let rest = points
  function remove(harmonic: number): number {
    const step = (2 * Math.PI * harmonic) / count
    const sum = rest.reduce((total, point, i) => add(total, rotate(point, -step * i)), vec(0, 0))
    const amplitude = scale(sum, 1 / count)
    rest = rest.map((point, i) => subtract(point, rotate(amplitude, step * i)))
    return norm(amplitude)
  }
  for (const harmonic of [0, 1, -1]) remove(harmonic)
  // A radius that varies m times round the loop has the harmonic m + 1.
  for (let harmonic = 2; harmonic <= count / POINTS_PER_WAVE + 1; harmonic++) {
    const amplitude = remove(harmonic) + remove(-harmonic)
    const allowed = Math.min(LEFT_OVER.ofSize * size, LEFT_OVER.ofHarmonic * amplitude)
    if (amplitude > LEFT_OVER.ofSize * size && rest.every((point) => norm(point) < allowed)) return true
  }
  return false
}
