export interface Column {
  /** With its unit, and free of commas and quotes. */
  heading: string
  values: readonly (number | null | undefined)[]
}

/** Numbers keep every digit. One that is missing or not finite, such as the level of an exact null, is left empty. */
export function numericCsv(columns: readonly Column[]): string {
  const rows = columns[0].values.map((_, row) =>
    columns.map(({ values }) => (Number.isFinite(values[row]) ? String(values[row]) : '')),
  )
  return [columns.map(({ heading }) => heading), ...rows].map((cells) => `${cells.join(',')}\n`).join('')
}
