import * as z from 'zod/mini'
import { analysisName, measuredCurves } from '@shared/analyses/saved'
import { between, count, flag, positive } from '@shared/document/fields'

export const BAND_WIDTHS = ['third-octave', 'octave'] as const
export type BandWidth = (typeof BAND_WIDTHS)[number]

export const SPECTRA = ['road', 'rail', 'a-weighted'] as const
export type Spectrum = (typeof SPECTRA)[number]

export const BAND_LIMITS = {
  from: [1e-3, 1e9],
  to: [1e-3, 1e9],
  tones: [1, 1000],
  tolerance: [1e-3, 3],
  facing: [-360, 360],
} as const

export const bandsAnalysisSchema = z.strictObject({
  name: analysisName,
  type: z.literal('bands'),
  /** The first and the last band, in hertz. */
  from: positive,
  to: positive,
  width: z.optional(z.enum(BAND_WIDTHS)),
  /** In each band; as many as converge, if this is left out. */
  tones: z.optional(count(...BAND_LIMITS.tones)),
  /** Weights the bands in the overall level. */
  spectrum: z.optional(z.enum(SPECTRA)),
  /** Takes the obstacles for a diffuser, and compares them with a box. */
  diffusion: flag,
  /** The way that the diffuser faces, in degrees; found from the scene, if this is left out. */
  facing: z.optional(between(...BAND_LIMITS.facing)),
  /** In dB. */
  tolerance: z.optional(between(...BAND_LIMITS.tolerance)),
  figure: z.optional(z.strictObject({ reading: z.optional(z.string()) })),
  measured: measuredCurves,
})

export type BandsAnalysis = z.infer<typeof bandsAnalysisSchema>
