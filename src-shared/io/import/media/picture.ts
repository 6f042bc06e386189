import { decode, hasPngSignature, type DecodedPng } from 'fast-png'
import { Unzlib } from 'fflate'
import type { MediumMap } from '@shared/analyses/pulse/medium'
import { greysText } from '@shared/analyses/pulse/medium-map'
import { inputError, InputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'

const SIGNATURE = 8
/** Only these chunks are decoded. The others hold text and colour profiles, which may unpack to any size. */
const NEEDED = ['IHDR', 'PLTE', 'IDAT', 'IEND']
/** A pixel of 16-bit colour with alpha, and a byte to spare for each row's filter. */
const MOST_BYTES_PER_PIXEL = 10
const SLICE = 4096
/** The weights of red, green and blue in brightness, by ITU-R BT.601. */
const LUMA = [0.299, 0.587, 0.114]

/** A PNG file has a signature, and other pictures are known by their names. */
export const isPicture = (name: string, bytes: Uint8Array): boolean =>
  hasPngSignature(bytes) || /\.(png|jpe?g|gif|bmp|tiff?|webp)$/i.test(name)

/** Reads a PNG file as 256 greys. Throws an InputError. */
export function readPicture(bytes: Uint8Array): { picture: NonNullable<MediumMap['picture']>; warnings: string[] } {
  if (!hasPngSignature(bytes)) throw inputError('only PNG pictures are read, since they keep every grey exactly')
  try {
    return greysIn(decode(withNeededChunks(bytes), { checkCrc: true }))
  } catch (error) {
    if (error instanceof InputError) throw error
    throw inputError('the PNG file is damaged or cut short')
  }
}

/** Also checks the picture's size, and that its data unpack to no more than that. */
function withNeededChunks(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const width = view.getUint32(SIGNATURE + 8)
  const height = view.getUint32(SIGNATURE + 12)
  if (!(width * height > 0 && width * height <= LIMITS.picturePixels))
    throw inputError(`a picture has from 1 to ${LIMITS.picturePixels} pixels, not ${width} × ${height}`)
  let unpacked = 0
  const inflater = new Unzlib(({ length }) => (unpacked += length))
  const kept = new Uint8Array(bytes.length)
  kept.set(bytes.subarray(0, SIGNATURE))
  let length = SIGNATURE
  for (let at = SIGNATURE, type = ''; type !== 'IEND';) {
    const end = at + 12 + view.getUint32(at)
    type = String.fromCharCode(...bytes.subarray(at + 4, at + 8))
    if (end > bytes.length || (type === 'IHDR') !== (at === SIGNATURE)) throw new RangeError('Bad chunk.')
    for (let from = at + 8; type === 'IDAT' && from < end - 4; from += SLICE) {
      inflater.push(bytes.subarray(from, Math.min(end - 4, from + SLICE)))
      if (unpacked > MOST_BYTES_PER_PIXEL * width * height) throw new RangeError('Too much data.')
    }
    if (NEEDED.includes(type)) {
      kept.set(bytes.subarray(at, end), length)
      length += end - at
    }
    at = end
  }
  return kept.subarray(0, length)
}

function greysIn({ width, height, data, depth, channels, palette }: DecodedPng): ReturnType<typeof readPicture> {
  const most = 2 ** depth - 1
  const rowBytes = Math.ceil((width * depth) / 8)
  function sampleAt(pixel: number, channel: number): number {
    if (depth >= 8) return data[pixel * channels + channel]
    const bit = (pixel % width) * depth
    return (data[Math.floor(pixel / width) * rowBytes + (bit >> 3)] >> (8 - depth - (bit % 8))) & most
  }
  const colourAt = (pixel: number, channel: number): number =>
    palette && channels === 1
      ? palette[sampleAt(pixel, 0)][channel]
      : (255 * sampleAt(pixel, channels > 2 ? channel : 0)) / most
  const warnings = new Set<string>()
  const greys = new Uint8Array(width * height).map((_, pixel) => {
    const grey = LUMA.reduce((sum, weight, channel) => sum + weight * colourAt(pixel, channel), 0)
    if (Math.abs(grey - colourAt(pixel, 1)) > 2)
      warnings.add('The picture has colours, of which only the brightness is used.')
    if (channels % 2 === 0 && sampleAt(pixel, channels - 1) < most)
      warnings.add("The picture's transparency is ignored.")
    return Math.round(grey)
  })
  if (depth === 16) warnings.add('The picture has 16 bits to a pixel, and was rounded to 256 greys.')
  return { picture: { columns: width, greys: greysText(greys) }, warnings: [...warnings] }
}
