import * as z from 'zod/mini'

export const positive = z.number().check(z.positive())
export const between = (least: number, most: number): z.ZodMiniNumber<number> =>
  z.number().check(z.gte(least), z.lte(most))
export const count = (least: number, most: number): z.ZodMiniNumberFormat => z.int().check(z.gte(least), z.lte(most))
export const text = (longest: number): z.ZodMiniString<string> => z.string().check(z.minLength(1), z.maxLength(longest))
export const point = z.tuple([z.number(), z.number()])
export const flag = z.optional(z.boolean())
