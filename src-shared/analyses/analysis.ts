import * as z from 'zod/mini'
import { bandsAnalysisSchema } from './bands/schema'
import { gridAnalysisSchema } from './grid/schema'
import { pulseAnalysisSchema } from './pulse/schema'
import { resonancesAnalysisSchema } from './resonances/schema'
import { studyAnalysisSchema } from './study/schema'
import { sweepAnalysisSchema } from './sweep/schema'
import { optimiseAnalysisSchema } from './optimise/schema'

/** A named set-up that is saved with the scene. Its results are not saved. */
export const analysisSchema = z.discriminatedUnion('type', [
  sweepAnalysisSchema,
  bandsAnalysisSchema,
  studyAnalysisSchema,
  pulseAnalysisSchema,
  gridAnalysisSchema,
  resonancesAnalysisSchema,
  optimiseAnalysisSchema,
])

export type Analysis = z.infer<typeof analysisSchema>
export type AnalysisOf<Type extends Analysis['type']> = Extract<Analysis, { type: Type }>
