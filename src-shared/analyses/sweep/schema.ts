import * as z from 'zod/mini'
import { analysisName, measuredCurves, range } from '@shared/analyses/saved'
import { count, flag } from '@shared/document/fields'
import { LIMITS } from '@shared/limits'

/** Its fields are the flags of `farfield sweep`. */
export const sweepAnalysisSchema = z.strictObject({
  name: analysisName,
  type: z.literal('sweep'),
  /** By a number's path, such as "parameters.height" or "obstacles[0].rotation". */
  vary: z.optional(z.record(z.string(), range)),
  frequency: z.optional(range),
  wavenumber: z.optional(range),
  direction: z.optional(range),
  angles: z.optional(count(1, LIMITS.angles)),
  figure: z.optional(z.strictObject({ reading: z.optional(z.string()), polar: flag, errors: flag, logarithmic: flag })),
  measured: measuredCurves,
})

export type SweepAnalysis = z.infer<typeof sweepAnalysisSchema>
export type SweepSettings = Omit<SweepAnalysis, 'name' | 'type' | 'figure' | 'measured'>
