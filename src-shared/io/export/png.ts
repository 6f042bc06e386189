import { zlibSync } from 'fflate'
import { bytesOf, joinBytes } from './binary'

const SIGNATURE = Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10)
const METRES_PER_INCH = 0.0254

/** The same image with its resolution recorded, so that a word processor places it at its true size. */
export function withResolution(png: Uint8Array, dpi: number): Uint8Array<ArrayBuffer> {
  const view = new DataView(png.buffer, png.byteOffset, png.byteLength)
  const parts: Uint8Array[] = [png.subarray(0, SIGNATURE.length)]
  for (let start = SIGNATURE.length; start < png.length;) {
    // A chunk is its data's length, its type, its data and a checksum.
    const end = start + 12 + view.getUint32(start)
    const type = String.fromCharCode(...png.subarray(start + 4, start + 8))
    if (type !== 'pHYs') parts.push(png.subarray(start, end))
    if (type === 'IHDR') parts.push(resolutionChunk(dpi))
    start = end
  }
  return joinBytes(parts)
}

function resolutionChunk(dpi: number): Uint8Array {
  const perMetre = Math.round(dpi / METRES_PER_INCH)
  // The last byte says that these are pixels per metre, rather than a bare aspect ratio.
  return chunkOf('pHYs', joinBytes([integers(perMetre, perMetre), Uint8Array.of(1)]))
}

/** Each byte is stored as its difference from the pixel to its left, which packs a smooth field well. */
const DIFFERENCE_FILTER = 1
const EIGHT_BIT_RGB = Uint8Array.of(8, 2, 0, 0, 0)

/** RGBA pixels as a PNG in which the blank ones are white. A PDF takes such a file as it is, without unpacking it. */
export function opaquePng(pixels: Uint8ClampedArray, columns: number): Uint8Array {
  const rows = pixels.length / (4 * columns)
  const lines = new Uint8Array(rows * (1 + 3 * columns))
  for (let row = 0; row < rows; row++) {
    const start = row * (1 + 3 * columns)
    lines[start] = DIFFERENCE_FILTER
    for (let channel = 0; channel < 3; channel++) {
      for (let column = 0, left = 0; column < columns; column++) {
        const pixel = 4 * (row * columns + column)
        const value = pixels[pixel + 3] === 0 ? 255 : pixels[pixel + channel]
        lines[start + 1 + 3 * column + channel] = value - left
        left = value
      }
    }
  }
  return joinBytes([
    SIGNATURE,
    chunkOf('IHDR', joinBytes([integers(columns, rows), EIGHT_BIT_RGB])),
    chunkOf('IDAT', zlibSync(lines, { level: 2 })),
    chunkOf('IEND', new Uint8Array()),
  ])
}

const integers = (...values: number[]): Uint8Array => bytesOf(Int32Array.from(values), 'big-endian')

function chunkOf(type: string, data: Uint8Array): Uint8Array {
  const checked = joinBytes([type, data])
  return joinBytes([integers(data.length), checked, integers(crc32(checked))])
}

function crc32(bytes: Uint8Array): number {
  let remainder = ~0
  for (let i = 0; i < bytes.length; i++) {
    remainder ^= bytes[i]
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (-(remainder & 1) & 0xedb88320)
  }
  return ~remainder
}
