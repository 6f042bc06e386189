/** Pieces of a file, end to end. Text is written as UTF-8. */
export function joinBytes(parts: readonly (string | Uint8Array)[]): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder()
  const pieces = parts.map((part) => (typeof part === 'string' ? encoder.encode(part) : part))
  const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0))
  let offset = 0
  for (const piece of pieces) {
    bytes.set(piece, offset)
    offset += piece.length
  }
  return bytes
}

export type Numbers = Uint8Array | Int32Array | Float32Array | Float64Array

/** The bytes of an array in a stated order, whatever the machine's own. */
export function bytesOf(numbers: Numbers, order: 'big-endian' | 'little-endian'): Uint8Array {
  if (numbers instanceof Uint8Array) return numbers
  const view = new DataView(new ArrayBuffer(numbers.byteLength))
  const little = order === 'little-endian'
  for (let i = 0; i < numbers.length; i++) {
    if (numbers instanceof Float64Array) view.setFloat64(8 * i, numbers[i], little)
    else if (numbers instanceof Float32Array) view.setFloat32(4 * i, numbers[i], little)
    else view.setInt32(4 * i, numbers[i], little)
  }
  return new Uint8Array(view.buffer)
}

/** No more arguments than any engine takes in one call. */
const CHARACTERS_AT_ONCE = 8192

export function base64Of(bytes: Uint8Array): string {
  let characters = ''
  for (let start = 0; start < bytes.length; start += CHARACTERS_AT_ONCE) {
    characters += String.fromCharCode(...bytes.subarray(start, start + CHARACTERS_AT_ONCE))
  }
  return btoa(characters)
}

export function bytesOfBase64(base64: string): Uint8Array<ArrayBuffer> {
  const characters = atob(base64)
  const bytes = new Uint8Array(characters.length)
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i)
  return bytes
}
