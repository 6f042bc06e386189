/** Prints a Markdown table, so that a run can be pasted into the docs. */
export function printTable(title: string, headings: string[], rows: string[][]): void {
  const widths = headings.map((heading, i) => Math.max(3, heading.length, ...rows.map((row) => row[i].length)))
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join(' | ')} |`
  console.log(
    ['', title, '', line(headings), line(widths.map((width) => '-'.repeat(width))), ...rows.map(line)].join('\n'),
  )
}
