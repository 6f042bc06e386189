import type { Pair } from '@shared/document/schema'
import { count, ratio, type GalleryEntry } from './entry'

/** Well n of Schroeder's diffuser is (n² mod N)λ₀/(2N) deep. It faces +y, and the middle of its front is the origin. */
export const quadraticResidue: GalleryEntry = {
  label: 'Diffuser',
  description:
    'Quadratic-residue wells, facing up; use a prime number of them. The design wavelength is a share of the period, and a fin is a share of a well’s pitch.',
  sizeLabel: 'Period',
  sizePerRadius: 1.7,
  parameters: [
    count('wells', 'Wells', 3, 23, 7),
    count('periods', 'Periods', 1, 6, 1),
    ratio('wavelength', 'Wavelength', 0.2, 3, 1),
    ratio('fin', 'Fin', 0.02, 0.5, 0.1),
  ],
  mirrored: () => null,
  shape({ size, wells, periods, wavelength, fin }) {
    const pitch = size / wells
    const halfFin = (fin * pitch) / 2
    const edge = (size * periods) / 2
    const depths = Array.from(
      { length: wells * periods },
      (_, n) => (((n * n) % wells) * wavelength * size) / (2 * wells),
    )
    const back = -Math.max(...depths) - Math.max(2 * halfFin, pitch / 4)
    const front = depths.flatMap((depth, n): Pair[] => {
      if (depth === 0) return []
      const left = n * pitch - edge + halfFin
      const right = (n + 1) * pitch - edge - halfFin
      return [
        [left, 0],
        [left, -depth],
        [right, -depth],
        [right, 0],
      ]
    })
    const end = edge + halfFin
    const points: Pair[] = [[-end, back], [-end, 0], ...front, [end, 0], [end, back]]
    // Rounded, so that the scene file shows 0.05 and not 0.049999999999999996.
    return { type: 'polygon', points: points.map(([x, y]) => [Number(x.toPrecision(12)), Number(y.toPrecision(12))]) }
  },
}
