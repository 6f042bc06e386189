import type { ResonancesAnalysis } from './schema'

/** What to search. It is given by frequency or by wavenumber, and not both. */
export type ResonanceSearch = Omit<ResonancesAnalysis, 'name' | 'type'>

export const DEFAULT_LEAST_Q = 5

/** A pole of the scene at k = a − ib. Fields may be added, never renamed or removed. */
export interface Resonance {
  /** a, in 1/m. */
  wavenumber: number
  /** In hertz, where the scene gives a speed. */
  frequency?: number
  /** a/2b. */
  q: number
  /** Of the complex k, relative to its size. */
  errorEstimate: number
  /** Of Q, relative to it. Null where b is too small to be told from zero; `q` is then a lower bound. */
  qErrorEstimate: number | null
  /** Round a body of revolution the mode goes as cos mφ, with this m. */
  azimuth?: number
}

/** The modes of a periodic cell whose field turns by `phase` degrees from each cell to the next. */
export interface BlochModes {
  phase: number
  resonances: Resonance[]
}

export interface ResonancesResult {
  /** Rising. In a periodic row they are those of phase 0. */
  resonances: Resonance[]
  /** The range that was searched, in 1/m. */
  wavenumbers: [number, number]
  /** Every resonance of a higher Q was looked for. */
  leastQ: number
  bandDiagram?: BlochModes[]
  tolerance: number
  converged: boolean
  seconds: number
  warnings: string[]
}

export interface ResonancesProgress {
  done: number
  total: number
  partial: ResonancesResult
}
