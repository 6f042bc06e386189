import type { Waveform } from './pulse'

export const DEFAULT_WAVEFORMS: { [Type in Waveform['type']]: Extract<Waveform, { type: Type }> } = {
  ricker: { type: 'ricker' },
  burst: { type: 'burst', cycles: 5 },
  chirp: { type: 'chirp', cycles: 8, bandwidth: 1 },
}

export const WAVEFORM_NAMES: Record<Waveform['type'], string> = {
  ricker: 'Ricker wavelet',
  burst: 'Tone burst',
  chirp: 'Chirp',
}

/** A waveform at a wavenumber. Time is the distance that sound travels, so that c = 1. */
export interface Signal {
  /** It is negligible before time zero, and after this. */
  length: number
  /** Its spectrum is negligible above this wavenumber. */
  highest: number
  value(time: number): number
  slope(time: number): number
}

/** A signal about its middle, against the phase of the scene's frequency. */
interface Shape extends Omit<Signal, 'length'> {
  reach: number
}

/** A Gaussian falls to 1e-7 at this many standard deviations. */
const REACH = 5.7

export function signalOf(waveform: Waveform, wavenumber: number): Signal {
  const { reach, highest, value, slope } =
    waveform.type === 'ricker'
      ? RICKER
      : gaussianTone(waveform.cycles, 'bandwidth' in waveform ? waveform.bandwidth : 0)
  return {
    length: (2 * reach) / wavenumber,
    highest: highest * wavenumber,
    value: (time) => value(wavenumber * time - reach),
    slope: (time) => wavenumber * slope(wavenumber * time - reach),
  }
}

/** Its spectrum, k² exp(−k²), peaks at the scene's frequency. */
const RICKER: Shape = {
  reach: 9,
  highest: 4.8,
  value: (x) => (1 - (x * x) / 2) * Math.exp((-x * x) / 4),
  slope: (x) => ((x * x - 6) * x * Math.exp((-x * x) / 4)) / 4,
}

/**
 * A sine under a Gaussian that is above a tenth for `cycles`, over which the frequency rises by `bandwidth`. Its mean
 * and first moment are taken out, as a Ricker wavelet's are, since in the plane they would leave a tail that lasts.
 */
function gaussianTone(cycles: number, bandwidth: number): Shape {
  const width = (Math.PI * cycles) / Math.sqrt(2 * Math.LN10)
  const rate = bandwidth / (2 * Math.PI * cycles)
  const reach = REACH * width
  const envelope = (x: number): number => Math.exp(-((x / width) ** 2) / 2)
  const phase = (x: number): number => x + (rate * x * x) / 2
  const moment = (weight: (x: number) => number): number => {
    let sum = 0
    for (let x = -Math.ceil(1.5 * reach); x <= 1.5 * reach; x += 0.5) sum += envelope(x) * weight(x)
    return sum
  }
  const mean = moment((x) => Math.sin(phase(x))) / moment(() => 1)
  const tilt = moment((x) => x * Math.sin(phase(x))) / moment((x) => x * x)
  const carrier = (x: number): number => Math.sin(phase(x)) - mean - tilt * x
  let peak = 0
  for (let x = -Math.PI; x <= Math.PI; x += 2e-4) peak = Math.max(peak, Math.abs(envelope(x) * carrier(x)))
  return {
    reach,
    highest: 1 + 1.1 * REACH * Math.hypot(1 / width, rate * width),
    value: (x) => (envelope(x) * carrier(x)) / peak,
    slope: (x) => (envelope(x) * ((1 + rate * x) * Math.cos(phase(x)) - tilt - (x * carrier(x)) / width ** 2)) / peak,
  }
}
