import { inputError } from '@shared/input-error'
import { matchesMoreThan } from '@shared/io/import/counting'
import { decodeLeniently } from '@shared/io/import/lenient-text'

/** Text in any encoding. */
export function decodeAnyText(bytes: Uint8Array): string {
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3) throw notText('a workbook or a zip archive')
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf && bytes[2] === 0x11) throw notText('an Office document')
  const text = decodeWide(bytes) ?? decodeLeniently(bytes)
  // DOS ends a file with Ctrl-Z, and files joined end to end keep their byte-order marks.
  const whole = text.replace(/\uFEFF/g, '')
  const clean = whole.slice(0, -512) + whole.slice(-512).replace(/\p{Cc}+$/u, '')
  if (matchesMoreThan(1 + clean.length / 500, /\0/g, clean)) throw notText('binary')
  return clean
}

const notText = (what: string): Error => inputError(`the file is ${what}, not text; save the points as CSV`)

/** UTF-16 and UTF-32, with or without a mark, by where the zero bytes of their digits fall. */
function decodeWide(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 65_536)
  const zeros = [0, 0, 0, 0]
  sample.forEach((byte, i) => (zeros[i % 4] += Number(byte === 0)))
  const [first, second, third, fourth] = zeros.map((count) => count > sample.length / 16)
  if (second && third && first !== fourth) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
    const codes = Array.from({ length: bytes.length >> 2 }, (_, i) => view.getUint32(4 * i, fourth))
    return codes.map((code) => String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd)).join('')
  }
  if (first === second) return undefined
  return new TextDecoder(second ? 'utf-16le' : 'utf-16be').decode(bytes)
}
