import { logHankelModuli } from '@workers/math/bessel'

/**
 * |H_m(k·outer)/H_m(k·inner)| over the same for m = 0: how far each outgoing mode falls between two radii, against the
 * lowest one. The list ends with the first mode that has fallen to `negligible`.
 */
export function modeDecay(wavenumber: number, inner: number, outer: number, negligible: number): number[] {
  for (let highestMode = Math.ceil(1.3 * wavenumber * inner) + 40; ; highestMode *= 2) {
    const [near, far] = [inner, outer].map((radius) => logHankelModuli(highestMode, wavenumber * radius))
    const decay = Array.from(far, (level, m) => Math.exp(level - near[m] - far[0] + near[0]))
    const last = decay.findIndex((fall, m) => m >= 2 && !(fall > negligible))
    if (last >= 0) return decay.slice(0, last + 1)
  }
}
