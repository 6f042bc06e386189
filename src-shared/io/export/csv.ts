export type Cell = number | string | null | undefined

export interface Column {
  /** With its unit, and free of commas and quotes. */
  heading: string
  values: readonly Cell[]
}

/** Numbers keep every digit. One that is missing or not finite, such as the level of an exact null, is left empty. */
export function csvOf(columns: readonly Column[]): string {
  const rows = columns[0].values.map((_, row) => columns.map(({ values }) => written(values[row])))
  return [columns.map(({ heading }) => heading), ...rows].map((cells) => `${cells.join(',')}\n`).join('')
}

function written(cell: Cell): string {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? String(cell) : ''
  // A spreadsheet runs text that begins like a formula, even in quotes, so such text is escaped.
  const text = /^\s*[=+\-@]/.test(cell) ? `'${cell}` : cell
  return `"${text.replaceAll('"', '""')}"`
}
