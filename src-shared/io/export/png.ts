import { joinBytes } from './binary'

const SIGNATURE_LENGTH = 8
const METRES_PER_INCH = 0.0254

/** The same image with its resolution recorded, so that a word processor places it at its true size. */
export function withResolution(png: Uint8Array, dpi: number): Uint8Array<ArrayBuffer> {
  const view = new DataView(png.buffer, png.byteOffset, png.byteLength)
  const parts: Uint8Array[] = [png.subarray(0, SIGNATURE_LENGTH)]
  for (let start = SIGNATURE_LENGTH; start < png.length;) {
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
  const chunk = joinBytes([Uint8Array.of(0, 0, 0, 9), 'pHYs', new Uint8Array(13)])
  const view = new DataView(chunk.buffer)
  for (const offset of [8, 12]) view.setUint32(offset, Math.round(dpi / METRES_PER_INCH))
  view.setUint8(16, 1) // Pixels per metre, rather than a bare aspect ratio.
  view.setUint32(17, crc32(chunk.subarray(4, 17)))
  return chunk
}

function crc32(bytes: Uint8Array): number {
  let remainder = ~0
  for (const byte of bytes) {
    remainder ^= byte
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0)
  }
  return ~remainder >>> 0
}
