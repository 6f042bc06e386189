import { computed, inject, provide, type ComputedRef, type InjectionKey } from 'vue'
import type { NamedValues } from '@shared/expression/formula'
import type { FieldPath } from '@shared/input-error'

/** What a field needs to show and take formulas. The app provides it, since ui/ knows no scene store. */
export interface FormulaContext {
  readonly values: NamedValues
  formulaAt(path: FieldPath): string | undefined
  /** Throws InputError, and changes nothing, if the scene does not work out with it. */
  write(path: FieldPath, value: number | string): void
}

export const FORMULA_CONTEXT: InjectionKey<FormulaContext> = Symbol('formulas')
const OWNER: InjectionKey<() => FieldPath> = Symbol('owner')

/** Says which part of the document the fields below edit. Each gives its own `path` from there. */
export const provideOwner = (path: () => FieldPath): void => provide(OWNER, path)

interface Binding {
  formulas: FormulaContext
  /** In the document; null for a field whose number is not kept there, as in a dialog. */
  place: ComputedRef<FieldPath | null>
  formula: ComputedRef<string | undefined>
}

export function useBinding(path: () => FieldPath | undefined): Binding {
  const formulas = inject(FORMULA_CONTEXT)
  if (!formulas) throw new Error('The app has not provided the formulas.')
  const owner = inject(OWNER, null)
  const place = computed(() => {
    const own = path()
    return owner && own ? [...owner(), ...own] : null
  })
  return { formulas, place, formula: computed(() => (place.value ? formulas.formulaAt(place.value) : undefined)) }
}
