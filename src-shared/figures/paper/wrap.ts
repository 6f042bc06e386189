/** Breaks text into lines no wider than `width`: between words, or inside one that no line could hold. */
export function wrap(text: string, width: number, widthOf: (text: string) => number): string[] {
  const lines: string[] = []
  let line = ''
  for (const word of text.split(/[ \t\r\n]+/).filter(Boolean)) {
    if (line && widthOf(`${line} ${word}`) <= width) {
      line += ` ${word}`
      continue
    }
    if (line) lines.push(line)
    line = ''
    for (const part of widthOf(word) <= width ? [word] : graphemesOf(word)) {
      if (line && widthOf(line + part) > width) {
        lines.push(line)
        line = ''
      }
      line += part
    }
  }
  return line ? [...lines, line] : lines
}

const graphemesOf = (word: string): string[] => Array.from(new Intl.Segmenter().segment(word), (part) => part.segment)

/** Keeps a unit in brackets at the end on one line. */
export const withWholeUnit = (title: string): string =>
  title.replace(/\(.{1,16}\)$/, (unit) => unit.replaceAll(' ', '\u00a0'))
