import * as z from 'zod/mini'
import { isInRangeOf } from '@shared/analyses/sweep/adaptive'
import type { Part } from '@shared/analyses/sweep/shares'
import { pointCount, valuesAt, type Sweep, type SweepPoint } from '@shared/analyses/sweep/sweep'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { PERFORMANCE_FIELDS } from '@shared/results/quantities-schema'
import type { Method } from '@shared/results/result'

/** A share is JSON Lines: a header, then a batch of points on each line. It is only ever appended to. */
const SHARE_FORMAT = 1
export const MOST_SHARES = 10_000

export interface ShareHeader {
  /** Equal for the same physics swept in the same way. */
  fingerprint: string
  part: Part
  sweep: Sweep
  /** A merge has no scene, and needs this to give its numbers the right units. */
  geometry?: 'axisymmetric'
}

export interface Batch {
  points: SweepPoint[]
  /** The time spent since the batch before. */
  seconds: number
  /** Ends a share of an adaptive sweep, whose points cannot be counted off against a list. */
  finished?: boolean
}

const whole = (least: number, most: number): z.ZodMiniNumber => z.int().check(z.gte(least), z.lte(most))
const numbers = z.array(z.number())
const pair = z.tuple([z.number(), z.number()])

const versioned = z.object({ farfieldShare: z.int() })
const headerSchema = z.object({
  geometry: z.optional(z.literal('axisymmetric')),
  fingerprint: z.string(),
  part: z
    .object({ number: whole(1, MOST_SHARES), count: whole(1, MOST_SHARES) })
    .check(z.refine(({ number, count }) => number <= count)),
  sweep: z
    .object({
      axes: z
        .array(z.object({ parameter: z.string().check(z.regex(/^[A-Za-z][\p{L}\w.*[\]]*$/u)), values: numbers }))
        .check(z.minLength(1)),
      angles: z.optional(whole(1, LIMITS.angles)),
      adaptive: z.optional(z.literal(true)),
    })
    .check(z.refine((sweep) => pointCount(sweep) <= (sweep.adaptive ? 2 : LIMITS.sweepPoints))),
})

const place = {
  index: whole(0, LIMITS.sweepPoints),
  values: numbers,
  wavenumber: z.number(),
  frequency: z.optional(z.number()),
  source: z.optional(z.enum(['plane', 'point', 'enclosed', 'none', 'points'])),
  direction: z.nullable(z.number()),
}
// Unknown fields are kept, so that those which a later release adds pass through a merge.
const solvedPoint = z.looseObject({
  ...place,
  backscatter: z.nullable(pair),
  forward: z.nullable(pair),
  crossSection: z.looseObject({ scattering: z.number(), absorption: z.number(), extinction: z.number() }),
  errorEstimate: z.nullable(z.number()),
  converged: z.boolean(),
  method: z.custom<Method>((method) => typeof method === 'string'),
  warnings: z.array(z.string()),
  probes: z.optional(z.array(z.nullable(pair))),
  ...PERFORMANCE_FIELDS,
  farField: z.optional(z.object({ angles: numbers, re: numbers, im: numbers })),
})
const failedPoint = z.looseObject({
  ...place,
  backscatter: z.null(),
  crossSection: z.null(),
  errorEstimate: z.null(),
  failure: z.string(),
})
const pointSchema = z.union([solvedPoint, failedPoint])
const batchSchema = z.object({
  fingerprint: z.string(),
  seconds: z.number(),
  points: z.array(z.unknown()),
  finished: z.optional(z.boolean()),
})

export const headerLine = (header: ShareHeader): string =>
  `${JSON.stringify({ farfieldShare: SHARE_FORMAT, ...header })}\n`

/** Every line carries the fingerprint, so that not even files joined by hand can mix two sweeps. */
export const batchLine = ({ fingerprint }: ShareHeader, batch: Batch): string =>
  `${JSON.stringify({ fingerprint, ...batch })}\n`

/** JSON reads 1e999 as Infinity, which a field that the schema does not know would carry along. */
const HUGE_EXPONENT = /\de\+?\d{3,}\s*[,\]}]/i
const finiteOrNull = (_: string, value: unknown): unknown => (value === Infinity || value === -Infinity ? null : value)

function jsonOrNull(line: string): unknown {
  try {
    return JSON.parse(line, HUGE_EXPONENT.test(line) ? finiteOrNull : undefined)
  } catch {
    return null
  }
}

/** Throws an InputError that names `file`. */
export function parseHeader(line: string, file: string): ShareHeader {
  const value = jsonOrNull(line)
  const format = versioned.safeParse(value).data?.farfieldShare
  if (format === undefined) throw inputError(`${file} is not a share of a sweep, as farfield sweep --out writes them`)
  if (format > SHARE_FORMAT) {
    throw inputError(`${file} is in format ${format}, from a newer Farfield; this version reads up to ${SHARE_FORMAT}`)
  }
  const header = headerSchema.safeParse(value).data
  if (!header) throw inputError(`the first line of ${file} is damaged`)
  return header
}

/** Null for a line that was cut short or is not of this sweep. Whatever is left out counts as not yet computed. */
export function parseBatch(line: string, { fingerprint, sweep }: ShareHeader): Batch | null {
  const batch = batchSchema.safeParse(jsonOrNull(line)).data
  if (batch?.fingerprint !== fingerprint) return null
  const belongs = (point: SweepPoint): boolean =>
    sweep.adaptive
      ? point.values.length === 1 && isInRangeOf(sweep, point)
      : point.index < pointCount(sweep) && String(point.values) === String(valuesAt(sweep, point.index))
  const points = batch.points.flatMap((point): SweepPoint | [] => pointSchema.safeParse(point).data ?? [])
  return { seconds: batch.seconds, points: points.filter(belongs), ...(batch.finished && { finished: true }) }
}
