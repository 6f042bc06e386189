import { norm, subtract, type Vec } from '@shared/geometry/vec'
import { logHankelModuli } from '@workers/math/bessel'
import type { ModalCircle } from '@workers/waves/modal-circle'

/** Circles a < b by index; `forward` says that a's wave reaches b, `backward` that b's reaches a. */
export interface Pair {
  a: number
  b: number
  forward: boolean
  backward: boolean
}

/** Pairs that are copies of one another and share a kernel. A lattice of n circles has about 2n such families. */
export interface PairFamily {
  /** From a's centre to b's. */
  offset: Vec
  /** The highest modes of a and of b that pass anything across the distance. */
  orderA: number
  orderB: number
  pairs: Pair[]
}

/** The share of the accuracy that may go on taking one offset for another. */
const OFFSET_SHARE = 1e-4

export function pairFamilies(
  wavenumber: number,
  circles: ModalCircle[],
  isCoupled: (from: number, to: number) => boolean,
  accuracy: number,
): PairFamily[] {
  const moduli = circles.map(({ highestMode, radius }) => logHankelModuli(highestMode, wavenumber * radius))
  // At low frequency the regular mode 0 is as large as H₀(kR), so that factor excuses nothing.
  for (const logModuli of moduli) logModuli[0] = Math.min(0, logModuli[0])
  const kinds = circles.map(({ radius, highestMode }) =>
    circles.findIndex((c) => c.radius === radius && c.highestMode === highestMode),
  )
  // Modes are dropped in fours: either sign, on either circle.
  const negligible = Math.log(accuracy / 4)
  // The offsets in a lattice differ by round-off. Those that differ too little to matter share a kernel.
  const steepest = circles.reduce((most, { radius, highestMode }) => Math.max(most, highestMode / radius), wavenumber)
  const quantum = (OFFSET_SHARE * accuracy) / steepest
  const families = new Map<string, PairFamily>()
  for (let a = 0; a < circles.length; a++) {
    for (let b = a + 1; b < circles.length; b++) {
      const pair = { a, b, forward: isCoupled(a, b), backward: isCoupled(b, a) }
      if (!pair.forward && !pair.backward) continue
      const offset = subtract(circles[b].centre, circles[a].centre)
      const key = `${Math.round(offset.x / quantum)} ${Math.round(offset.y / quantum)} ${kinds[a]} ${kinds[b]}`
      const family = families.get(key)
      if (family) {
        family.pairs.push(pair)
        continue
      }
      const across = logHankelModuli(circles[a].highestMode + circles[b].highestMode, wavenumber * norm(offset))
      const orderA = passingOrder(across, moduli[a], moduli[b], negligible)
      const orderB = passingOrder(across, moduli[b], moduli[a], negligible)
      families.set(key, { offset, orderA, orderB, pairs: [pair] })
    }
  }
  return [...families.values()]
}

/**
 * The highest m for which some |H_{m+n}(kd) / H_m(kR) H_n(kR′)| counts, all given as logarithms.
 * Dipoles always stay: they are all that a small hard body has.
 */
function passingOrder(across: Float64Array, own: Float64Array, other: Float64Array, negligible: number): number {
  let m = own.length - 1
  for (; m > 1; m--) {
    for (let n = 0; n < other.length; n++) if (across[m + n] - own[m] - other[n] > negligible) return m
  }
  return m
}
