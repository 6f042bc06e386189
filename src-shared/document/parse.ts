import { parseJson } from '@shared/text/json'
import { decodeText } from '@shared/text/text'
import { formatPath, InputError, inputError, rethrowUnless, within } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { checkScene } from './check'
import { parametersSchema, type ParameterDefinitions, type SceneDocument } from './document'
import { bindingsOf, withValuesAt, type Binding } from './formulas'
import { parameterValues, unknownParameter, whyNotAName, withParameters } from './parameters'
import { evaluated, madeByGallery, resolve } from './resolve'
import { SCENE_FORMAT, type Scene } from './schema'
import { issuesOf } from './schema-issues'
import { valueAt } from './schema-lookup'

/** The schema has these limits too, but it would look at every entry first. No list is longer than a far field. */
const MOST_ENTRIES = new Map<string | number, number>([
  ['obstacles', LIMITS.obstacles],
  ['points', LIMITS.outlinePieces],
  ['parts', LIMITS.parts],
  ['probes', LIMITS.probes],
  ['positions', LIMITS.enclosedSources],
])

/** Reads a scene file. Throws InputError. Its geometry is checked when it is solved. */
export function parseDocument(input: string | Uint8Array): SceneDocument {
  if (input.length > LIMITS.sceneBytes) {
    throw inputError(`the file is larger than the limit of ${LIMITS.sceneBytes / 1e6} MB`)
  }
  return checkDocument(parseJson(decodeText(input), (field) => MOST_ENTRIES.get(field) ?? LIMITS.angles))
}

/** The scene of a file, with its formulas worked out. */
export function parseScene(input: string | Uint8Array, overrides?: ParameterDefinitions): Scene {
  return resolve(parseDocument(input), overrides)
}

/** Checks a value against the format, and gives a copy with its fields in the format's order. Throws InputError. */
export function checkDocument(value: unknown): SceneDocument {
  const format = valueAt(value, ['format'])
  // Said alone: the fields of a later format would only be reported as misspelt.
  if (typeof format === 'number' && Number.isInteger(format) && format > SCENE_FORMAT) {
    throw inputError(
      `this scene is in format ${format}, from a newer Farfield; this version reads up to format ${SCENE_FORMAT}`,
      ['format'],
    )
  }
  const bindings = bindingsOf(value)
  const plain = checkedNumbers(value, bindings)
  const document: SceneDocument = withValuesAt(plain, [
    ...bindings.map(({ path, formula }) => ({ path, value: formula })),
    ...madeByGallery(value, bindings).map((i) => ({ path: ['obstacles', i, 'shape'], value: undefined })),
  ])
  checkReferences(document)
  return document
}

/** The faults of the formulas and of the other fields are reported together, in the order of the fields. */
function checkedNumbers(value: unknown, bindings: readonly Binding[]): Scene {
  const values = parameterValues({ parameters: parametersOf(value) })
  const attempt = (work: () => Scene): Scene | InputError => {
    try {
      return work()
    } catch (error) {
      return rethrowUnless(InputError, error)
    }
  }
  const plain = attempt(() => evaluated(value, bindings, values))
  if (!(plain instanceof InputError)) return checkScene(plain, bindings)

  const unchecked = attempt(() => checkScene(value))
  const own = new Map(plain.issues.map((issue) => [formatPath(issue.path), issue]))
  const shapes = madeByGallery(value, bindings).map((i) => ['obstacles', i, 'shape'])
  const derived = new Set([...bindings.map(({ path }) => path), ...shapes].map(formatPath))
  const others = (unchecked instanceof InputError ? unchecked.issues : []).flatMap((issue) => {
    const place = formatPath(issue.path)
    return own.get(place) ?? (derived.has(place) ? [] : issue)
  })
  throw new InputError([...new Set([...others, ...plain.issues])])
}

function parametersOf(value: unknown): ParameterDefinitions {
  const given = valueAt(value, ['parameters'])
  if (given === undefined) return {}
  const checked = parametersSchema.safeParse(given)
  if (!checked.success) {
    const zodIssues = checked.error.issues.map((issue) => ({ ...issue, path: ['parameters', ...issue.path] }))
    throw new InputError(issuesOf(zodIssues, value))
  }
  const names = Object.keys(Object(given))
  if (names.length > LIMITS.parameters) throw inputError(`the limit is ${LIMITS.parameters} parameters`, ['parameters'])
  // The validator passes over a key such as __proto__, so the names are taken from the file itself.
  for (const name of names) {
    const refusal = whyNotAName(name)
    if (refusal) throw inputError(refusal, ['parameters', name])
  }
  return checked.data
}

/** A variant whose numbers give no valid scene fails when it is solved, so that the file still opens. */
function checkReferences(document: SceneDocument): void {
  const names = Object.keys(document.parameters ?? {})
  for (const [name, { from, to }] of Object.entries(document.sliders ?? {})) {
    if (!names.includes(name)) throw inputError(unknownParameter(name, names), ['sliders', name])
    if (from >= to) throw inputError(`must be greater than ${from}, not ${to}`, ['sliders', name, 'to'])
  }
  document.variants?.forEach(({ parameters }, i) =>
    within(['variants', i, 'parameters'], () => withParameters(document, parameters)),
  )
  for (const list of ['variants', 'analyses'] as const) {
    const taken = (document[list] ?? []).map(({ name }) => name)
    const repeat = taken.findIndex((name, i) => taken.indexOf(name) < i)
    if (repeat >= 0) throw inputError(`two ${list} are named "${taken[repeat]}"`, [list, repeat, 'name'])
  }
}
