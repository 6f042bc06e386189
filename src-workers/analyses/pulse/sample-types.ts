import type { Pair, Scene } from '@shared/document/schema'
import type { FieldWindow } from '@shared/solver-api'
import type { Interval } from '@workers/solve/reduced/spans'

/** What is read at every frequency of a synthesised pulse. Plain data, so that any thread can take a share. */
export interface SamplingSetup {
  scene: Scene
  echoAngle: number
  /** Read beside the probes, to no tolerance of their own. */
  watchPoints: Pair[]
  window?: FieldWindow
}

/** One frequency to solve. */
export interface FrequencySample {
  wavenumber: number
  tolerance: number
  /** As in a sweep: a band of frequencies shares the grids of its highest. */
  gridWavenumber: number
  /** The spans of its band that have reduced models. */
  spans?: Interval[]
}

export interface SampleReading {
  wavenumber: number
  /** F toward the echo, then the scattered field at each probe and each watch point; NaN where there is none. */
  re: Float64Array
  im: Float64Array
  /** The root mean square of F over all angles. */
  size: number
  /** Of each of those channels. */
  errors: Float64Array
  /** The scattered field at the window's fluid pixels: all real parts, then all imaginary parts. */
  map?: Float32Array
  /** Why the tolerance was missed, if it was. */
  shortfall?: string
  warnings: string[]
}
