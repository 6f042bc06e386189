import { joinBytes } from '@shared/io/export/binary'

/** A line, or many that are made on demand. */
export type Lines = string | { count: number; at(index: number): string }

export const lines = (count: number, at: (index: number) => string): Lines => ({ count, at })

const LINES_PER_CHUNK = 20_000

/** Encoded a chunk at a time, since the largest grids' files would not fit in one string. */
export function textFile(parts: readonly Lines[]): Uint8Array {
  const encoder = new TextEncoder()
  const chunks: (string | Uint8Array)[] = []
  for (const part of parts) {
    if (typeof part === 'string') {
      chunks.push(`${part}\n`)
      continue
    }
    for (let first = 0; first < part.count; first += LINES_PER_CHUNK) {
      let text = ''
      for (let i = first; i < Math.min(part.count, first + LINES_PER_CHUNK); i++) text += `${part.at(i)}\n`
      chunks.push(encoder.encode(text))
    }
  }
  return joinBytes(chunks)
}

/** The `index`th group of `size` node numbers, counted from `base`. */
export function nodeList(nodes: Int32Array, size: number, index: number, base = 0): string {
  let text = `${nodes[size * index] + base}`
  for (let n = 1; n < size; n++) text += ` ${nodes[size * index + n] + base}`
  return text
}
