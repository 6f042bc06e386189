import * as z from 'zod/mini'
import { point } from '@shared/document/fields'

const order = z.object({
  order: z.int(),
  side: z.enum(['reflected', 'transmitted']),
  direction: z.optional(z.number()),
  amplitude: point,
  share: z.number(),
})

/** The fields in which a pin, or a point in the share of a sweep, keeps a result's transfer, radiation and loads. */
export const PERFORMANCE_FIELDS = {
  transfer: z.optional(
    z.object({
      reflection: point,
      transmission: point,
      reflectance: z.number(),
      transmittance: z.number(),
      absorptance: z.number(),
      transmissionLoss: z.nullable(z.number()),
      orders: z.array(order),
    }),
  ),
  radiation: z.optional(
    z.object({
      impedance: point,
      directivityIndex: z.nullable(z.number()),
      axis: z.number(),
      beamwidth: z.nullable(z.number()),
    }),
  ),
  loads: z.optional(z.array(z.object({ runUp: z.number(), place: point, force: z.tuple([point, point]) }))),
  insertionLoss: z.optional(z.array(z.nullable(z.number()))),
}
