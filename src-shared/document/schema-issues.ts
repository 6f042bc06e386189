import type * as z from 'zod/mini'
import { formatPath, type FieldPath, type Issue } from '@shared/input-error'
import { likelyMeant, listed } from '@shared/text/wording'
import { choicesAt, fieldsAt, isNumberAt, isPairAt, requiredFieldsAt, valueAt } from './schema-lookup'

type ZodIssue = z.core.$ZodIssue

export const MOST_ISSUES = 100
const LONGEST_QUOTE = 40

const KINDS: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text in double quotes',
  boolean: 'true or false',
  array: 'a list in [ ]',
  object: 'an object in { }',
  record: 'an object in { }',
}

/** Puts the validator's findings in the user's terms: the field, and what to do about it. */
export function issuesOf(zodIssues: readonly ZodIssue[], scene: unknown): Issue[] {
  const issues = zodIssues.slice(0, MOST_ISSUES).flatMap((zodIssue) => explain(zodIssue, [], scene))
  const onePerField = new Map(issues.map((issue) => [formatPath(issue.path), issue]))
  return [...onePerField.values()]
}

function explain(zodIssue: ZodIssue, parent: FieldPath, scene: unknown): Issue[] {
  const path = [...parent, ...zodIssue.path.filter((key) => typeof key !== 'symbol')]
  const value = valueAt(scene, path)
  if (zodIssue.code === 'unrecognized_keys') {
    return zodIssue.keys
      .slice(0, MOST_ISSUES)
      .map((key) => ({ path: [...path, key], message: unknownField(key, path, scene) }))
  }
  if (value === undefined && isMisspelt(path, scene) && zodIssue.code !== 'invalid_union') return []
  if (zodIssue.code === 'invalid_union') {
    const given = keysOf(value)
    const forms = fieldsAt(scene, path)
    const matches = forms.map((fields) => given.filter((key) => likelyMeant(key, fields)).length)
    const most = Math.max(0, ...matches)
    if (most > 0 && zodIssue.errors.length === forms.length) {
      return zodIssue.errors[matches.indexOf(most)].flatMap((inner) => explain(inner, path, scene))
    }
  }
  return [{ path, message: cause(zodIssue, path, scene) }]
}

const keysOf = (value: unknown): string[] => (typeof value === 'object' && value !== null ? Object.keys(value) : [])

/** The fields that an object may have and does not. */
function unusedFields(path: FieldPath, scene: unknown): string[] {
  const given = keysOf(valueAt(scene, path))
  return fieldsAt(scene, path)
    .flat()
    .filter((field) => !given.includes(field))
}

/** A field that is missing because it is misspelt is one fault, reported at the misspelling. */
function isMisspelt(path: FieldPath, scene: unknown): boolean {
  const parent = path.slice(0, -1)
  const known = fieldsAt(scene, parent).flat()
  const unused = unusedFields(parent, scene)
  const unknown = keysOf(valueAt(scene, parent)).filter((key) => !known.includes(key))
  return path.length > 0 && unknown.some((key) => likelyMeant(key, unused) === path.at(-1))
}

const alternatives = (forms: string[][]): string => forms.map((fields) => listed(fields, 'and')).join(', or ')

function unknownField(key: string, parent: FieldPath, scene: unknown): string {
  const forms = fieldsAt(scene, parent)
  if (forms.flat().includes(key)) {
    const given = keysOf(valueAt(scene, parent))
    const matches = forms.map((fields) =>
      fields.includes(key) ? 0 : given.filter((field) => fields.includes(field)).length,
    )
    const mixed = [matches.indexOf(Math.max(...matches)), forms.findIndex((fields) => fields.includes(key))]
    return `give either ${alternatives(requiredFieldsAt(scene, parent).filter((_, i) => mixed.includes(i)))}, not both`
  }
  const meant = likelyMeant(key, unusedFields(parent, scene))
  if (meant) return `unknown field; did you mean "${meant}"?`
  return `unknown field; the fields here are ${alternatives(forms.map((form) => form.filter((key) => key !== '$schema')))}`
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`
  if (typeof value === 'object' && value !== null) return 'an object'
  if (typeof value !== 'string') return String(value)
  return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value)
}

function cause(zodIssue: ZodIssue, path: FieldPath, scene: unknown): string {
  const value = valueAt(scene, path)
  const expected = (what: string): string =>
    value === undefined ? `missing; expected ${what}` : `expected ${what}, not ${shown(value)}`
  if (path.length === 0) return 'this is not a scene: expected an object with format, wave, source and obstacles'
  if (isPairAt(scene, path))
    return expected(`${isNumberAt(scene, path) ? 'a number, or ' : ''}a pair of numbers in [ ]`)

  const choices = choicesAt(scene, path)
  if (choices.length > 0) {
    const supported = listed(choices.map(shown), 'or')
    if (typeof value !== 'string') return expected(supported)
    const meant = likelyMeant(
      value,
      choices.filter((choice) => typeof choice === 'string'),
    )
    return meant ? `unknown value ${shown(value)}; did you mean "${meant}"?` : expected(supported)
  }

  switch (zodIssue.code) {
    case 'invalid_union':
      if (path.at(-2) === 'parameters' || isNumberAt(scene, path))
        return expected('a number, or a formula in double quotes')
      if (fieldsAt(scene, path).length === 0) return zodIssue.message
      return `${value === undefined ? 'missing; ' : ''}expected an object with ${alternatives(requiredFieldsAt(scene, path))}`
    case 'invalid_type':
      return expected(
        typeof value === 'number' && !Number.isFinite(value) ? 'a finite number' : kindOf(zodIssue.expected),
      )
    case 'too_small':
      return outOfRange(value, zodIssue.inclusive ? 'at least' : 'greater than', zodIssue.minimum)
    case 'too_big':
      return outOfRange(value, zodIssue.inclusive ? 'at most' : 'less than', zodIssue.maximum)
    default:
      return zodIssue.message
  }
}

const kindOf = (type: string): string => KINDS[type] ?? KINDS.array

function outOfRange(value: unknown, relation: string, bound: number | bigint): string {
  if (value === '') return 'must not be empty'
  if (typeof value === 'string') return `must have ${relation} ${bound} characters, not ${value.length}`
  if (Array.isArray(value)) return `must have ${relation} ${bound} entries, not ${value.length}`
  return `must be ${relation} ${bound}, not ${shown(value)}`
}
