import { parseJson } from '@shared/text/json'
import { decodeText } from '@shared/text/text'
import { InputError, inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { valueAt } from './schema-lookup'
import { issuesOf } from './schema-issues'
import { SCENE_FORMAT, sceneSchema, type Scene } from './schema'

/** The schema has these limits too, but it would look at every entry first. No list is longer than a far field. */
const MOST_ENTRIES = new Map<string | number, number>([
  ['obstacles', LIMITS.obstacles],
  ['points', LIMITS.outlinePieces],
  ['probes', LIMITS.probes],
  ['positions', LIMITS.enclosedSources],
])

/** Reads a scene file. Throws InputError. Its geometry is checked when it is solved. */
export function parseScene(input: string | Uint8Array): Scene {
  if (input.length > LIMITS.sceneBytes) {
    throw inputError(`the file is larger than the limit of ${LIMITS.sceneBytes / 1e6} MB`)
  }
  return checkScene(parseJson(decodeText(input), (field) => MOST_ENTRIES.get(field) ?? LIMITS.angles))
}

/** Checks a value against the scene schema. Throws InputError, with a problem for each fault. */
export function checkScene(value: unknown): Scene {
  const format = valueAt(value, ['format'])
  // Said alone: the fields of a later format would only be reported as misspelt.
  if (typeof format === 'number' && Number.isInteger(format) && format > SCENE_FORMAT) {
    throw inputError(
      `this scene is in format ${format}, from a newer Farfield; this version reads up to format ${SCENE_FORMAT}`,
      ['format'],
    )
  }
  const checked = sceneSchema.safeParse(value)
  if (!checked.success) throw new InputError(issuesOf(checked.error.issues, value))
  return checked.data
}
