import { formatPath, InputError } from '@shared/input-error'
import { documentSchema } from './document'
import type { Binding } from './formulas'
import type { Scene } from './schema'
import { issuesOf } from './schema-issues'

/**
 * Checks plain numbers against the schema, and gives a copy with its fields in the schema's order. Throws InputError,
 * with an issue for each fault; one in a number that came from a formula quotes the formula.
 */
export function checkScene(value: unknown, bindings: readonly Binding[] = []): Scene {
  const checked = documentSchema.safeParse(value)
  if (checked.success) return checked.data
  const formulas = new Map(bindings.map(({ path, formula }) => [formatPath(path), formula]))
  throw new InputError(
    issuesOf(checked.error.issues, value).map((issue) => {
      const formula = formulas.get(formatPath(issue.path))
      return formula ? { ...issue, message: `${issue.message}, which is what "${formula}" comes to` } : issue
    }),
  )
}
