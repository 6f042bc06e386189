import { solvedOrNull, type SweepPoint } from '@shared/analyses/sweep/sweep'
import type { Pair } from '@shared/document/schema'

/** A point may lie this many decibels off the chord of its neighbours. The drawn curve is then within a quarter of that. */
const MOST_BEND = 0.3
/** A dip is followed down to this share of a curve's greatest power, or to the square of the error estimate. */
const DEEPEST_DIP = 1e-5
/** No step is halved below this share of its wavenumber. */
const LEAST_STEP = 1e-9

const powerOf = (pair: Pair | null | undefined): number => (pair ? pair[0] ** 2 + pair[1] ** 2 : 0)

/** Everything that a spectrum can plot, as powers. */
function powersOf(point: SweepPoint): number[] {
  const solved = solvedOrNull(point)
  if (!solved) return []
  const { crossSection, backscatter, forward, probes = [], transfer, radiation } = solved
  return [
    crossSection.scattering,
    Math.max(0, crossSection.absorption),
    ...[backscatter, forward, radiation?.impedance, ...probes].map(powerOf),
    ...(transfer ? [transfer.reflectance, transfer.transmittance] : []),
  ]
}

/** The middles of the steps beside each point at which some curve bends too sharply. The points must be rising. */
export function roughMiddles(points: SweepPoint[]): number[] {
  const powers = points.map(powersOf)
  const greatest = powers.reduce(
    (most, own) => (own.length > 0 ? own.map((power, j) => Math.max(power, most[j] ?? 0)) : most),
    [],
  )
  const levels = powers.map((own, i) => {
    const floor = Math.max(DEEPEST_DIP, (100 * (points[i].errorEstimate ?? 0)) ** 2)
    return own.map((power, j) => 10 * Math.log10(power + floor * greatest[j] + Number.MIN_VALUE))
  })
  const at = points.map(({ wavenumber }) => wavenumber)
  function bends(i: number): boolean {
    if (
      i === 0 ||
      i === points.length - 1 ||
      points.slice(i - 1, i + 2).some(({ errorEstimate }) => (errorEstimate ?? 0) > MOST_BEND / 100)
    )
      return false
    const share = (at[i] - at[i - 1]) / (at[i + 1] - at[i - 1])
    return levels[i].some(
      (level, j) => Math.abs(level - (1 - share) * levels[i - 1][j] - share * levels[i + 1][j]) > MOST_BEND,
    )
  }
  const isRough = points.map((_, i) => bends(i))
  return at
    .slice(1)
    .flatMap((to, i) => ((isRough[i] || isRough[i + 1]) && to - at[i] > LEAST_STEP * to ? (at[i] + to) / 2 : []))
}
