import { evaluateFormula, namesInFormula, type NamedValues } from '@shared/expression/formula'
import { CONSTANTS, FUNCTIONS } from '@shared/expression/functions'
import { inputError, within } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { likelyMeant, listed } from '@shared/text/wording'
import type { ParameterDefinitions, SceneDocument } from './document'

const MOST_NAMES_LISTED = 12

/** Why a parameter cannot have this name, if it cannot. */
export function whyNotAName(name: string): string | null {
  if (!/^\p{L}[\p{L}\d_]*$/u.test(name)) return 'a name starts with a letter, and has only letters, digits and _'
  if (name.length > LIMITS.nameLength) return `a name has at most ${LIMITS.nameLength} characters`
  const isTaken = Object.hasOwn(CONSTANTS, name) || Object.hasOwn(FUNCTIONS, name) || name.includes('π')
  return isTaken ? `"${name}" already has a meaning in a formula; choose another name` : null
}

export function unknownParameter(name: string, known: readonly string[]): string {
  const start = `there is no parameter "${name}"`
  const meant = likelyMeant(name, known)
  if (meant) return `${start}; did you mean "${meant}"?`
  if (known.length === 0) return `${start}; the scene has no parameters`
  return known.length > MOST_NAMES_LISTED ? start : `${start}; the scene has ${listed(known, 'and')}`
}

/** A finite number. Throws InputError. */
export function formulaValue(formula: string, values: NamedValues): number {
  const unknown = namesInFormula(formula).find((name) => !Object.hasOwn(values, name))
  if (unknown) throw inputError(unknownParameter(unknown, Object.keys(values)))
  const value = evaluateFormula(formula, values)
  if (!Number.isFinite(value)) throw inputError(`the formula "${formula}" has no finite value`)
  // Adding zero turns −0, which a file cannot hold, into 0.
  return value + 0
}

/** The document with other definitions for some of its parameters. Throws InputError for a name that it lacks. */
export function withParameters(document: SceneDocument, overrides: ParameterDefinitions = {}): SceneDocument {
  const names = Object.keys(overrides)
  if (names.length === 0) return document
  const { parameters = {} } = document
  const unknown = names.find((name) => !Object.hasOwn(parameters, name))
  if (unknown !== undefined) throw inputError(unknownParameter(unknown, Object.keys(parameters)))
  return { ...document, parameters: { ...parameters, ...overrides } }
}

/** Works out every parameter, in whatever order they are defined. Throws InputError. */
export function parameterValues({ parameters = {} }: Pick<SceneDocument, 'parameters'>): NamedValues {
  const names = Object.keys(parameters)
  const values: Record<string, number> = {}

  function workOut(name: string, users: string[]): void {
    if (Object.hasOwn(values, name)) return
    const path = ['parameters', name]
    if (users.includes(name)) {
      const circle = [...users.slice(users.indexOf(name)), name]
      throw inputError(`"${name}" is defined by itself: ${circle.join(' → ')}`, path)
    }
    const definition = parameters[name]
    if (typeof definition === 'number') {
      if (!Number.isFinite(definition)) throw inputError(`expected a finite number, not ${definition}`, path)
      values[name] = definition
      return
    }
    for (const used of within(path, () => namesInFormula(definition))) {
      if (!Object.hasOwn(parameters, used)) throw inputError(unknownParameter(used, names), path)
      workOut(used, [...users, name])
    }
    values[name] = within(path, () => formulaValue(definition, values))
  }

  for (const name of names) {
    const refusal = whyNotAName(name)
    if (refusal) throw inputError(refusal, ['parameters', name])
    workOut(name, [])
  }
  return Object.fromEntries(names.map((name) => [name, values[name]]))
}
