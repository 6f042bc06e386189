import * as z from 'zod/mini'
import en from 'zod/v4/locales/en.js'
import { InputError, type Issue } from '@shared/input-error'
import { likelyMeant } from '@shared/text/wording'

/** A script has no flags to be checked for it, and a misspelt option must not pass for a default. */
export function checkOptions(shape: z.core.$ZodShape, options: unknown): void {
  const checked = z.strictObject(shape).safeParse(options, { error: en().localeError })
  if (checked.success) return
  throw new InputError(
    checked.error.issues.flatMap((issue): Issue[] => {
      if (issue.code !== 'unrecognized_keys') return [{ path: issue.path.map(String), message: issue.message }]
      return issue.keys.map((key) => {
        const meant = likelyMeant(key, Object.keys(shape))
        return { path: [key], message: meant ? `unknown option; did you mean "${meant}"?` : 'unknown option' }
      })
    }),
  )
}

/** An analysis's own settings, without what only a saved one has. */
export function settingsOf({ shape }: z.ZodMiniObject): z.core.$ZodShape {
  return Object.fromEntries(
    Object.entries(shape).filter(([key]) => !['name', 'type', 'figure', 'measured'].includes(key)),
  )
}

export const CHOICE = {
  set: z.optional(z.record(z.string(), z.union([z.number(), z.string()]))),
  variant: z.optional(z.string()),
}

/** As the command prints it: with null for what is not finite, and no field that is undefined. */
export const asPrinted = <T>(result: T): T => JSON.parse(JSON.stringify(result))

export function orThrow<T extends object>(outcome: T | { issues: Issue[] }): T {
  if ('issues' in outcome) throw new InputError(outcome.issues)
  return outcome
}
