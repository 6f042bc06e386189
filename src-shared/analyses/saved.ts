import * as z from 'zod/mini'
import { flag, point, text } from '@shared/document/fields'
import { InputError, rethrowUnless } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { openRange, RANGE_FORMS, rangeValues } from './range'

export const range = z.union([z.string(), z.array(z.number())], `expected ${RANGE_FORMS}, in double quotes`).check(
  z.superRefine((value, context) => {
    try {
      if (!openRange(value)) rangeValues(value)
    } catch (error) {
      context.addIssue({ code: 'custom', message: rethrowUnless(InputError, error).message, input: value })
    }
  }),
)

const measuredCurve = z.strictObject({
  name: text(LIMITS.nameLength),
  hidden: flag,
  /** The reading that it measures, where a plot has a choice of them. Without one it lies over any. */
  reading: z.optional(z.string()),
  /** As [x, y], in the plot's quantities: metres, hertz, degrees, seconds and decibels. */
  points: z.array(point).check(z.minLength(1), z.maxLength(LIMITS.measuredPoints)),
})

export const measuredCurves = z.optional(z.array(measuredCurve))

/** Unique among a document's analyses. */
export const analysisName = text(LIMITS.nameLength)

export type MeasuredCurve = z.infer<typeof measuredCurve>
