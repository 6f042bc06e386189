const CLEAR_LINE = '\r\x1b[K'

/** Replaces control characters, so that a name in a scene file cannot send commands to the terminal. */
export const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, ' ')

export function print(text: string): void {
  process.stdout.write(`${text}\n`)
}

export function printError(text: string): void {
  process.stderr.write(`${printable(text)}\n`)
}

/** A number as scripts read it, from one that was set for print. */
export const plainText = (number: string): string =>
  number === '–'
    ? 'none'
    : number.replace(/ × 10(.+)$/, (_, raised: string) => `e${raised.normalize('NFKC')}`).replaceAll('−', '-')

/** Indented rows whose columns line up. */
export function aligned(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0))
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column])).join('   ')}`.trimEnd())
}

/** Runs a job that may show a status line on standard error, if that is a terminal, and clears the line afterwards. */
export async function withStatusLine<Result>(job: (show?: (line: string) => void) => Promise<Result>): Promise<Result> {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return job()
  let shown = ''
  try {
    return await job((line) => {
      // A line that wraps could not be cleared.
      if (line !== shown) process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || Infinity) - 1))
      shown = line
    })
  } finally {
    process.stderr.write(CLEAR_LINE)
  }
}
