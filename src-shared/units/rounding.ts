/** The least of 1, 2 or 5 times a power of ten that is not below the value. */
export function roundUpNicely(value: number, mantissas: readonly number[] = [1, 2, 5]): number {
  const power = 10 ** Math.floor(Math.log10(value))
  const mantissa = mantissas.find((candidate) => candidate * power >= value * (1 - 1e-12)) ?? 10
  return withoutNoise(mantissa * power)
}

export function roundTo(value: number, step: number): number {
  return withoutNoise(Math.round(value / step) * step)
}

/** Drops the binary round-off that would show as 0.30000000000000004, and the sign of zero. */
export function withoutNoise(value: number): number {
  return Number(value.toPrecision(14)) + 0
}

export function multiples(step: number, from: number, to: number): number[] {
  const first = Math.ceil(from / step)
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step)
}

/** In metres or degrees. No real place or angle is this small: it is what is left of cos 90° or of 0.1 + 0.2 − 0.3. */
const ROUND_OFF = 1e-12

export const withoutRoundOff = (lengthOrAngle: number): number =>
  Math.abs(lengthOrAngle) < ROUND_OFF ? 0 : lengthOrAngle
