import type { PosedPulse } from '@workers/analyses/pulse/problem'
import type { PulseSource } from '@workers/analyses/pulse/source'
import { complex, exponential, scaled, times, timesI, type Complex } from '@workers/math/complex'

/** Of the signal, on each side of the band. */
const LEFT_OUT = 1e-6

/**
 * The plane pulse in an absorbing fluid, Re ∫ S(k) exp(iKr − ikt) dk/π with K the fluid's wavenumber. It is absorbed from
 * range zero on. It is asked for at the same few ranges at every time, so the terms of each range and of the last time
 * are kept.
 */
export function absorbedPlanePulse(
  { band, source, timeline }: PosedPulse,
  wavenumberInFluid: (wavenumber: number) => Complex,
): PulseSource {
  const { length } = timeline.signal
  const { low, high } = band.edges(LEFT_OUT)
  // Dispersion and absorption spread the pulse, so the sum's period is several of its lengths, and it is silent outside.
  const lead = 2 * length
  const period = 6 * length
  const step = (2 * Math.PI) / period
  const first = Math.max(1, Math.floor(low / step))
  const wavenumbers = Array.from({ length: Math.ceil(high / step) - first + 1 }, (_, i) => (first + i) * step)
  const lines = wavenumbers.map((k) => ({
    k,
    weight: scaled(band.at(k), step / Math.PI),
    inFluid: wavenumberInFluid(k),
  }))
  const phases = new Float64Array(2 * lines.length)
  let phasesTime = NaN

  function summed(isSlope: boolean): PulseSource['value'] {
    const kept = new Map<number, Float64Array>()
    const termsAt = (range: number): Float64Array =>
      Float64Array.from(
        lines.flatMap(({ k, weight, inFluid }) => {
          const rate = timesI(range > 0 ? inFluid : complex(k))
          const { re, im } = times(isSlope ? times(weight, rate) : weight, exponential(scaled(rate, range)))
          return [re, im]
        }),
      )
    return (range, time) => {
      if (time < range - lead || time > range - lead + period) return 0
      for (let j = 0; time !== phasesTime && j < lines.length; j++) {
        phases[2 * j] = Math.cos(wavenumbers[j] * time)
        phases[2 * j + 1] = Math.sin(wavenumbers[j] * time)
      }
      phasesTime = time
      const terms = kept.get(range) ?? termsAt(range)
      kept.set(range, terms)
      let sum = 0
      for (let j = 0; j < terms.length; j++) sum += terms[j] * phases[j]
      return sum
    }
  }
  return { ...source, value: summed(false), slope: summed(true) }
}
