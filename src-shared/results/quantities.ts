import type { Pair } from '@shared/document/schema'

/** A propagating mode of a duct, or order of a grating, that leaves the obstacles. */
export interface Order {
  order: number
  side: 'reflected' | 'transmitted'
  /** The way that a grating's order travels, in degrees. */
  direction?: number
  /** With its phase at the origin. A duct's mode is 1 on the lower wall, or on the axis of a round pipe. */
  amplitude: Pair
  /** Of the arriving power. */
  share: number
}

/** What a duct or a grating does to the arriving wave. */
export interface Transfer {
  /** Of the plane mode or the zeroth order, with their phase at the origin. */
  reflection: Pair
  transmission: Pair
  /** Shares of the arriving power, over all modes. The absorptance is found from the losses, and not as the rest. */
  reflectance: number
  transmittance: number
  absorptance: number
  /** −10 log₁₀ of the transmittance, in dB; null if nothing can pass. */
  transmissionLoss: number | null
  orders: Order[]
}

export interface Radiation {
  /** ∫u v̄ dS / ∫|v|² dS, in units of ρc. */
  impedance: Pair
  /** The level on the axis over the mean on the whole circle or sphere, in dB. Null if the axis is silent. */
  directivityIndex: number | null
  /** In degrees: +x, or +y over a plane scene's ground. */
  axis: number
  /** The full angle about the axis within which the pressure stays above half of that on it; null if it never falls so far. */
  beamwidth: number | null
}

export interface Absorbed {
  obstacle: number
  /** Its index in the obstacle's `parts`; absent for the obstacle's own shape. */
  part?: number
  /** In its volume and its walls, in the units of the cross sections. */
  absorption: number
}

/** What a water wave of amplitude 1 m does to one obstacle. */
export interface WaveLoad {
  /** The greatest amplitude of the surface along its walls, and where that is. */
  runUp: number
  place: Pair
  /** The complex force along x and along y from bed to surface, in newtons, in sea water of 1025 kg/m³. */
  force: [Pair, Pair]
}
