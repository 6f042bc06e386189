import * as z from 'zod/mini'
import { analysisName } from '@shared/analyses/saved'
import { between, count, positive } from '@shared/document/fields'

export const RESONANCE_LIMITS = {
  leastQ: [3, 1e9],
  phases: [2, 181],
} as const

const ends = z.optional(z.tuple([positive, positive]))

/** Its fields are the flags of `farfield resonances`. */
export const resonancesAnalysisSchema = z.strictObject({
  name: analysisName,
  type: z.literal('resonances'),
  /** From and to, in hertz. */
  frequency: ends,
  /** The same in 1/m. */
  wavenumber: ends,
  leastQ: z.optional(between(...RESONANCE_LIMITS.leastQ)),
  /** In a periodic row: the band diagram, at this many phases from 0° to 180°. */
  phases: z.optional(count(...RESONANCE_LIMITS.phases)),
})

export type ResonancesAnalysis = z.infer<typeof resonancesAnalysisSchema>
