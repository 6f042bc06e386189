/** Replaces what stands between `<!-- validate:NAME -->` and the next `<!-- /validate -->`. */
export function withSection(page: string, name: string, text: string): string {
  const opening = `<!-- validate:${name} -->`
  const start = page.indexOf(opening) + opening.length
  const end = page.indexOf('<!-- /validate -->', start)
  if (start < opening.length || end < 0 || page.slice(start, end).includes('<!-- validate:')) {
    throw new Error(`the page has no pair of markers for ${name}`)
  }
  return `${page.slice(0, start)}\n\n${text}\n\n${page.slice(end)}`
}

/** In Markdown, with all but the first column set right. Prettier lines it up afterwards. */
export function table(headings: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`
  return [headings, headings.map((_, i) => (i === 0 ? '---' : '--:')), ...rows].map(line).join('\n')
}

export const errorText = (error: number): string => error.toExponential(2)
export const orderText = (order?: number): string => order?.toFixed(2) ?? ''

/** How far ours lies above the printed value. */
export function excessText(ours: number, printed: number): string {
  const percent = Math.round(100 * (ours / printed - 1))
  return `${percent > 0 ? '+' : percent < 0 ? '−' : ''}${Math.abs(percent)}%`
}
