import type { CircleModes } from '@workers/boundary/circle-modes'
import type { OrientedPoints } from '@workers/waves/regular'

/** M ü + K u = f + B ∂u/∂r on one obstacle's grid, for the scattered wave. The body's radius and the speed are one. */
export interface WaveEquation {
  /** The area that each node stands for: M, but for the stiff patches' inertia. */
  areas: Float64Array
  wall: OrientedPoints
  /** With B, the weight of each of its nodes. */
  circle: CircleModes & { weights: Float64Array }
  /** The highest angular frequency of all but the stiff patches. */
  spectralRadius: number
  stiffPatches: number
  /** Roughly, on one core of a laptop. */
  secondsPerForce: number
  /**
   * The stiff patches get the inertia that holds their frequencies below `highest`, and the stiffness that cancels it
   * at `wavenumber`. `accelerate` takes the circle's mass to be larger by `damping` times B.
   */
  dynamics(highest: number, wavenumber: number, damping: number): Dynamics
}

/** The incident wave at the wall's nodes, and its slope along their normals. */
export interface WallWave {
  value: Float64Array
  slope: Float64Array
}

export interface Dynamics {
  /** Sets the nodes whose values the wall dictates. */
  impose(u: Float64Array, incident: WallWave): void
  /** Writes f − K u. */
  force(u: Float64Array, incident: WallWave, out: Float64Array): void
  /** Turns forces into accelerations, which are zero where the wall dictates. */
  accelerate(forces: Float64Array): void
  /** For a scheme that needs its velocity damped in each step. */
  filter?: { apply(velocity: Float64Array, step: number): void }
  /** vᵀ M v. */
  inertiaOf(v: Float64Array): number
}

export function weightedProduct(weights: Float64Array, a: Float64Array, b: Float64Array): number {
  let sum = 0
  for (let i = 0; i < weights.length; i++) sum += weights[i] * a[i] * b[i]
  return sum
}

/** The same rough numbers every time, from which every mode can grow. */
export const roughVector = (length: number): Float64Array =>
  new Float64Array(length).map((_, i) => (Math.sin(i + 1) * 1e4) % 1)

const POWER_STEPS = 80

/** The square root of the largest eigenvalue of M⁻¹K, by the power method. `apply` writes ±M⁻¹K u. */
export function highestFrequency(areas: Float64Array, apply: (u: Float64Array, out: Float64Array) => void): number {
  let u = roughVector(areas.length)
  let out = roughVector(areas.length)
  let growth = 0
  for (let step = 0; step < POWER_STEPS; step++) {
    apply(u, out)
    growth = Math.sqrt(weightedProduct(areas, out, out))
    if (growth === 0) break
    for (let i = 0; i < out.length; i++) out[i] /= growth
    ;[u, out] = [out, u]
  }
  return Math.sqrt(growth)
}
