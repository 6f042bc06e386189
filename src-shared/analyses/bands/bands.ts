import type { Pair } from '@shared/document/schema'
import type { Method } from '@shared/results/result'
import type { BandsAnalysis, BandWidth, Spectrum } from './schema'

/** In dB. */
export const DEFAULT_BAND_TOLERANCE = 0.05

/** A coefficient from 0 to 1 is held to this much for each decibel of the tolerance: 0.005 by default. */
export const COEFFICIENT_PER_DECIBEL = 0.1

/** What a band study is asked to do. */
export type Bands = Omit<BandsAnalysis, 'name' | 'type' | 'figure' | 'measured'>

/** In dB. Both are null where there is no finite field, and the estimate alone where no bound can be given. */
export interface Loss {
  insertionLoss: number | null
  errorEstimate: number | null
}

export interface Losses {
  probes: Loss[]
  /** The arithmetic mean of the receivers' decibels, if two or more have a value. */
  mean?: Loss
  /** In dB, through a duct or a row that is open behind, with its estimate. */
  transmissionLoss?: number | null
  transmissionLossError?: number | null
}

export const DIFFUSER_COEFFICIENTS = ['diffusion', 'referenceDiffusion', 'normalisedDiffusion', 'scattering'] as const
/** Shares of the power that arrives at a duct or a row. */
export const GUIDE_COEFFICIENTS = ['absorption', 'reflection'] as const
export const COEFFICIENTS = [...DIFFUSER_COEFFICIENTS, ...GUIDE_COEFFICIENTS] as const
export type Coefficient = (typeof COEFFICIENTS)[number]

/** A band's frequencies, in Hz. */
export interface Band {
  centre: number
  /** The rounded frequency that the band is known by. */
  nominal: number
  lower: number
  upper: number
}

export interface BandResult extends Band, Losses, Partial<Record<Coefficient, number>> {
  /** The absolute error of each coefficient. */
  errorEstimates?: Partial<Record<Coefficient, number | null>>
  tones: number
  /** Whether every error estimate is within the tolerance. */
  settled: boolean
  /** Why it has not settled, as a sentence without its full stop. */
  shortfall?: string
  /** Why a tone could not be solved. The band then has no values. */
  failure?: string
}

/** The hard box that a diffuser is compared with: the smallest that holds it. */
export interface ReferenceBox {
  /** The way that its front faces, in degrees. */
  facing: number
  centre: Pair
  width: number
  depth: number
}

/** What `farfield bands --json` prints. Fields may be added, never renamed or removed. */
export interface BandsResult {
  bands: BandResult[]
  /** With a spectrum. `from` and `to` are the nominal frequencies of the first and last bands in it. */
  overall?: Losses & { spectrum: Spectrum; from: number; to: number }
  width: BandWidth
  /** The probes' positions. */
  receivers: Pair[]
  /** The coefficients that the study is about, which are shown and held to the tolerance. */
  coefficients: Coefficient[]
  reference?: ReferenceBox
  /** Set if the bands have a transmission loss. */
  transmits?: true
  /** Set if the far field is only what the obstacles add to a ground's own reflection. */
  overGround?: true
  /** Set if the number of tones was given. */
  tones?: number
  tolerance: number
  /** Whether every band settled; with given tones, whether every tone's solve met the scene's tolerance. */
  converged: boolean
  /** Those that really ran. */
  methods: Method[]
  solves: number
  /** How many of them came from reduced models, if any did. */
  reduced?: number
  seconds: number
  warnings: string[]
}

export interface BandsProgress {
  solves: number
  /** It grows when bands turn out to need more tones. */
  planned: number
  /** The bands so far, each from the tones that it has. It comes only when a band has changed. */
  partial?: BandsResult
}
