import * as z from 'zod/mini'
import type { FieldPath } from '@shared/input-error'
import { documentSchema } from './document'

type Schema = z.core.$ZodType

/** What unchecked data holds at a path, if anything. */
export function valueAt(root: unknown, path: FieldPath): unknown {
  return path.reduce<unknown>(
    (value, key) => (typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined),
    root,
  )
}

/** Opens up optionals and unions. A tagged union is narrowed to the value's own type, if that is known. */
function formsOf(schema: Schema, value: unknown): Schema[] {
  if (schema instanceof z.core.$ZodOptional) return formsOf(schema._zod.def.innerType, value)
  if (schema instanceof z.core.$ZodDiscriminatedUnion) {
    const { discriminator, options } = schema._zod.def
    const tag = valueAt(value, [discriminator])
    const tagged = options.filter(
      (option) => typeof tag === 'string' && option._zod.propValues?.[discriminator].has(tag),
    )
    return [...(tagged.length > 0 ? tagged : options)]
  }
  if (schema instanceof z.core.$ZodUnion) return schema._zod.def.options.flatMap((option) => formsOf(option, value))
  return [schema]
}

function childOf(schema: Schema, key: string | number): Schema[] {
  if (schema instanceof z.core.$ZodArray) return [schema._zod.def.element]
  if (schema instanceof z.core.$ZodRecord) return [schema._zod.def.valueType]
  if (schema instanceof z.core.$ZodTuple) return schema._zod.def.items.filter((_, i) => i === key)
  if (schema instanceof z.core.$ZodObject && Object.hasOwn(schema._zod.def.shape, key))
    return [schema._zod.def.shape[key]]
  return []
}

/** The schemas that the value at a path of a scene may follow. */
function schemasAt(scene: unknown, path: FieldPath): Schema[] {
  if (path.length === 0) return [documentSchema]
  return schemasAt(scene, path.slice(0, -1))
    .flatMap((parent) => childOf(parent, path[path.length - 1]))
    .flatMap((schema) => formsOf(schema, valueAt(scene, path)))
}

/** The field names of each form that the object at a path may take. */
export function fieldsAt(scene: unknown, path: FieldPath): string[][] {
  return schemasAt(scene, path).flatMap((form) =>
    form instanceof z.core.$ZodObject ? [Object.keys(form._zod.def.shape)] : [],
  )
}

/** The same, without the fields that may be left out. */
export function requiredFieldsAt(scene: unknown, path: FieldPath): string[][] {
  return schemasAt(scene, path).flatMap((form) => {
    if (!(form instanceof z.core.$ZodObject)) return []
    const { shape } = form._zod.def
    return [Object.keys(shape).filter((key) => !(shape[key] instanceof z.core.$ZodOptional))]
  })
}

/** The values that a field of fixed choices may take. */
export function choicesAt(scene: unknown, path: FieldPath): unknown[] {
  return schemasAt(scene, path).flatMap((form) => [...(form._zod.values ?? [])])
}

export function isPairAt(scene: unknown, path: FieldPath): boolean {
  return schemasAt(scene, path).some((form) => form instanceof z.core.$ZodTuple && form._zod.def.items.length === 2)
}

export function isNumberAt(scene: unknown, path: FieldPath): boolean {
  return schemasAt(scene, path).some((form) => form instanceof z.core.$ZodNumber)
}
