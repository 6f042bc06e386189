import { rgb } from 'd3-color'
import { interpolateRgb } from 'd3-interpolate'
import { DEEPEST_SHADOW } from '@renderer/features/pulse/map-picture'
import { usePulseStore } from '@renderer/features/pulse/pulse-store'
import { GIFEncoder, nearestColorIndex, quantize, type Palette } from 'gifenc'
import { FRAMES_PER_SECOND } from '@renderer/features/pulse/filming'
import { PAPER } from '@shared/figures/paper/drawing'
import type { Task } from '@shared/task'
import { canvasContext } from '@renderer/features/export/raster'
import { STILL_COLOURS, stillsOf } from './stills'

const COLUMNS = 960
/** Odd, so that silence has a shade of its own. */
const FIELD_SHADES = 191
const OTHER_COLOURS = 63
/** Over a map, the field's shades are shared out between this many depths of shadow. */
const SHADOWS = 7
/** Marks a pixel that is as it was in the frame before, which packs far smaller. */
const UNCHANGED = 255
const KEEP_FRAME = 1

/** One palette for all frames, so that the colours do not flicker. */
function paletteFor({ canvas }: OffscreenCanvasRenderingContext2D, hasMap: boolean): Palette {
  const onPaper = canvasContext(canvas.width, canvas.height)
  onPaper.fillStyle = PAPER
  onPaper.fillRect(0, 0, canvas.width, canvas.height)
  onPaper.drawImage(canvas, 0, 0)
  const depths = hasMap ? Array.from({ length: SHADOWS }, (_, i) => (DEEPEST_SHADOW * i) / (SHADOWS - 1)) : [0]
  const count = Math.floor(FIELD_SHADES / depths.length)
  const shades = depths.flatMap((depth) =>
    Array.from({ length: count }, (_, i) => interpolateRgb(STILL_COLOURS(i / (count - 1)), 'grey')(depth)),
  )
  return [
    ...[PAPER, ...shades].map((colour) => rgb(colour)).map(({ r, g, b }) => [r, g, b].map(Math.round)),
    ...quantize(onPaper.getImageData(0, 0, canvas.width, canvas.height).data, OTHER_COLOURS),
  ]
}

export async function pulseGif(task: Task): Promise<Uint8Array> {
  const stills = await stillsOf(COLUMNS, task)
  const { width, height } = stills.overlay.canvas
  const palette = paletteFor(stills.overlay, Boolean(usePulseStore().job?.request.pulse.medium?.map))
  // For each 24-bit colour met so far, its index plus one. The library's own table has 16 bits, which shows as bands.
  const known = new Uint8Array(1 << 24)
  const shown = new Uint8Array(width * height).fill(UNCHANGED)
  const changes = new Uint8Array(shown.length)
  const encoder = GIFEncoder()

  await stills.each((picture, frame) => {
    const { data } = picture.getImageData(0, 0, width, height)
    for (let i = 0, byte = 0; i < shown.length; i++, byte += 4) {
      const colour = (data[byte] << 16) | (data[byte + 1] << 8) | data[byte + 2]
      const index = (known[colour] ||= 1 + nearestColorIndex(palette, [data[byte], data[byte + 1], data[byte + 2]])) - 1
      changes[i] = index === shown[i] ? UNCHANGED : index
      shown[i] = index
    }
    encoder.writeFrame(changes, width, height, {
      palette: frame === 0 ? Array.from({ length: 256 }, (_, i) => palette[i] ?? palette[0]) : undefined,
      delay: 1000 / FRAMES_PER_SECOND,
      transparent: frame > 0,
      transparentIndex: UNCHANGED,
      dispose: KEEP_FRAME,
    })
  })
  encoder.finish()
  return encoder.bytes()
}
