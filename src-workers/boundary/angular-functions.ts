import { radians } from '@shared/geometry/vec'
import type { AngularFunction } from '@shared/solver-api'
import { complexVector, entry, expi, times } from '@workers/math/complex'
import type { OutgoingWave } from '@workers/waves/outgoing'
import type { AbsorbingBoundary } from './absorbing-boundary'
import { karpFunctions } from './karp'
import { asymptoticFunctions } from './karp-asymptotic'

/** The functions of θ in the expansion that a wave met on its circle; none if the boundary was no expansion. */
export function angularFunctions(
  wave: OutgoingWave,
  { report, squares }: AbsorbingBoundary,
  angles: number[],
): AngularFunction[] {
  if (report.type !== 'karp' && report.type !== 'karp-asymptotic') return []
  const termsOf = report.type === 'karp' ? karpFunctions : asymptoticFunctions
  const byMode = Array.from({ length: wave.highestMode + 1 }, (_, m) =>
    termsOf(wave.wavenumber * wave.radius, report.terms, squares?.[m] ?? m * m),
  )
  return byMode[0].flatMap(({ family, term }, index) => {
    const { re, im } = complexVector(angles.length)
    for (let m = -wave.highestMode; m <= wave.highestMode; m++) {
      const amplitude = times(entry(wave.coefficients, m + wave.highestMode), byMode[Math.abs(m)][index].value)
      angles.forEach((angle, i) => {
        const value = times(amplitude, expi(m * radians(angle)))
        re[i] += value.re
        im[i] += value.im
      })
    }
    // The terms of a long expansion grow past the range of doubles.
    return re.every((value, i) => Number.isFinite(value + im[i]))
      ? { family, term, angles, re: Array.from(re), im: Array.from(im) }
      : []
  })
}
