import * as z from 'zod/mini'
import { analysisName } from '@shared/analyses/saved'
import { gridSettingsSchema } from '@shared/grid/settings'

export const gridAnalysisSchema = z.strictObject({
  name: analysisName,
  type: z.literal('grid'),
  /** By its name, or its number counted from 1. A scene with one obstacle needs neither. */
  obstacle: z.optional(
    z.union([z.int().check(z.gte(1)), z.string()], "expected an obstacle's name, or its number from 1"),
  ),
  ...gridSettingsSchema.shape,
  /** `colour` is the measure of quality that tints the cells. */
  figure: z.optional(z.strictObject({ colour: z.optional(z.string()) })),
})

export type GridAnalysis = z.infer<typeof gridAnalysisSchema>
