import * as z from 'zod/mini'
import { analysisName, measuredCurves } from '@shared/analyses/saved'
import { count, flag, positive } from '@shared/document/fields'

export const bandsAnalysisSchema = z.strictObject({
  name: analysisName,
  type: z.literal('bands'),
  /** The first and the last band, in hertz. */
  from: positive,
  to: positive,
  width: z.optional(z.enum(['third-octave', 'octave'])),
  /** In each band; as many as converge, if this is left out. */
  tones: z.optional(count(1, 1000)),
  /** Weights the bands in the overall level. */
  spectrum: z.optional(z.enum(['road', 'rail'])),
  diffusion: flag,
  figure: z.optional(z.strictObject({ reading: z.optional(z.string()) })),
  measured: measuredCurves,
})

export type BandsAnalysis = z.infer<typeof bandsAnalysisSchema>
