import * as z from 'zod/mini'
import { analysisName, measuredCurves } from '@shared/analyses/saved'
import { positive } from '@shared/document/fields'
import { mediumSchema } from './medium'
import { PULSE_METHODS, type Pulse } from './pulse'

const waveform = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('ricker') }),
  z.strictObject({ type: z.literal('burst'), cycles: positive }),
  z.strictObject({ type: z.literal('chirp'), cycles: positive, bandwidth: z.number() }),
])

/** `pulseIssues` checks the numbers' ranges, since some depend on the scene. */
export const pulseAnalysisSchema = z.strictObject({
  name: analysisName,
  type: z.literal('pulse'),
  waveform: z.optional(waveform),
  method: z.optional(z.enum(PULSE_METHODS)),
  periods: z.optional(positive),
  tolerance: z.optional(positive),
  medium: z.optional(mediumSchema),
  figure: z.optional(z.strictObject({ reading: z.optional(z.string()) })),
  measured: measuredCurves,
})

export type PulseAnalysis = z.infer<typeof pulseAnalysisSchema>

export function pulseFrom({
  waveform = { type: 'ricker' },
  method,
  periods,
  tolerance,
  medium,
}: Partial<PulseAnalysis>): Pulse {
  return { waveform, method, periods, tolerance, medium }
}
