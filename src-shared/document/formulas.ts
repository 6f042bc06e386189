import { CONSTANTS } from '@shared/expression/functions'
import { withNamesReplaced } from '@shared/expression/tokens'
import type { FieldPath } from '@shared/input-error'
import { FORMULA_FIELDS } from './document'
import { isNumberAt, valueAt } from './schema-lookup'

/** A place in a document that is worked out from its parameters. */
export interface Binding {
  path: FieldPath
  formula: string
  /** A curve's x or y stays a formula, in t. */
  isCurve: boolean
  /** A graded material's ratio stays a formula, in x and y. */
  isGraded?: boolean
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

/** In a curve, t is the curve's own variable even if a parameter has that name. */
export function withParametersReplaced(
  { formula, isCurve }: Omit<Binding, 'path'>,
  replace: (name: string) => string,
): string {
  return withNamesReplaced(formula, (name) => (isCurve && name === 't' ? name : replace(name)))
}

export function usesName(binding: Omit<Binding, 'path'>, isWanted: (name: string) => boolean): boolean {
  return withParametersReplaced(binding, (name) => (isWanted(name) ? '' : name)) !== binding.formula
}

/** In a graded ratio these are the shape's own coordinates, unless a parameter has the name. */
export const COORDINATES = ['x', 'y']

/** Every formula of a document, which need not have been checked. The schema tells which text stands for a number. */
export function bindingsOf(document: unknown): Binding[] {
  const bindings: Binding[] = []
  const parameters = valueAt(document, ['parameters'])
  const isParameter = (name: string): boolean => isRecord(parameters) && Object.hasOwn(parameters, name)
  const isCoordinate = (name: string): boolean => COORDINATES.includes(name) && !isParameter(name)

  function search(parent: Record<string, unknown>, parentPath: FieldPath): void {
    for (const key of Array.isArray(parent) ? parent.keys() : Object.keys(parent)) {
      const value = parent[key]
      if (isRecord(value)) search(value, [...parentPath, key])
      if (typeof value !== 'string' || key === 'type' || key === 'name') continue
      const binding = { path: [...parentPath, key], formula: value, isCurve: parent.type === 'curve' }
      if (parent.type === 'penetrable' && key !== 'loss' && usesName(binding, isCoordinate)) {
        if (usesName(binding, (name) => !isCoordinate(name) && !Object.hasOwn(CONSTANTS, name)))
          bindings.push({ ...binding, isGraded: true })
      } else if (binding.isCurve ? usesName(binding, isParameter) : isNumberAt(document, binding.path))
        bindings.push(binding)
    }
  }

  for (const field of FORMULA_FIELDS) {
    const value = valueAt(document, [field])
    if (isRecord(value)) search(value, [field])
  }
  return bindings
}

/** A copy with other values at some paths, which shares all that is unchanged. Undefined removes a field. */
export function withValuesAt<T>(root: T, changes: readonly { path: FieldPath; value: unknown }[]): T {
  const holder: Record<string, unknown> = { root }
  const copies = new Set<unknown>()
  for (const { path, value } of changes) {
    let parent = holder
    let key: string | number = 'root'
    for (const next of path) {
      const child = parent[key]
      if (!copies.has(child)) copies.add((parent[key] = Array.isArray(child) ? [...child] : { ...Object(child) }))
      parent = parent[key] as Record<string, unknown>
      key = next
    }
    if (value === undefined) Reflect.deleteProperty(parent, key)
    else parent[key] = value
  }
  return holder.root as T
}
