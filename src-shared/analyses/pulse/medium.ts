import * as z from 'zod/mini'
import { between, count, positive, text } from '@shared/document/fields'
import { LIMITS } from '@shared/limits'

const amount = z.number().check(z.gte(0))
const fileName = z.optional(text(LIMITS.nameLength))

/** α = a (f/1 MHz)^power, with each a in dB/cm. */
const absorption = z.strictObject({
  power: z.optional(between(0, 2)),
  fluid: z.optional(amount),
  /** Of every penetrable obstacle and part that `named` leaves out. */
  obstacles: z.optional(amount),
  named: z.optional(
    z.array(z.strictObject({ name: text(LIMITS.nameLength), value: amount })).check(z.maxLength(LIMITS.obstacles)),
  ),
})

const column = (value: z.ZodMiniNumber<number>): z.ZodMiniArray<z.ZodMiniNumber<number>> =>
  z.array(value).check(z.minLength(1), z.maxLength(LIMITS.profileHeights))

/** The fluid against y. Values are interpolated between the heights, and held beyond them. */
const profile = z.strictObject({
  name: fileName,
  heights: column(z.number()),
  soundSpeed: z.optional(column(positive)),
  density: z.optional(column(positive)),
  /** In dB/km, at every frequency. */
  constantAbsorption: z.optional(column(amount)),
  /** In dB/km at 1 Hz, growing as the frequency squared. */
  quadraticAbsorption: z.optional(column(amount)),
})

/** Rows of values from the top, or the values that the picture's black and white stand for. */
const layer = z.union(
  [z.array(z.array(amount)), z.strictObject({ black: amount, white: amount })],
  'expected rows of numbers, or {"black": …, "white": …}, none of them negative',
)

/** A rectangle of pixels, each of one material. It replaces the fluid, and the obstacles lie over it. */
const map = z.strictObject({
  name: fileName,
  /** As [left, bottom, right, top]. */
  bounds: z.tuple([z.number(), z.number(), z.number(), z.number()]),
  /** One byte for each pixel, row by row from the top, in base 64. */
  picture: z.optional(
    z.strictObject({ columns: count(1, LIMITS.picturePixels), greys: text(4 * Math.ceil(LIMITS.picturePixels / 3)) }),
  ),
  soundSpeed: z.optional(layer),
  density: z.optional(layer),
  /** In the units of the power law. */
  absorption: z.optional(layer),
})

/** What a pulse travels through besides the scene's obstacles. Only the k-space method takes it. */
export const mediumSchema = z.strictObject({
  absorption: z.optional(absorption),
  profile: z.optional(profile),
  map: z.optional(map),
})

export type Medium = z.infer<typeof mediumSchema>
export type Absorption = z.infer<typeof absorption>
export type Profile = z.infer<typeof profile>
export type MediumMap = z.infer<typeof map>

export const MAP_QUANTITIES = ['soundSpeed', 'density', 'absorption'] as const
export type MapQuantity = (typeof MAP_QUANTITIES)[number]

export const PROFILE_QUANTITIES = ['soundSpeed', 'density', 'constantAbsorption', 'quadraticAbsorption'] as const
export type ProfileQuantity = (typeof PROFILE_QUANTITIES)[number]

export const DECIBELS_PER_NEPER = 20 / Math.LN10

export function absorbs({ fluid, obstacles, named = [] }: Absorption = {}): boolean {
  return Boolean(fluid || obstacles || named.some(({ value }) => value > 0))
}

/** Whether it changes the physics, so that no harmonic solve describes the pulse. */
export const hasMedium = ({ absorption, profile, map }: Medium = {}): boolean =>
  Boolean(profile ?? map) || absorbs(absorption)

/** A profile's value at a height. Density, which falls exponentially in still air, is interpolated in its logarithm. */
export function profileAt(profile: Profile | undefined, quantity: ProfileQuantity, height: number): number | undefined {
  const values = profile?.[quantity]
  if (!values) return undefined
  const above = profile.heights.findIndex((level) => level > height)
  if (above <= 0) return values.at(above)
  const share = (height - profile.heights[above - 1]) / (profile.heights[above] - profile.heights[above - 1])
  const low = values[above - 1]
  return quantity === 'density' ? low * (values[above] / low) ** share : low + share * (values[above] - low)
}
