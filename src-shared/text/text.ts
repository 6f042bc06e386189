import { inputError } from '@shared/input-error'

const SAVE_AS_UTF8 = 'save it as UTF-8'

/** By the byte-order mark, else by the zero bytes that a first ASCII character has in the wide encodings. */
export function encodingOf([a, b, c, d]: Uint8Array): string {
  const littleEndian = (a === 0xff && b === 0xfe) || (a > 0 && b === 0)
  if ((littleEndian && c === 0 && d === 0) || (a === 0 && b === 0)) {
    throw inputError(`the file is UTF-32, or is not text; ${SAVE_AS_UTF8}`)
  }
  if (littleEndian) return 'utf-16le'
  return (a === 0xfe && b === 0xff) || (a === 0 && b > 0) ? 'utf-16be' : 'utf-8'
}

/** Reads UTF-8 or UTF-16 and drops the byte-order mark. A legacy code page is refused: which one cannot be told. */
export function decodeText(input: string | Uint8Array): string {
  if (typeof input === 'string') return input.replace(/^\uFEFF/, '')
  const encoding = encodingOf(input)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(input)
  } catch {
    const lenient = new TextDecoder(encoding).decode(input)
    const { line } = positionIn(lenient, lenient.indexOf('\uFFFD'))
    throw inputError(`line ${line} is not valid ${encoding.toUpperCase()} text; ${SAVE_AS_UTF8}`)
  }
}

/** The line and column of an offset, counted from one as editors do. */
export function positionIn(text: string, offset: number): { line: number; column: number } {
  let line = 1
  let start = 0
  for (let i = 0; i < offset; i++) {
    if (text[i] !== '\n' && (text[i] !== '\r' || text[i + 1] === '\n')) continue
    line++
    start = i + 1
  }
  return { line, column: offset - start + 1 }
}
