import { asSentence } from '@shared/text/wording'

export interface Option<Value extends string> {
  value: Value
  label: string
  /** The heading that it is listed under. The options of a group must follow one another. */
  group?: string
  disabled?: boolean
  /** Why it is disabled, as a sentence. */
  whyNot?: string
}

/** The entries of a table as choices, in its order. */
export function optionsOf<Value extends string>(table: Record<Value, { label: string }>): Option<Value>[] {
  const options: Option<Value>[] = []
  for (const value in table) options.push({ value, label: table[value].label })
  return options
}

/** Disables each option for which `whyNot` gives a reason. */
export function offered<Value extends string>(
  options: readonly Option<Value>[],
  whyNot: (value: Value) => string | null,
): Option<Value>[] {
  return options.map((option) => {
    const reason = whyNot(option.value)
    return reason === null ? option : { ...option, disabled: true, whyNot: asSentence(reason) }
  })
}

/** Leaves out those that do not apply, but for the one that is chosen. */
export const applicable = <Value extends string>(options: Option<Value>[], chosen?: string): Option<Value>[] =>
  options.filter(({ value, disabled }) => !disabled || value === chosen)
