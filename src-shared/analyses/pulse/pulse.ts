import type { Pair } from '@shared/document/schema'
import type { FieldWindow } from '@shared/solver-api'
import { hasMedium, type Medium } from './medium'

/** The source's signal, centred on the scene's frequency, with a peak of one. */
export type Waveform =
  | { type: 'ricker' }
  /** A sine under a smooth envelope that lasts about this many cycles. */
  | { type: 'burst'; cycles: number }
  /** The same, with a frequency that rises evenly across `bandwidth` times the scene's. */
  | { type: 'chirp'; cycles: number; bandwidth: number }

export const DEFAULT_PULSE_TOLERANCE = 1e-3

/** Its error falls only as the square of the cell and the step, and its cost rises as the cube. */
export const DEFAULT_K_SPACE_TOLERANCE = 3e-2

export const PULSE_METHODS = ['auto', 'marching', 'synthesis', 'k-space'] as const

/** A pulse to send at a scene. All that is left out is chosen to suit the scene. */
export interface Pulse {
  waveform: Waveform
  /** `auto` takes whichever of those that cover the scene is expected to be quickest. */
  method?: (typeof PULSE_METHODS)[number]
  /** How long to listen, in periods of the scene's frequency. */
  periods?: number
  /** Of the traces, relative to their peaks. */
  tolerance?: number
  frames?: FrameRequest
  medium?: Medium
}

/** Whether only the k-space method will do. */
export const needsKSpace = ({ method, medium }: Pulse): boolean => method === 'k-space' || hasMedium(medium)

export const pulseTolerance = (pulse: Pulse): number =>
  pulse.tolerance ?? (needsKSpace(pulse) ? DEFAULT_K_SPACE_TOLERANCE : DEFAULT_PULSE_TOLERANCE)

export interface FrameRequest {
  count?: number
  window?: FieldWindow
  /** Asks for frames from the first pass on, before their error is known. */
  drafts?: boolean
}

/** The field against time at a point. Null inside an impenetrable obstacle; the total is null on a point source too. */
export interface ProbeTrace {
  position: Pair
  scattered: number[] | null
  total: number[] | null
}

/** What comes back toward the source, far away. */
export interface Echo {
  /** The angle at which it is heard, in degrees. */
  angle: number
  /** Where r is measured from: level with the obstacles' nearest point. */
  origin?: Pair
  /**
   * A fluid that absorbs or varies has no far field, and neither has a source within a map. The echo is then the
   * scattered field at this point, where the signal is sent from, and its spectrum is that of this field.
   */
  heardAt?: Pair
  /** The scattered field times sqrt(r), or r for a body of revolution, at the delay r/c after each of the times. */
  trace: number[]
  /** Over the pulse's band. */
  spectrum: {
    wavenumbers: number[]
    /** In hertz, for a scene that has a frequency. */
    frequencies?: number[]
    /** The magnitude of the signal's spectrum, over its peak. */
    source: number[]
    /** The echo's spectrum over the signal's, which is the harmonic far field F at that angle. */
    re: number[]
    im: number[]
  }
}

/** What `farfield pulse --json` prints. Fields may be added, never renamed or removed. */
export interface PulseResult {
  /** The one that ran. */
  method: 'marching' | 'synthesis' | 'k-space'
  geometry?: 'axisymmetric'
  waveform: Waveform
  /** Seconds; in a scene that gives only a wavenumber, the metres that sound travels. */
  timeUnit: 's' | 'm'
  /** Evenly spaced from zero, which the scene alone fixes: see `signalOrigin` and `headStart`. */
  times: number[]
  signal: number[]
  /** Where that signal is sent from: the point source, or a point at which the plane wave equals it. */
  signalOrigin?: Pair
  /** A distant point source sends the signal this much earlier than `times` say, so that its approach is not waited for. */
  headStart?: number
  probes: ProbeTrace[]
  echo: Echo
  /** The largest error of the echo or a scattered trace, over its peak; null only when the scene fixed a grid's counts. */
  errorEstimate: number | null
  tolerance: number
  converged: boolean
  /** Time steps marched, or frequencies solved. */
  steps: number
  /** The k-space method's last grid, with its time step in `timeUnit`. */
  grid?: { columns: number; rows: number; spacing: number; timeStep: number }
  /** What the pulse travelled through besides the scene, in words. */
  medium?: string
  seconds: number
  warnings: string[]
}

/** Sent before the first frame, and again where the frames start afresh. */
export interface Film {
  window: FieldWindow
  times: number[]
  /** For each pixel, as in FieldMap. */
  fluid: Uint8Array
}

/** One value for each pixel of the film's window. A later frame replaces the earlier one of its index. */
export interface PulseFrame {
  index: number
  scattered: Float32Array
  incident: Float32Array
}

/** The sender waits for each to be taken, so frames never pile up between threads. */
export type PulseEvent =
  | { type: 'progress'; fraction: number; activity: string }
  | { type: 'film'; film: Film }
  | { type: 'frame'; frame: PulseFrame }
