export interface Option<Value extends string> {
  value: Value
  label: string
  disabled?: boolean
}

/** The entries of a table as choices, in its order. */
export function optionsOf<Value extends string>(table: Record<Value, { label: string }>): Option<Value>[] {
  const options: Option<Value>[] = []
  for (const value in table) options.push({ value, label: table[value].label })
  return options
}
