import { onlyRadiates } from '@shared/document/quantities'
import type { Pair, Source } from '@shared/document/schema'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import type { Radiation, Transfer, WaveLoad } from '@shared/results/quantities'
import type { CrossSection, FarField, Method } from '@shared/results/result'

/** `parameter` is 'frequency', 'wavenumber', 'direction', or a number's path such as 'obstacles[0].rotation' or 'parameters.height'. */
export interface SweepAxis {
  parameter: string
  values: number[]
}

/** Every combination of the axes' values. The last axis changes fastest, and a direction is always last. */
export interface Sweep {
  axes: SweepAxis[]
  /** If given, each point keeps its far field at this many equally spaced angles. */
  angles?: number
  /** Its one axis is a spectrum, which is sampled between its ends as it needs: see `inOrderOf`. */
  adaptive?: true
}

interface PointBase {
  /** Its place in the whole sweep, from 0. */
  index: number
  /** One for each axis. */
  values: number[]
  wavenumber: number
  frequency?: number
  /** Absent from the shares of releases that took a point source's `direction` toward the origin. */
  source?: Source['type']
  /** The way that the wave travels where it meets the obstacles, as `incidenceDirection` gives it. */
  direction: number | null
}

export interface SolvedPoint extends PointBase {
  /** F against and along `direction`, where that lies in the fluid. */
  backscatter: Pair | null
  forward: Pair | null
  crossSection: CrossSection
  errorEstimate: number | null
  converged: boolean
  method: Method
  /** Set if it came from a reduced model, and not from a solve of its own. */
  reduced?: true
  warnings: string[]
  /** The total field at each of the scene's probes. */
  probes?: (Pair | null)[]
  /** At each of the scene's probes, in dB. */
  insertionLoss?: (number | null)[]
  farField?: FarField
  /** In a duct or a grating, where the backscatter is null. */
  transfer?: Transfer
  radiation?: Radiation
  loads?: WaveLoad[]
}

export interface FailedPoint extends PointBase {
  backscatter: null
  crossSection: null
  errorEstimate: null
  failure: string
}

/** As `farfield sweep --json` prints it. Fields may be added, never renamed or removed. */
export type SweepPoint = SolvedPoint | FailedPoint

export const solvedOrNull = (point: SweepPoint): SolvedPoint | null => ('failure' in point ? null : point)

/** Where walls only radiate and nothing is incident, there is no backscatter and no cross section. */
export const radiates = (points: SweepPoint[]): boolean =>
  points.some(({ source }) => source && onlyRadiates({ type: source }))

/** Never for a scene that fixes a grid's counts, which has no estimate. */
export const missedTolerance = (point: SweepPoint): boolean => point.errorEstimate !== null && !point.converged

export const pointCount = ({ axes }: Sweep): number => axes.reduce((count, { values }) => count * values.length, 1)

export function valuesAt({ axes }: Sweep, index: number): number[] {
  let rest = index
  return axes
    .toReversed()
    .map(({ values }) => {
      const value = values[rest % values.length]
      rest = Math.floor(rest / values.length)
      return value
    })
    .reverse()
}

/** From one end to the other in steps, both ends included; the last step is short if it must be. */
export function steppedValues(from: number, to: number, step: number): number[] {
  if (from === to) return [from]
  if (!Number.isFinite(from + to + step) || step === 0)
    throw inputError('the step must not be zero, and all must be finite')
  const steps = Math.max(1, Math.ceil(Math.abs((to - from) / step) - 1e-9))
  if (steps >= LIMITS.sweepPoints) {
    throw inputError(`that is ${steps < 1e15 ? steps + 1 : 'over 1e15'} points; the limit is ${LIMITS.sweepPoints}`)
  }
  const stride = Math.sign(to - from) * Math.abs(step)
  // Rounded, so that 0.1 + 0.2 is 0.3 in the tables.
  const decimals = Math.max(0, 13 - Math.ceil(Math.log10(Math.max(Math.abs(from), Math.abs(to)))))
  const rounded = (value: number): number => (decimals > 100 ? value : Number(value.toFixed(decimals)) + 0)
  return [from, ...Array.from({ length: steps - 1 }, (_, i) => rounded(from + (i + 1) * stride)), to]
}
